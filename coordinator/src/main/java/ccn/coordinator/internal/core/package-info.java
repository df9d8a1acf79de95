/** The decisions of one zone: a single-threaded state machine with no clock and no I/O. Start at {@link ccn.coordinator.internal.core.Zone}. */
@NullMarked
package ccn.coordinator.internal.core;

import org.jspecify.annotations.NullMarked;
