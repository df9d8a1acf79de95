package ccn.coordinator.internal.model;

import java.time.Duration;

/**
 * A radio's decaying history of service. Between changes it follows a formula, so only changes are stored.
 *
 * @param averageBps the decayed mean throughput at {@code atUnixMicros}
 * @param rateBps what it has been getting since
 * @param waitingSinceUnixMicros since when it has asked in vain, or 0
 */
public record Service(double averageBps, double rateBps, long atUnixMicros, long waitingSinceUnixMicros) {
    public static final Service NONE = new Service(0, 0, 0, 0);

    public double averageBps(long unixMicros, Duration halfLife) {
        double halfLives = Math.max(0, unixMicros - atUnixMicros) * 1e3 / halfLife.toNanos();
        return rateBps + (averageBps - rateBps) * Math.exp(-halfLives * Math.log(2));
    }

    /** The history once the radio gets this rate from this time on. */
    public Service then(double newRateBps, boolean waiting, long unixMicros, Duration halfLife) {
        long waitingSince = waiting() ? waitingSinceUnixMicros : unixMicros;
        return new Service(averageBps(unixMicros, halfLife), newRateBps, unixMicros, waiting ? waitingSince : 0);
    }

    public boolean waiting() {
        return waitingSinceUnixMicros != 0;
    }
}
