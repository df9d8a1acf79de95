package ccn.coordinator.internal.model;

import java.time.Duration;

/**
 * How an epoch is decided.
 *
 * @param solveBudget the solver's time limit
 * @param workBudget its work budget, for runs that must repeat; {@code Long.MAX_VALUE} otherwise
 * @param switchingCost what moving a standing grant costs, as a share of its worth
 * @param guardBandHz kept free between neighbouring segments
 * @param rasterHz segments start a multiple of this above their band's low edge; at least 1
 */
public record Planning(
        Duration solveBudget, long workBudget, int threads, double switchingCost, long guardBandHz, long rasterHz) {
    public static final Planning DEFAULTS = new Planning(Duration.ofMillis(50), Long.MAX_VALUE, 1, 0.02, 0, 1);
}
