package ccn.coordinator.internal.sensing;

/** What one sensor made of one look at a band. */
public sealed interface Reading {
    /** The sensor's own decision. */
    record Decision(boolean occupied) implements Reading {}

    /**
     * An energy detector's statistic. The two levels may be on any one scale.
     *
     * @param samples how many independent complex samples were averaged
     */
    record Energy(double powerDb, double noiseDb, long samples) implements Reading {
        /**
         * The statistic in standard deviations: standard normal while there is only noise.
         *
         * <p>The mean power of n noise samples over the noise level is Gamma(n, 1/n), and its cube root is very nearly
         * normal with mean 1 - 1/(9n) and variance 1/(9n) (Wilson and Hilferty). Levels that are not numbers score
         * infinitely high, because nonsense must not open a band.
         */
        public double score() {
            double variance = 1 / (9.0 * Math.max(1, samples));
            double cubeRoot = StrictMath.pow(10, (powerDb - noiseDb) / 30);
            double score = (cubeRoot - (1 - variance)) / Math.sqrt(variance);
            return Double.isNaN(score) ? Double.POSITIVE_INFINITY : score;
        }
    }
}
