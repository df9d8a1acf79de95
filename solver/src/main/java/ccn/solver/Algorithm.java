package ccn.solver;

/** How to search. */
public enum Algorithm {
    /** Prices, greedy by price, local search, and the exact search when the instance is small. */
    AUTO,
    /** Branch and bound on the Lagrangian decomposition. */
    EXACT,
    /** The heuristic of Song, Zhang and Fang, which has no guarantee. */
    GREEDY,
    /** The local-ratio algorithm, which earns at least {@link Solution#provenRatio()} of the optimum. */
    GUARANTEED
}
