/** Retunes and silences a real transmitter: GNU Radio, a Hamlib rig, or the user's commands. */
@NullMarked
package ccn.sdr.internal.transmit;

import org.jspecify.annotations.NullMarked;
