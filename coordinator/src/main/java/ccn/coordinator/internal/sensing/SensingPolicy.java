package ccn.coordinator.internal.sensing;

import java.time.Duration;

/**
 * How the reports on one band become a verdict.
 *
 * @param votes the k of {@link Rule#K_OF_N}; other rules ignore it
 * @param falseAlarmRate the chance that noise alone passes the threshold: of the whole band under {@link Rule#SOFT},
 *     and of each energy reading under the other rules
 * @param maxAge a report older than this no longer counts
 * @param minReports with fewer fresh, believed reports than this the verdict is unknown
 * @param hysteresisSigma how far below its threshold an energy must fall to be clear again, in standard deviations
 * @param holdOff how long the band must stay clear before it is called free
 * @param reputationMemory about how long a sensor's conduct is held for or against it; zero believes every sensor
 */
public record SensingPolicy(
        Rule rule,
        int votes,
        double falseAlarmRate,
        Duration maxAge,
        int minReports,
        double hysteresisSigma,
        Duration holdOff,
        Duration reputationMemory) {
    private static final Duration LONGEST = Duration.ofDays(30);

    /** When a band is occupied. */
    public enum Rule {
        /** Any sensor says so. */
        OR,
        /** Every believed sensor says so. */
        AND,
        /** At least {@code votes} believed sensors say so. */
        K_OF_N,
        /** The weighted sum of the energies passes the threshold that {@code falseAlarmRate} sets. */
        SOFT
    }

    /** Throws {@link IllegalArgumentException} with a sentence for the operator. */
    public SensingPolicy {
        require(votes >= 1, "the number of votes must be at least 1");
        require(
                falseAlarmRate >= 1e-12 && falseAlarmRate < 0.5,
                "the false-alarm rate must be at least 1e-12 and below 0.5");
        require(inRange(maxAge) && !maxAge.isZero(), "the maximum age must be above 0 and at most 30 days");
        require(minReports >= 1, "the least number of reports must be at least 1");
        require(hysteresisSigma >= 0 && hysteresisSigma <= 10, "the hysteresis must be from 0 to 10 deviations");
        require(inRange(holdOff), "the hold-off must be from 0 to 30 days");
        require(inRange(reputationMemory), "the reputation memory must be from 0 to 30 days");
    }

    /** The rule that is safest for the primary: any one sensor closes the band. */
    public static SensingPolicy defaults() {
        return new SensingPolicy(
                Rule.OR, 1, 0.001, Duration.ofSeconds(10), 1, 0.5, Duration.ofSeconds(5), Duration.ofMinutes(1));
    }

    /** The defaults with short timers: reports last 3 s, and the hold-off is 1 s. */
    public static SensingPolicy anyOf() {
        return new SensingPolicy(
                Rule.OR, 1, 0.001, Duration.ofSeconds(3), 1, 0.5, Duration.ofSeconds(1), Duration.ofMinutes(1));
    }

    /** The reports that a verdict needs. Fewer than k sensors could never close the band, so they may not open it. */
    int quorum() {
        return rule == Rule.K_OF_N ? Math.max(votes, minReports) : minReports;
    }

    /** Whether one sensor is enough to close the band. Its alarm is then believed whatever its reputation. */
    boolean oneAlarmSuffices() {
        return rule == Rule.OR || (rule == Rule.K_OF_N && votes == 1);
    }

    private static boolean inRange(Duration duration) {
        return !duration.isNegative() && duration.compareTo(LONGEST) <= 0;
    }

    private static void require(boolean holds, String sentence) {
        if (!holds) {
            throw new IllegalArgumentException(sentence);
        }
    }
}
