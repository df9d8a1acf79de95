package ccn.sim.internal;

import org.jspecify.annotations.Nullable;

/**
 * Times the interruptions of service. One begins with the last word from the coordinator before a connection is lost,
 * so the time taken to notice counts, and ends when every radio that lost its connection has been told its state again.
 */
final class Outages {
    private long lastHeardNanos;
    private long beganNanos;
    private int waiting;
    private long count;
    private long longestNanos;

    void heard(long nowNanos) {
        lastHeardNanos = nowNanos;
    }

    void cutOff() {
        if (waiting++ == 0) {
            beganNanos = lastHeardNanos;
            count++;
        }
    }

    /** One that was cut off is served again, or has left. Returns whether that ends the outage. */
    boolean restored(long nowNanos) {
        longestNanos = Math.max(longestNanos, nowNanos - beganNanos);
        return --waiting == 0;
    }

    long count() {
        return count;
    }

    int waiting() {
        return waiting;
    }

    /** An outage that is still going on counts up to now. */
    @Nullable
    Long longestNanos(long nowNanos) {
        return count == 0 ? null : Math.max(longestNanos, waiting > 0 ? nowNanos - beganNanos : 0);
    }
}
