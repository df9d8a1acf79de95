/** What a simulation's radios and primaries do, as read from a YAML file. */
@NullMarked
package ccn.sim.internal.scenario;

import org.jspecify.annotations.NullMarked;
