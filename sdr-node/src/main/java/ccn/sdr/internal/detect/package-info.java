/** Decides from a spectrum which channels are occupied. */
@NullMarked
package ccn.sdr.internal.detect;

import org.jspecify.annotations.NullMarked;
