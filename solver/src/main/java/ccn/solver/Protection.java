package ccn.solver;

/** What it means for a band's interference limit to hold. */
public sealed interface Protection {
    /** Takes every interference figure as exact. */
    Protection NOMINAL = new Nominal();

    /** The sum of the figures is within the limit. */
    record Nominal() implements Protection {}

    /**
     * Under independent log-normal shadowing, the sum exceeds the limit with a probability of at most {@code epsilon}.
     */
    record Chance(double epsilon) implements Protection {
        public Chance {
            if (!(epsilon >= 1e-6 && epsilon <= 0.5)) {
                throw new IllegalArgumentException("epsilon must be from 0.000001 to 0.5, not " + epsilon);
            }
        }
    }

    /**
     * The limit holds when any {@code gamma} of the band's requests take their worst error. A fraction lets one more
     * request take that share of its error, and infinity means all of them.
     */
    record Robust(double gamma) implements Protection {
        public Robust {
            if (!(gamma >= 0)) {
                throw new IllegalArgumentException("gamma must be 0 or more, not " + gamma);
            }
        }
    }
}
