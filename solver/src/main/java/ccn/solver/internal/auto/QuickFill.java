package ccn.solver.internal.auto;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import ccn.solver.internal.greedy.Ranking;
import ccn.solver.internal.price.Priced;
import ccn.solver.internal.price.Profits;
import java.util.Arrays;

/** Greedy by price in two plain passes, for a budget too short to list every request's choices. */
final class QuickFill {
    /** As a share of the request's value. */
    private static final double MOST_REGRET = 0.05;

    private QuickFill() {}

    /** The work that goes by before the first request is placed. */
    static long workToRank(Problem problem) {
        return problem.requests * workEach(problem);
    }

    private static long workEach(Problem problem) {
        return problem.bands / 2 + 1L;
    }

    /** Adds refused requests by falling profit for their value, each to the most profitable band that has room. */
    static Packing of(Problem problem, int[] start, Priced.Guide prices, Budget budget) {
        Packing packing = Packing.of(problem, start);
        Profits profits = new Profits(problem, prices.perHz(), prices.perMw());
        double[] merit = new double[problem.requests];
        Arrays.fill(merit, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < merit.length && budget.spend(workEach(problem)); i++) {
            double value = packing.bandOf[i] == Problem.NONE ? problem.bestValue(i) : 0;
            if (value > 0) {
                // Blurred prices are a little high, so losses must be ranked too.
                merit[i] = Rounding.coarse(profits.read(i, -value) / value);
            }
        }
        if (budget.exhausted()) {
            return packing;
        }
        for (int i : Ranking.descending(merit)) {
            if (packing.bandOf[i] == Problem.NONE && budget.spend(workEach(problem))) {
                profits.read(i);
                packing.placeIfFits(i, bestWithRoom(packing, profits, i));
            }
        }
        return packing;
    }

    /** An answer without the requests that do not pay for their places at these prices, or would do much better elsewhere. */
    static int[] wellPlaced(Problem problem, int[] bandOf, Priced.Guide prices, Budget budget) {
        Profits profits = new Profits(problem, prices.perHz(), prices.perMw());
        int[] kept = bandOf.clone();
        for (int i = 0; i < kept.length; i++) {
            if (kept[i] != Problem.NONE && budget.spend(workEach(problem))) {
                double regret = profits.read(i) - profits.in(kept[i]);
                boolean fine = profits.in(kept[i]) >= 0 && regret <= MOST_REGRET * problem.value(i, kept[i]);
                kept[i] = fine ? kept[i] : Problem.NONE;
            }
        }
        return kept;
    }

    private static int bestWithRoom(Packing packing, Profits profits, int request) {
        int best = Problem.NONE;
        double bestProfit = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < packing.problem.bands; j++) {
            if (packing.problem.width[request] <= packing.freeHz[j]
                    && profits.in(j) > bestProfit
                    && packing.fits(request, j)
                    && packing.problem.value(request, j) > 0) {
                best = j;
                bestProfit = profits.in(j);
            }
        }
        return best;
    }
}
