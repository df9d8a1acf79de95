/** Reads IQ samples, raw or in SigMF, and turns them into spectra. */
@NullMarked
package ccn.sdr.internal.iq;

import org.jspecify.annotations.NullMarked;
