package ccn.coordinator.internal.plan;

import ccn.coordinator.internal.model.Refusal;
import ccn.solver.Instance;
import ccn.solver.Prices;
import ccn.solver.internal.online.Tariff;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An epoch's decision.
 *
 * @param decisions one for each of the snapshot's bidders, in order
 * @param instance what the solver was given, with footprints for widths
 * @param gap the certified share of the objective that the solver may have missed
 * @param fairness Jain's index over the bidders' recent shares of time served
 * @param tariff new prices for immediate requests, if the snapshot had a forecast
 */
public record Plan(
        long epoch,
        List<Decision> decisions,
        Instance instance,
        Prices prices,
        double upperBoundBps,
        double gap,
        long solveNanos,
        double fairness,
        @Nullable Tariff tariff) {

    /** What becomes of one bidder. */
    public sealed interface Decision {}

    /** It has this segment, which may be the one that it had. */
    public record Place(int band, long lowHz) implements Decision {}

    /** It has none. */
    public record Refuse(Refusal refusal) implements Decision {}
}
