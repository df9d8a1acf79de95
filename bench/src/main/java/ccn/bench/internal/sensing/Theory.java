package ccn.bench.internal.sensing;

import org.apache.commons.math3.distribution.GammaDistribution;

/**
 * An energy detector over n complex samples of Gaussian noise, and of a Gaussian signal such as OFDM. Its mean power over
 * the noise's is (1 + snr) Gamma(n, 1/n).
 */
final class Theory {
    private final GammaDistribution noise;

    Theory(int samples) {
        noise = new GammaDistribution(samples, 1.0 / samples);
    }

    double detectionRate(double snr, double falseAlarmRate) {
        return 1 - noise.cumulativeProbability(threshold(falseAlarmRate) / (1 + snr));
    }

    /** The linear SNR at which the detector has these two rates. */
    double snrFor(double detectionRate, double falseAlarmRate) {
        return threshold(falseAlarmRate) / threshold(detectionRate) - 1;
    }

    private double threshold(double exceededRate) {
        return noise.inverseCumulativeProbability(1 - exceededRate);
    }
}
