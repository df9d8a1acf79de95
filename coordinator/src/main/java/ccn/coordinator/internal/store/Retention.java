package ccn.coordinator.internal.store;

import java.time.Duration;

/** How much of the audit is kept. The oldest records go when either limit is reached. */
public record Retention(Duration maxAge, long maxBytes) {
    public static final Retention DEFAULTS = new Retention(Duration.ofDays(30), 1_000_000_000);
}
