/** The sdr commands. */
@NullMarked
package ccn.cli.internal.sdr;

import org.jspecify.annotations.NullMarked;
