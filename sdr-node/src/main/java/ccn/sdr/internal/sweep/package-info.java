/** Reads the CSV of rtl_power, rx_power, hackrf_sweep and soapy_power. */
@NullMarked
package ccn.sdr.internal.sweep;

import org.jspecify.annotations.NullMarked;
