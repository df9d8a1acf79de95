/** The agent: joins a source of spectra and a transmitter to a coordinator. */
@NullMarked
package ccn.sdr.internal.node;

import org.jspecify.annotations.NullMarked;
