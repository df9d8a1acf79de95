package ccn.solver.internal.guaranteed;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Search;
import ccn.solver.internal.greedy.PaperGreedy;
import ccn.solver.internal.knapsack.Grain;
import ccn.solver.internal.knapsack.Knapsack;
import ccn.solver.internal.knapsack.Repacking;
import ccn.solver.internal.price.Priced;
import ccn.solver.internal.price.Pricing;
import java.util.Arrays;

/**
 * The local-ratio algorithm of Cohen, Katzir and Raz. It visits the bands in turn, and fills each by a knapsack in which
 * a request is worth its value there less what it earns where it then stands.
 *
 * <p>Let z_j be the profit of band j's knapsack, u_j a bound on it, and e_i what request i earns just before the last
 * band. The answer is worth sum z_j. Earnings only rise, so any answer has sum (h_ij - e_i) &lt;= u_j in each band, and
 *
 * <pre>
 * optimum &lt;= sum_i e_i + sum_j u_j &lt;= 2 * answer    when every u_j = z_j
 * </pre>
 *
 * The knapsacks first get little work, and more only while the proven ratio is under a half. The bound is valid
 * whenever the budget ends, so the ratio that it implies is always true.
 */
public final class LocalRatio {
    private static final long FIRST_WORK_PER_BAND = 20_000;
    private static final int WORK_GROWTH = 16;
    private static final double SHARE_FOR_PRICES = 0.25;

    private final Problem problem;
    private final Budget budget;
    private int[] best;
    private double bestValue;
    private double bound;

    private LocalRatio(Problem problem, Budget budget, Outcome fallback) {
        this.problem = problem;
        this.budget = budget;
        best = fallback.bandOf();
        bestValue = fallback.value();
        bound = fallback.bound();
    }

    public static Outcome search(Problem problem, Search.Settings settings, Budget budget) {
        // These two come first so that there is an answer and a ratio even if no sweep finishes.
        LocalRatio search = new LocalRatio(problem, budget, PaperGreedy.search(problem, budget));
        Budget share = budget.share(SHARE_FOR_PRICES);
        Priced prices = Pricing.of(problem, settings, share);
        budget.spend(share.spent());
        search.bound = Math.min(search.bound, prices.bound());
        if (search.bound > search.bestValue && !budget.exhausted()) {
            search.sweepUntilHalfIsProven();
        }
        return new Outcome(
                search.best,
                search.bestValue,
                Math.max(search.bestValue, search.bound),
                prices.perHz(),
                prices.perMw());
    }

    private void sweepUntilHalfIsProven() {
        Knapsack knapsack = new Knapsack(problem, budget);
        long work = FIRST_WORK_PER_BAND;
        boolean exact;
        do {
            int[] bandOf = new int[problem.requests];
            Arrays.fill(bandOf, Problem.NONE);
            exact = sweep(knapsack, bandOf, work);
            refill(knapsack, bandOf, work);
            work = Math.min(work, Long.MAX_VALUE / WORK_GROWTH) * WORK_GROWTH;
        } while (!exact && bound > 2 * bestValue && !budget.exhausted());
    }

    /** Says whether it solved every band exactly. */
    private boolean sweep(Knapsack knapsack, int[] bandOf, long work) {
        double unproven = 0;
        double earnedBeforeLast = 0;
        for (int j = 0; j < problem.bands; j++) {
            if (!budget.spend(problem.requests)) {
                return false;
            }
            if (j == problem.bands - 1) {
                earnedBeforeLast = problem.valueOf(bandOf);
            }
            if (!Repacking.repack(problem, knapsack, j, bandOf, Grain.NONE, work)) {
                unproven += Math.max(0, knapsack.bound() - knapsack.profit());
            }
        }
        bound = Math.min(bound, earnedBeforeLast + problem.valueOf(bandOf) + unproven);
        return unproven == 0;
    }

    /** Later bands drew requests away from earlier ones. A second visit fills the holes, and can only gain. */
    private void refill(Knapsack knapsack, int[] bandOf, long work) {
        for (int j = 0; j < problem.bands - 1 && budget.spend(problem.requests); j++) {
            Repacking.repack(problem, knapsack, j, bandOf, Grain.NONE, work);
        }
        Repacking.dropOverflow(problem, bandOf);
        double value = problem.valueOf(bandOf);
        if (value > bestValue) {
            best = bandOf;
            bestValue = value;
        }
    }
}
