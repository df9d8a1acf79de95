/** The sim commands. */
@NullMarked
package ccn.cli.internal.sim;

import org.jspecify.annotations.NullMarked;
