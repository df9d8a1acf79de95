/** The commands that run simulated radios: demo and sim. */
@NullMarked
package ccn.cli.internal.sim;

import org.jspecify.annotations.NullMarked;
