package ccn.sim.internal;

import ccn.client.FrequencyRange;
import ccn.client.Observation;
import ccn.sim.internal.scenario.Scenario;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * A simulated energy detector. The mean power of n samples, over the power that is really there, is Gamma(n, 1/n),
 * which is very nearly the cube of a normal with mean 1 - 1/(9n) and variance 1/(9n) (Wilson and Hilferty).
 */
final class Detector {
    private final Scenario.Sensing sensing;
    private final double variance;
    private final double threshold;

    Detector(Scenario.Sensing sensing) {
        this.sensing = sensing;
        this.variance = 1 / (9.0 * (double) sensing.samples());
        this.threshold =
                fluctuation(-new NormalDistribution(null, 0, 1).inverseCumulativeProbability(sensing.falseAlarmRate()));
    }

    /** One look at a range in which signals add up to {@code snr} times the noise. */
    Observation look(String bandId, FrequencyRange range, double snr, RandomGenerator random) {
        double overNoise = (1 + snr) * fluctuation(random.nextGaussian());
        return sensing.reports() == Scenario.Reports.VERDICT
                ? new Observation.Verdict(bandId, range, overNoise > threshold)
                : new Observation.Energy(bandId, range, 10 * Math.log10(overNoise), 0, sensing.samples());
    }

    private double fluctuation(double deviations) {
        return Math.pow(Math.max(0.01, 1 - variance + deviations * Math.sqrt(variance)), 3);
    }
}
