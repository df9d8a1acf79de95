package ccn.sdr.internal.detect;

import ccn.sdr.internal.spectrum.Channel;

/**
 * One channel's state and its grounds. Levels are per bin, on the input's own scale, and NaN where there is none.
 *
 * @param powerDb the mean power of its bins
 * @param floorDb the median level of an empty bin, which is what a plot of the spectrum shows
 * @param noiseDb the mean power of an empty bin, which is up to 1.6 dB more
 * @param peakHz the centre of its strongest bin
 * @param samples the independent samples behind {@code powerDb}
 * @param binHz the width of its widest bin, or 0
 */
public record Finding(
        Channel channel,
        Reason reason,
        double powerDb,
        double floorDb,
        double noiseDb,
        double peakHz,
        double samples,
        double binHz) {
    public State state() {
        return reason.state();
    }
}
