/** Judges what is really on the air by the band plan alone. It shares no code with the coordinator. */
@NullMarked
package ccn.sim.internal.observer;

import org.jspecify.annotations.NullMarked;
