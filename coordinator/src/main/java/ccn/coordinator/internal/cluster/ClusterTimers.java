package ccn.coordinator.internal.cluster;

import ccn.coordinator.internal.model.Timers;
import ccn.input.internal.Units;
import java.time.Duration;

/**
 * The timers of ownership, and the arithmetic that makes it safe. Reads no clock.
 *
 * @param ownership how long the database keeps a zone for its owner after each renewal
 * @param renewal how often an owner renews
 * @param poll how often a coordinator looks for zones without an owner
 */
public record ClusterTimers(Duration ownership, Duration renewal, Duration poll) {
    public static final ClusterTimers DEFAULTS =
            new ClusterTimers(Duration.ofSeconds(2), Duration.ofMillis(400), Duration.ofMillis(200));

    /** An owner gives up one part in this many of its ownership, in case its clock runs slower than the database's. */
    private static final int DRIFT_PARTS = 20;
    /** The client library stops a transmitter one part in this many before its lease ends. */
    private static final int STOP_PARTS = 20;
    /** For the successor to load the zone, and for its radios to find it and register. */
    private static final Duration RESUMPTION = Duration.ofSeconds(1);

    /**
     * Until when an owner may extend radios' leases. The database starts counting when the renewal reaches it, which is
     * later than this, however long the renewal or its answer is delayed.
     *
     * @param sentAtNanos read on the owner's monotonic clock before it sent a renewal that succeeded
     */
    public long ownedUntilNanos(long sentAtNanos) {
        return sentAtNanos + usable().toNanos();
    }

    private Duration usable() {
        return ownership.minus(ownership.dividedBy(DRIFT_PARTS));
    }

    /**
     * Checks that a takeover ends before radios' leases do. When an owner dies, a radio's lease is up to one heartbeat
     * old, and the zone is free one ownership later. Safety needs none of this: only staying on the air does.
     *
     * @throws IllegalArgumentException with the inequality that fails
     */
    public void check(Timers zone) {
        if (renewal.multipliedBy(3).compareTo(ownership) > 0) {
            throw new IllegalArgumentException("3 x renewal (" + Units.formatDuration(renewal)
                    + ") must be at most ownership (" + Units.formatDuration(ownership)
                    + "), so that one late renewal does not cost a zone");
        }
        Duration takeover = zone.heartbeat().plus(ownership).plus(poll).plus(RESUMPTION);
        Duration onAir = zone.lease().minus(zone.lease().dividedBy(STOP_PARTS));
        if (takeover.compareTo(onAir) > 0) {
            throw new IllegalArgumentException("a takeover must end before radios' leases do: heartbeat ("
                    + Units.formatDuration(zone.heartbeat()) + ") + ownership (" + Units.formatDuration(ownership)
                    + ") + poll (" + Units.formatDuration(poll) + ") + " + Units.formatDuration(RESUMPTION)
                    + " to resume is " + Units.formatDuration(takeover) + ", more than 95% of the lease ("
                    + Units.formatDuration(zone.lease()) + ")");
        }
    }
}
