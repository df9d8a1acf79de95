/** Fuses the sensors' reports on a band into one verdict. Pure: the time is passed in, and nothing blocks. */
@NullMarked
package ccn.coordinator.internal.sensing;

import org.jspecify.annotations.NullMarked;
