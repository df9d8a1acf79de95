/** Turns a snapshot of a zone into a plan, away from the zone's own thread. */
@NullMarked
package ccn.coordinator.internal.plan;

import org.jspecify.annotations.NullMarked;
