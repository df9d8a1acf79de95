package ccn.coordinator.internal.sensing;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * Fuses the reports on one band. Each sensor has one vote, its latest reading.
 *
 * <p>The band is occupied as soon as the rule says so, and free once the rule has said clear for a whole hold-off. Only
 * the first verdict is spared the hold-off, so that radios keep their grants over a restart of the coordinator.
 *
 * <p>Every call takes constant amortised time. Times may be any long but must not run backwards. Not thread-safe.
 */
public final class Fusion {
    /** More sensors than a zone admits. Beyond it the oldest report is dropped. */
    static final int MAX_FRESH_REPORTS = 65_536;
    /** A decision is scored as if it had 10% false alarms: 3 and -1/3 then have mean 0 and variance 1 under noise. */
    private static final double FREE_DECISION_SCORE = -1.0 / 3;

    private final SensingPolicy policy;
    private final long maxAgeNanos;
    private final long holdOffNanos;
    private final long memoryNanos;
    private final double alarmScore;
    private final double releaseScore;
    private final double maxScore;

    private final Map<String, Vote> oldestFirst = new LinkedHashMap<>();
    private final Set<String> suspects = new LinkedHashSet<>();
    private final Absentees absentees = new Absentees();
    private final Tally tally = new Tally();

    private Verdict verdict = Verdict.UNKNOWN;
    private boolean everDecided;
    private boolean clear;
    private long clearSinceNanos;
    private long latestNanos;

    public Fusion(SensingPolicy policy) {
        this.policy = policy;
        maxAgeNanos = policy.maxAge().toNanos();
        holdOffNanos = policy.holdOff().toNanos();
        memoryNanos = policy.reputationMemory().toNanos();
        alarmScore = -new NormalDistribution(null, 0, 1).inverseCumulativeProbability(policy.falseAlarmRate());
        releaseScore = Math.max(0, alarmScore - policy.hysteresisSigma());
        // The cut-off bounds one sensor's say, but a sensor that is alone must still be able to close the band.
        maxScore = Math.max(Reputation.MAX_LEVEL, alarmScore + 0.5);
    }

    /** Replaces the reporter's vote. */
    public void report(String reporter, Reading reading, long nowNanos) {
        ageOut(nowNanos);
        double crowdLevel = tally.crowdLevel();
        Vote previous = oldestFirst.get(reporter);
        Reputation reputation;
        if (previous == null) {
            reputation = absentees.take(reporter);
        } else {
            withdraw(reporter, previous);
            reputation = previous.reputation();
        }
        Vote vote = cast(reading, reputation, previous != null && previous.occupied(), crowdLevel);
        oldestFirst.put(reporter, vote);
        tally.add(vote);
        if (vote.suspect()) {
            suspects.add(reporter);
        }
    }

    /** Drops the reporter's vote. Its reputation is kept for its return. */
    public void forget(String reporter) {
        Vote vote = oldestFirst.get(reporter);
        if (vote != null) {
            withdraw(reporter, vote);
            absentees.keep(reporter, vote.reputation());
        }
    }

    /** The verdict now. Call it after every report, and often enough to time the hold-off. */
    public Verdict verdict(long nowNanos) {
        ageOut(nowNanos);
        boolean quorate = tally.believed() >= policy.quorum();
        if (!quorate || alarmed()) {
            clear = false;
            verdict = quorate ? Verdict.OCCUPIED : Verdict.UNKNOWN;
        } else {
            if (!clear) {
                clear = true;
                clearSinceNanos = nowNanos;
            }
            if (!everDecided || nowNanos - clearSinceNanos >= holdOffNanos) {
                verdict = Verdict.FREE;
            }
        }
        everDecided |= quorate;
        return verdict;
    }

    /** The verdict now, with its grounds. */
    public FusionStatus status(long nowNanos) {
        return new FusionStatus(
                verdict(nowNanos),
                oldestFirst.size(),
                tally.believed(),
                tally.occupied(),
                tally.score(),
                suspects.stream().limit(FusionStatus.MAX_SUSPECTS).toList());
    }

    private boolean alarmed() {
        return switch (policy.rule()) {
            case OR -> tally.occupied() > 0;
            case AND -> tally.occupied() == tally.believed();
            case K_OF_N -> tally.occupied() >= policy.votes();
            case SOFT -> tally.score() > threshold(verdict == Verdict.OCCUPIED && !clear);
        };
    }

    private double threshold(boolean wasOccupied) {
        return wasOccupied ? releaseScore : alarmScore;
    }

    private Vote cast(Reading reading, Reputation reputation, boolean wasOccupied, double crowdLevel) {
        boolean occupied;
        double score;
        double level;
        double log2Samples = Double.NaN;
        if (reading instanceof Reading.Energy energy) {
            score = within(energy.score(), maxScore);
            occupied = score > threshold(wasOccupied);
            level = within(score, Reputation.MAX_LEVEL);
            log2Samples = StrictMath.log((double) Math.max(1, energy.samples())) / StrictMath.log(2);
        } else {
            occupied = ((Reading.Decision) reading).occupied();
            score = occupied ? maxScore : FREE_DECISION_SCORE;
            level = occupied ? Reputation.HEARD_LEVEL : 0;
        }
        return new Vote(
                latestNanos,
                reputation,
                occupied,
                believed(reputation, occupied),
                reputation.suspect(),
                score,
                reputation.trust() * tally.weightOfLook(log2Samples),
                level,
                crowdLevel,
                log2Samples);
    }

    private boolean believed(Reputation reputation, boolean occupied) {
        if (policy.rule() == SensingPolicy.Rule.SOFT) {
            return !reputation.suspect();
        }
        // A sensor that alone hears a hidden primary looks just like an alarmist, and OR is chosen for its sake.
        return occupied ? policy.oneAlarmSuffices() || !reputation.alarmist() : !reputation.deaf();
    }

    private void ageOut(long nowNanos) {
        latestNanos = nowNanos;
        while (!oldestFirst.isEmpty()) {
            Map.Entry<String, Vote> oldest = oldestFirst.entrySet().iterator().next();
            if (nowNanos - oldest.getValue().castNanos() <= maxAgeNanos && oldestFirst.size() <= MAX_FRESH_REPORTS) {
                return;
            }
            forget(oldest.getKey());
        }
    }

    /** A vote is judged as it ends, by how long it stood, so that a burst of good reports cannot bury a lasting lie. */
    private void withdraw(String reporter, Vote vote) {
        oldestFirst.remove(reporter);
        suspects.remove(reporter);
        if (memoryNanos > 0) {
            long stoodNanos = Math.max(0, Math.min(latestNanos - vote.castNanos(), maxAgeNanos));
            vote.reputation()
                    .judge(vote.level(), vote.crowdLevel(), tally.crowdLevel(), (double) stoodNanos / memoryNanos);
        }
        tally.remove(vote);
    }

    private static double within(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
