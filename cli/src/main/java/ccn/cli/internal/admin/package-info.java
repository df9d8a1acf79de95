/** The admin commands. */
@NullMarked
package ccn.cli.internal.admin;

import org.jspecify.annotations.NullMarked;
