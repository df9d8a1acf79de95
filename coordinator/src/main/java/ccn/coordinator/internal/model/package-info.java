/** The immutable values that the coordinator's parts hand each other. */
@NullMarked
package ccn.coordinator.internal.model;

import org.jspecify.annotations.NullMarked;
