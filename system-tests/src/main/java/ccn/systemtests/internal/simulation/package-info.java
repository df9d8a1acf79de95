/** Runs the real core and the real client on a virtual clock, network and disk, from a seed. Start at {@link ccn.systemtests.internal.simulation.Simulation}. */
@NullMarked
package ccn.systemtests.internal.simulation;

import org.jspecify.annotations.NullMarked;
