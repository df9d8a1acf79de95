package ccn.coordinator.internal.sensing;

/**
 * A sensor's latest reading, as it was counted.
 *
 * @param believed whether it counts towards the quorum and the hard rules
 * @param suspect whether its sensor was a suspect when it came
 * @param score its term in the soft sum, in standard deviations
 * @param weight its weight in the soft sum, from 0 to 1
 * @param level what reputations are judged by
 * @param crowdLevel the median sensor's level when it came, or NaN
 * @param log2Samples the length of the look, or NaN for a decision
 */
record Vote(
        long castNanos,
        Reputation reputation,
        boolean occupied,
        boolean believed,
        boolean suspect,
        double score,
        double weight,
        double level,
        double crowdLevel,
        double log2Samples) {}
