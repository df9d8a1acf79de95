/** Which coordinator runs which zone. */
@NullMarked
package ccn.coordinator.internal.cluster;

import org.jspecify.annotations.NullMarked;
