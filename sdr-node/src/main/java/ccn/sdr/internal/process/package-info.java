/** Runs the user's commands, never through a shell. */
@NullMarked
package ccn.sdr.internal.process;

import org.jspecify.annotations.NullMarked;
