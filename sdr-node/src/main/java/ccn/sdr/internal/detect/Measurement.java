package ccn.sdr.internal.detect;

import ccn.sdr.internal.spectrum.Channel;
import ccn.sdr.internal.spectrum.Slice;
import ccn.sdr.internal.spectrum.Spectrum;

/** What a spectrum's bins show inside one channel. Powers are linear, and NaN where there is no data. */
final class Measurement {
    /** A carrier spreads over this many bins, whereas most of a receiver's own spurs fill one. */
    static final int CARRIER_BINS = 3;
    /** In a channel of fewer bins, a bin that straddles an edge counts for both neighbours. */
    private static final int FEW_BINS = 4;
    /** Less overlap than this is rounding in the file's frequencies. */
    private static final double SLIVER = 0.01;

    private final Channel channel;
    private double weightedPower;
    private double weight;
    private int bins;
    private double peakPower = Double.NaN;
    private double peakHz = Double.NaN;
    private double carrierPower;
    private boolean overflowed;
    private double widestBinHz;
    private double coveredToHz;
    private double missingHz;

    Measurement(Spectrum spectrum, Channel channel) {
        this.channel = channel;
        coveredToHz = (double) channel.lowHz();
        for (Slice slice : spectrum.slicesNear((double) channel.lowHz(), (double) channel.highHz())) {
            take(slice);
        }
        missingHz += Math.max(0, channel.highHz() - coveredToHz);
    }

    double meanPower() {
        return weightedPower / weight;
    }

    int bins() {
        return bins;
    }

    double peakPower() {
        return peakPower;
    }

    double peakHz() {
        return peakHz;
    }

    /** The highest mean of {@link #CARRIER_BINS} adjacent bins, or 0. */
    double carrierPower() {
        return carrierPower;
    }

    boolean overflowed() {
        return overflowed;
    }

    double widestBinHz() {
        return widestBinHz;
    }

    /** Whether all of the channel was heard, but for a sliver. */
    boolean covered() {
        return missingHz <= SLIVER * channel.widthHz();
    }

    private void take(Slice slice) {
        Slice.Grid grid = slice.grid();
        double stepHz = grid.stepHz();
        int first = (int) Math.max(0, Math.floor((channel.lowHz() - grid.lowHz()) / stepHz));
        int end = (int) Math.min(grid.bins(), Math.ceil((channel.highHz() - grid.lowHz()) / stepHz));
        int run = 0;
        for (int bin = first; bin < end; bin++) {
            double lowHz = grid.lowHz() + bin * stepHz;
            double power = slice.power(bin);
            if (!Double.isNaN(power)) {
                cover(lowHz, stepHz, bin == 0 && bins > 0);
            }
            double share = share(lowHz, stepHz);
            overflowed |= share > 0 && slice.overflowed(bin);
            run = share > 0 && !Double.isNaN(power) ? run + 1 : 0;
            if (run > 0) {
                count(power, share, grid.centreHz(bin), stepHz);
            }
            if (run >= CARRIER_BINS) {
                double sum = power + slice.power(bin - 1) + slice.power(bin - 2);
                carrierPower = Math.max(carrierPower, sum / CARRIER_BINS);
            }
        }
    }

    private double share(double lowHz, double stepHz) {
        double overlapHz =
                Math.min((double) channel.highHz(), lowHz + stepHz) - Math.max((double) channel.lowHz(), lowHz);
        if (channel.widthHz() >= FEW_BINS * stepHz) {
            return overlapHz >= (0.5 - SLIVER) * stepHz ? 1 : 0;
        }
        return overlapHz > SLIVER * Math.min(stepHz, (double) channel.widthHz()) ? overlapHz / stepHz : 0;
    }

    private void cover(double lowHz, double stepHz, boolean afterSeam) {
        double gapHz = Math.max(0, lowHz - coveredToHz);
        // Cropped rows stop a fraction of a bin short of each other, which hides nothing.
        missingHz += afterSeam && gapHz < (1 - SLIVER) * stepHz ? 0 : gapHz;
        coveredToHz = Math.max(coveredToHz, lowHz + stepHz);
    }

    private void count(double power, double share, double centreHz, double stepHz) {
        weightedPower += share * power;
        weight += share;
        bins++;
        widestBinHz = Math.max(widestBinHz, stepHz);
        if (bins == 1 || power > peakPower) {
            peakPower = power;
            peakHz = centreHz;
        }
    }
}
