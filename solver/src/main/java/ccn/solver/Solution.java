package ccn.solver;

import ccn.solver.internal.Outcome;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A feasible answer, with a proof of how far from the best it can be. Immutable. */
public final class Solution {
    /** The band of a request that has none. */
    public static final int REFUSED = -1;

    private final Instance instance;
    private final Outcome outcome;
    private final Prices prices;
    private final double throughputBps;
    private final double upperBoundBps;
    private final Duration solveTime;

    Solution(
            Instance instance,
            Outcome outcome,
            Prices prices,
            double throughputBps,
            double upperBoundBps,
            Duration solveTime) {
        this.instance = instance;
        this.outcome = outcome;
        this.prices = prices;
        this.throughputBps = throughputBps;
        this.upperBoundBps = upperBoundBps;
        this.solveTime = solveTime;
    }

    /** Whether it is proven that no answer has a higher objective. */
    public boolean isOptimal() {
        return outcome.optimal();
    }

    public double throughputBps() {
        return throughputBps;
    }

    /** No feasible answer has more throughput than this, whatever the preferences. */
    public double upperBoundBps() {
        return upperBoundBps;
    }

    /** What was maximised: the throughput, as shaped by any {@link Preferences}. */
    public double objective() {
        return outcome.value();
    }

    /** No feasible answer has a higher objective than this. */
    public double objectiveBound() {
        return outcome.bound();
    }

    /** The share of the best objective that this answer is proven to earn. */
    public double provenRatio() {
        return outcome.bound() > 0 ? outcome.value() / outcome.bound() : 1;
    }

    /** The band of the request at this place in the instance, or {@link #REFUSED}. */
    public int bandOf(int request) {
        return outcome.bandOf()[request];
    }

    /** The accepted requests in the instance's order, packed from each band's low edge. */
    public List<Assignment> assignments() {
        long[] nextHz = instance.bands().stream().mapToLong(Band::lowHz).toArray();
        List<Assignment> assignments = new ArrayList<>();
        for (int i = 0; i < instance.requests().size(); i++) {
            int j = bandOf(i);
            if (j != REFUSED) {
                Request request = instance.requests().get(i);
                long lowHz = nextHz[j];
                nextHz[j] += request.bandwidthHz();
                assignments.add(
                        new Assignment(request.id(), instance.bands().get(j).id(), lowHz, nextHz[j]));
            }
        }
        return List.copyOf(assignments);
    }

    public Prices prices() {
        return prices;
    }

    public Duration solveTime() {
        return solveTime;
    }
}
