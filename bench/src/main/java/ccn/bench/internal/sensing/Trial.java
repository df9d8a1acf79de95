package ccn.bench.internal.sensing;

import ccn.coordinator.internal.sensing.Fusion;
import ccn.coordinator.internal.sensing.Reading;
import ccn.coordinator.internal.sensing.SensingPolicy;
import ccn.coordinator.internal.sensing.SensingPolicy.Rule;
import ccn.coordinator.internal.sensing.Verdict;
import java.time.Duration;
import java.util.SplittableRandom;

/**
 * Sensors that each look once a second, fused by the real {@link Fusion}, while a primary comes and goes. Every round
 * counts, also those in which the reputations are still being learnt. Hysteresis and hold-off are off, so that the rates
 * are those of a single look.
 *
 * @param snr linear, and the same at every sensor
 */
record Trial(int sensors, Liars liars, double snr, int rounds, long seed) {
    static final int SAMPLES = 50;
    /** Where one sensor detects 65% of the time with 10% false alarms. */
    static final double WEAK_SNR = new Theory(SAMPLES).snrFor(0.65, 0.10);
    /** The false-alarm rate that ten sensors are set to. */
    static final double TARGET = 0.005;

    private static final int ROUNDS_PER_STAY = 25;
    private static final long ROUND_NANOS = 1_000_000_000;

    record Rates(double detection, double falseAlarm) {}

    static SensingPolicy policy(Rule rule, int votes, double falseAlarmRate, boolean reputation) {
        Duration memory = reputation ? SensingPolicy.defaults().reputationMemory() : Duration.ZERO;
        return new SensingPolicy(rule, votes, falseAlarmRate, Duration.ofSeconds(3), 1, 0, Duration.ZERO, memory);
    }

    Rates run(SensingPolicy policy) {
        Fusion fusion = new Fusion(policy);
        SplittableRandom random = new SplittableRandom(seed);
        int[] looks = new int[2];
        int[] alarms = new int[2];
        for (int round = 0; round < rounds; round++) {
            int present = round / ROUNDS_PER_STAY % 2;
            long nowNanos = round * ROUND_NANOS;
            for (int sensor = 0; sensor < sensors; sensor++) {
                double mean = (sensor < Liars.COUNT ? liars : Liars.NONE).claim(present == 1, snr, round);
                double powerDb = 10 * Math.log10(mean * meanPowerOfUnitSamples(random));
                fusion.report("sensor-" + sensor, new Reading.Energy(powerDb, 0, SAMPLES), nowNanos);
            }
            looks[present]++;
            alarms[present] += fusion.verdict(nowNanos) == Verdict.FREE ? 0 : 1;
        }
        return new Rates((double) alarms[1] / looks[1], (double) alarms[0] / looks[0]);
    }

    private static double meanPowerOfUnitSamples(SplittableRandom random) {
        double energy = 0;
        for (int part = 0; part < 2 * SAMPLES; part++) {
            double value = random.nextGaussian();
            energy += value * value;
        }
        return energy / (2 * SAMPLES);
    }
}
