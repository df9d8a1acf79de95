/** The ccn command. */
@NullMarked
package ccn.cli.internal;

import org.jspecify.annotations.NullMarked;
