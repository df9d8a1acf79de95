package ccn.coordinator.internal.model;

import java.time.Duration;

/**
 * A zone's timers.
 *
 * @param guard what the coordinator waits beyond a lease, for clock drift and for a transmitter to fall silent
 */
public record Timers(Duration epoch, Duration heartbeat, Duration lease, Duration guard) {
    public static final Timers DEFAULTS =
            new Timers(Duration.ofSeconds(1), Duration.ofSeconds(1), Duration.ofSeconds(5), Duration.ofMillis(500));

    /** How long after it was last heard a radio may still be on the air. */
    public Duration silence() {
        return lease.plus(guard);
    }
}
