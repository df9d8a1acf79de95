package ccn.solver.internal.auto;

import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import ccn.solver.internal.knapsack.Grain;
import ccn.solver.internal.price.Priced;

/** The best answer and the least bound so far. Of two answers that are worth the same, the earlier stays. */
final class Incumbent {
    /** A gap of this share of the rent is not worth searching for. */
    private static final double NEGLIGIBLE_GAP = 1e-6;

    private static final long MOST_PAIRS_FOR_GRAIN = 15_000;

    private final Problem problem;
    private final Priced prices;
    private final Grain grain;
    private int[] bandOf;
    private double value;
    private double bound;

    Incumbent(Problem problem, Priced prices, int[] first) {
        this.problem = problem;
        this.prices = prices;
        bandOf = first;
        value = problem.valueOf(first);
        grain = grain(problem);
        bound = Math.min(prices.bound(), grain.roundDown(prices.bound()));
    }

    /** Takes a feasible answer if it is better, and says whether it was. */
    boolean offer(int[] answer) {
        double worth = problem.valueOf(answer);
        if (worth <= value) {
            return false;
        }
        bandOf = answer;
        value = worth;
        return true;
    }

    void tighten(double validBound) {
        bound = Math.min(bound, validBound);
    }

    double value() {
        return value;
    }

    int[] bandOf() {
        return bandOf;
    }

    /** The value from which nothing worth having is left to gain. */
    double enough() {
        return bound - Math.max(NEGLIGIBLE_GAP * prices.rent(problem), grain.size() / 2);
    }

    boolean proven() {
        return bound <= grain.cutoff(value);
    }

    boolean goodEnough() {
        return proven() || value >= enough();
    }

    Outcome outcome() {
        return new Outcome(bandOf, value, proven() ? value : bound, prices.perHz(), prices.perMw());
    }

    /** Only a small problem's gap is ever so narrow that the grain repays a pass. */
    private static Grain grain(Problem problem) {
        if ((long) problem.requests * problem.bands > MOST_PAIRS_FOR_GRAIN) {
            return Grain.NONE;
        }
        Grain grain = null;
        for (int i = 0; i < problem.requests && !Grain.NONE.equals(grain); i++) {
            for (int j = 0; j < problem.bands; j++) {
                double value = problem.fitsAlone(i, j) ? problem.value(i, j) : 0;
                if (value > 0) {
                    grain = grain == null ? Grain.of(value) : grain.with(value);
                }
            }
        }
        return grain == null ? Grain.NONE : grain;
    }
}
