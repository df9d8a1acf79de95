package ccn.sdr.internal.detect;

import ccn.sdr.internal.spectrum.Slice;
import ccn.sdr.internal.spectrum.Spectrum;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * How much the bins of a spectrum scatter by chance.
 *
 * <p>A bin of noise that is the mean of L independent looks is Gamma(L, 1/L) times the noise power. Each tool means
 * something else by its column of sample counts, so L is measured instead, from how much nearby bins differ.
 *
 * @param looks that L
 */
record Scatter(double looks) {
    private static final int FEWEST_DIFFERENCES = 8;
    private static final double MOST_LOOKS = 1e6;
    /** The lower quartile of |a - b| for independent standard normal a and b. Signals leave a low quantile alone. */
    private static final double QUARTILE_OF_DIFFERENCE = 0.4506;
    /** An FFT's window makes adjacent bins alike, so they differ less than independent ones by about this factor. */
    private static final double ADJACENT_FACTOR = 1.4;

    static Scatter of(Spectrum spectrum) {
        DoubleStream.Builder builder = DoubleStream.builder();
        for (Slice slice : spectrum.slices()) {
            for (int bin = 0; bin < slice.grid().bins(); bin++) {
                builder.add(Math.log(slice.power(bin)));
            }
        }
        double[] logs = builder.build().filter(Double::isFinite).toArray();
        if (logs.length < FEWEST_DIFFERENCES + 2) {
            return new Scatter(MOST_LOOKS);
        }
        double deviation = Math.min(ADJACENT_FACTOR * quartile(logs, 1), quartile(logs, 2)) / QUARTILE_OF_DIFFERENCE;
        // 1/L is the variance of the logarithm for large L; the constant makes it right for a single look too.
        return new Scatter(Math.max(1, Math.min(MOST_LOOKS, 1 / (deviation * deviation) + 0.22)));
    }

    /** The independent looks in a mean of adjacent bins, of which about every other one is new. */
    double looksIn(int bins) {
        return looks * (bins + 1) / 2;
    }

    /** The median bin of noise over the noise's mean power: -1.6 dB for a single FFT. */
    double medianOverMean() {
        return quantile(looks, 0);
    }

    /** The quantile of Gamma(L, 1/L) that lies so many normal deviations up (Wilson and Hilferty). */
    static double quantile(double looks, double deviations) {
        double variance = 1 / (9 * looks);
        return Math.pow(1 - variance + deviations * Math.sqrt(variance), 3);
    }

    private static double quartile(double[] logs, int lag) {
        double[] differences = new double[logs.length - lag];
        Arrays.setAll(differences, index -> Math.abs(logs[index + lag] - logs[index]));
        Arrays.sort(differences);
        return differences[differences.length / 4];
    }
}
