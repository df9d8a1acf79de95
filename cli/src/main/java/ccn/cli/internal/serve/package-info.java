/** The serve commands. */
@NullMarked
package ccn.cli.internal.serve;

import org.jspecify.annotations.NullMarked;
