package ccn.coordinator.internal.plan;

import ccn.coordinator.internal.model.Fairness;
import ccn.solver.Preferences;
import ccn.solver.Prices;
import ccn.solver.Request;
import ccn.solver.internal.greedy.Ranking;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What each bidder is worth to the plan: its throughput times a weight.
 *
 * <pre>
 * weight = operator's weight * (mean throughput / its own decayed service) ^ level * urgency
 * </pre>
 *
 * That is the gradient of the alpha-fair utility: plain throughput at level 0, proportional fairness at 1. The urgency
 * is 1 until a radio nears the longest wait, and then doubles each epoch until it outbids whatever is in its way.
 */
final class Worth {
    /** Counts as served even for a radio that never was, as a share of its throughput. Keeps its weight finite. */
    private static final double LEAST_SERVICE = 0.05;

    private static final int URGENT_EPOCHS = 20;
    private static final int MOST_LATE_EPOCHS = 1000;

    private final List<Snapshot.Bidder> bidders;
    private final double[] weight;
    private final double[] switchingCost;
    private final double[] servedShare;
    private final double[] density;
    private final long pressingEpochs;
    private int @Nullable [] byDensity;

    Worth(Snapshot snapshot) {
        bidders = snapshot.bidders();
        weight = new double[bidders.size()];
        switchingCost = new double[bidders.size()];
        servedShare = new double[bidders.size()];
        density = new double[bidders.size()];
        Fairness fairness = snapshot.spec().fairness();
        pressingEpochs = fairness.level() > 0 ? fairness.maxWaitEpochs() - urgentEpochs(fairness) / 2 : Long.MAX_VALUE;
        double meanBps = bidders.stream()
                .mapToDouble(bidder -> bidder.demand().bestBps())
                .average()
                .orElse(0);
        for (int i = 0; i < weight.length; i++) {
            Snapshot.Bidder bidder = bidders.get(i);
            double bestBps = bidder.demand().bestBps();
            double servedBps = bidder.service().averageBps(snapshot.unixMicros(), fairness.halfLife());
            servedShare[i] = bestBps > 0 ? Math.min(1, servedBps / bestBps) : 0;
            weight[i] = bidder.weight();
            if (fairness.level() > 0 && bestBps > 0) {
                double need = Math.min(1e9, meanBps / (servedBps + LEAST_SERVICE * bestBps));
                weight[i] *= Math.pow(need, fairness.level()) * urgency(bidder.waitedEpochs(), fairness);
            }
            density[i] = weight[i] * bestBps / bidder.demand().request().bandwidthHz();
            if (bidder.stands()) {
                switchingCost[i] = snapshot.spec().planning().switchingCost() * value(i, bidder.band());
            }
        }
    }

    private static int urgentEpochs(Fairness fairness) {
        return Math.min(URGENT_EPOCHS, fairness.maxWaitEpochs() / 2);
    }

    private static double urgency(long waitedEpochs, Fairness fairness) {
        int urgentEpochs = urgentEpochs(fairness);
        long overdue = waitedEpochs - (fairness.maxWaitEpochs() - urgentEpochs);
        double doublings = Math.max(0, (double) overdue * URGENT_EPOCHS / Math.max(1, urgentEpochs));
        // Doubling on would soon leave the range of the solver, and then the oldest would no longer come first.
        double lateness = Math.min(MOST_LATE_EPOCHS, 1 + Math.max(0, waitedEpochs - fairness.maxWaitEpochs()));
        return Math.pow(2, Math.min(URGENT_EPOCHS, doublings)) * lateness * lateness;
    }

    /** Whether it has no grant and is so near the longest wait that it must not be put off. */
    boolean isPressing(int bidder) {
        return !bidders.get(bidder).stands() && bidders.get(bidder).waitedEpochs() >= pressingEpochs;
    }

    double weight(int bidder) {
        return weight[bidder];
    }

    /** No band gives the bidder more worth for each hertz than this. */
    double density(int bidder) {
        return density[bidder];
    }

    /** The bidders, densest first. */
    int[] byDensity() {
        if (byDensity == null) {
            byDensity = Ranking.descending(density);
        }
        return byDensity;
    }

    double value(int bidder, int band) {
        return weight[bidder] * bidders.get(bidder).demand().request().throughputBps(band);
    }

    /** What the request's width and interference in a band are worth to others. */
    static double rent(Request request, int band, Prices prices) {
        return prices.perHz(band) * request.bandwidthHz() + prices.perMw(band) * request.interferenceMw(band);
    }

    /** What it costs to move or drop the bidder; 0 if it has no grant. */
    double switchingCost(int bidder) {
        return switchingCost[bidder];
    }

    Preferences preferences() {
        int[] bands = bidders.stream().mapToInt(Snapshot.Bidder::band).toArray();
        return Preferences.neutral(weight.length).withWeights(weight).withStanding(bands, switchingCost);
    }

    /** The most throughput that an objective this high can hold. In a small zone it is tighter than the solver's bound. */
    double throughputWithin(double objective) {
        double leastWeight = Arrays.stream(weight).min().orElse(1);
        return leastWeight > 0 ? objective / leastWeight : Double.POSITIVE_INFINITY;
    }

    double jainIndex() {
        double sum = 0;
        double squares = 0;
        for (double share : servedShare) {
            sum += share;
            squares += share * share;
        }
        return squares > 0 ? sum * sum / (servedShare.length * squares) : 1;
    }
}
