package ccn.coordinator.internal.sensing;

/** Running totals over the fresh votes, so that no verdict has to visit them. */
final class Tally {
    /** With fewer sensors than this there is no telling who is wrong. */
    private static final int SMALLEST_CROWD = 3;
    /** The sums are in fixed point, so that taking a vote out undoes adding it exactly. */
    private static final double ONE = 1L << 32;

    private final RunningMedian allLevels = levels();
    private final RunningMedian unsuspectedLevels = levels();
    private final RunningMedian log2Samples = new RunningMedian(0, 40, 0.5);
    private int believed;
    private int occupied;
    private long weightedScores;
    private long squaredWeights;

    void add(Vote vote) {
        count(vote, 1);
    }

    void remove(Vote vote) {
        count(vote, -1);
    }

    int believed() {
        return believed;
    }

    int occupied() {
        return occupied;
    }

    /** sum(w z) / sqrt(sum(w^2)) for weights w and scores z: standard normal while there is only noise. */
    double score() {
        return squaredWeights == 0 ? 0 : weightedScores / ONE / Math.sqrt(squaredWeights / ONE);
    }

    /**
     * The median sensor's level, or NaN with too few. Suspects are left out only while they are a minority, so that no
     * clique can take over.
     */
    double crowdLevel() {
        int unsuspected = unsuspectedLevels.size();
        boolean sound = unsuspected >= SMALLEST_CROWD && 2 * unsuspected > allLevels.size();
        RunningMedian crowd = sound ? unsuspectedLevels : allLevels;
        return crowd.size() < SMALLEST_CROWD ? Double.NaN : crowd.median();
    }

    /**
     * The best weight for a look is the root of its length. It stops at the median look, since a sensor can claim any
     * length that it likes.
     */
    double weightOfLook(double lookLog2Samples) {
        if (Double.isNaN(lookLog2Samples) || log2Samples.size() < SMALLEST_CROWD) {
            return 1;
        }
        return Math.min(1, StrictMath.pow(2, (lookLog2Samples - log2Samples.median()) / 2));
    }

    private void count(Vote vote, int change) {
        believed += vote.believed() ? change : 0;
        occupied += vote.believed() && vote.occupied() ? change : 0;
        weightedScores += change * Math.round(ONE * vote.weight() * vote.score());
        squaredWeights += change * Math.round(ONE * vote.weight() * vote.weight());
        allLevels.count(vote.level(), change);
        if (!vote.suspect()) {
            unsuspectedLevels.count(vote.level(), change);
        }
        if (!Double.isNaN(vote.log2Samples())) {
            log2Samples.count(vote.log2Samples(), change);
        }
    }

    private static RunningMedian levels() {
        return new RunningMedian(-Reputation.MAX_LEVEL, Reputation.MAX_LEVEL, 0.125);
    }
}
