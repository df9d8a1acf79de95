/** A coordinator in a process of its own, among clients that misbehave. */
@NullMarked
package ccn.systemtests.hostile;

import org.jspecify.annotations.NullMarked;
