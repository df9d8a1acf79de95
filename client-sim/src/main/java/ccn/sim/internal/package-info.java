/** Simulated radios, sensors and primaries on the real client library, all on one thread. */
@NullMarked
package ccn.sim.internal;

import org.jspecify.annotations.NullMarked;
