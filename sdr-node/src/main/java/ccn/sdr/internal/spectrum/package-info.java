/** Power against frequency, whatever it was measured with. */
@NullMarked
package ccn.sdr.internal.spectrum;

import org.jspecify.annotations.NullMarked;
