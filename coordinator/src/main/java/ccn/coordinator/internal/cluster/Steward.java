package ccn.coordinator.internal.cluster;

import ccn.coordinator.internal.store.Arbiter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides which zones one coordinator takes and hands over. Surveys and the time go in; it does no I/O. */
final class Steward {
    /** What to do now. */
    record Moves(List<String> take, List<String> handOver) {}

    private static final int MAX_DOUBLINGS = 8;

    private static final long CLOCK_JUMP_NANOS = Duration.ofMillis(50).toNanos();

    private final String self;
    private final List<String> zones;
    /** How long the others get to show that they live, and a chosen node to take its zone. */
    private final long patienceNanos;

    private final long ownershipNanos;

    private final Map<String, Long> freeSinceNanos = new HashMap<>();
    private final Map<String, Long> misplacedSinceNanos = new HashMap<>();
    /**
     * How often in a row this node took a zone that another should have. That one may have been slow, or may not have
     * the zone in its config, so each time the zone is kept twice as long before it is offered again.
     */
    private final Map<String, Integer> spurns = new HashMap<>();

    private long holdBackUntilNanos;
    /** The most that the database's clock can have been ahead of this node's, by the last survey. */
    private long clockLeadNanos = Long.MAX_VALUE;

    Steward(String self, List<String> zones, ClusterTimers timers) {
        this.self = self;
        this.zones = zones;
        patienceNanos = timers.renewal().plus(timers.poll()).toNanos();
        ownershipNanos = timers.ownership().toNanos();
    }

    /**
     * The database did not answer. If it was down for everybody, every ownership has run out, and the first node back
     * must not take the zones that the others are about to renew.
     */
    void lostContact(long nowNanos) {
        holdBackUntilNanos = Math.max(holdBackUntilNanos, nowNanos + 2 * patienceNanos);
        freeSinceNanos.clear();
        misplacedSinceNanos.clear();
    }

    /**
     * Decides from a survey that was asked for at one time and came at the other.
     *
     * @param held the zones that this node is starting, running or stopping
     */
    Moves decide(Arbiter.Survey survey, Set<String> held, long askedAtNanos, long nowNanos) {
        watchClock(survey.clockMicros() * 1000, askedAtNanos, nowNanos);
        List<String> take = new ArrayList<>();
        List<String> handOver = new ArrayList<>();
        if (nowNanos < holdBackUntilNanos) {
            return new Moves(take, handOver);
        }
        Map<String, String> targets = Spread.targets(zones, survey);
        for (String zone : zones) {
            String owner = survey.owners().get(zone);
            boolean mine = self.equals(targets.getOrDefault(zone, self));
            // A row in this node's name that it does not hold is from an answer that was lost.
            boolean free = !held.contains(zone) && (owner == null || owner.equals(self));
            boolean spurned = lasted(freeSinceNanos, zone, free, nowNanos) >= patienceNanos;
            if (free && (mine || spurned)) {
                take.add(zone);
                spurns.merge(zone, mine ? 0 : 1, Integer::sum);
            } else if (owner != null && !owner.equals(self)) {
                spurns.remove(zone);
            }
            // Radios are disturbed only for a spread that has stayed uneven.
            long settleNanos = ownershipNanos << Math.min(MAX_DOUBLINGS, spurns.getOrDefault(zone, 0));
            if (lasted(misplacedSinceNanos, zone, held.contains(zone) && !mine, nowNanos) >= settleNanos) {
                handOver.add(zone);
            }
        }
        return new Moves(take, handOver);
    }

    /** If the database's clock is set forward, ownerships run out while their owners still rely on them. */
    private void watchClock(long databaseNanos, long askedAtNanos, long nowNanos) {
        if (databaseNanos - nowNanos - CLOCK_JUMP_NANOS > clockLeadNanos) {
            holdBackUntilNanos = Math.max(holdBackUntilNanos, nowNanos + ownershipNanos);
        }
        clockLeadNanos = databaseNanos - askedAtNanos;
    }

    /** For how long a condition has held, or -1. */
    private static long lasted(Map<String, Long> sinceNanos, String zone, boolean holds, long nowNanos) {
        if (!holds) {
            sinceNanos.remove(zone);
            return -1;
        }
        return nowNanos - sinceNanos.computeIfAbsent(zone, key -> nowNanos);
    }
}
