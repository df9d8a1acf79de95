package ccn.coordinator.internal.model;

import java.time.Duration;
import java.util.Map;

/**
 * How throughput is traded for fairness.
 *
 * @param level 0 is pure throughput, 1 is proportional fairness
 * @param halfLife how fast the history of service fades
 * @param maxWaitEpochs above level 0, a radio that fits somewhere gets a turn within about this many epochs
 * @param weights by radio id; 1 for the rest
 */
public record Fairness(double level, Duration halfLife, int maxWaitEpochs, Map<String, Double> weights) {
    /** So low that history alone never outweighs the switching cost: radios take turns only to keep the longest wait. */
    public static final Fairness DEFAULTS = new Fairness(0.005, Duration.ofSeconds(30), 100, Map.of());

    public Fairness withLevel(double value) {
        return new Fairness(value, halfLife, maxWaitEpochs, weights);
    }
}
