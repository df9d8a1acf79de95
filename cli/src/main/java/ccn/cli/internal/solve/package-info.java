/** The solve commands. */
@NullMarked
package ccn.cli.internal.solve;

import org.jspecify.annotations.NullMarked;
