package ccn.solver.internal.exact;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Search;
import ccn.solver.internal.greedy.PaperGreedy;
import ccn.solver.internal.knapsack.Knapsack;
import ccn.solver.internal.knapsack.Repacking;
import ccn.solver.internal.price.Priced;
import ccn.solver.internal.price.Pricing;

/**
 * The exact search. One band is a single {@link Knapsack}, bands that differ only in width go to {@link PooledBands},
 * and everything else to {@link BranchAndBound} on the paper's decomposition.
 *
 * <p>Optimal means that no answer is better at all when the values are whole numbers, and by no more than one part in
 * 10^12 otherwise. The search runs on one thread, and what it does next never depends on the clock.
 */
public final class ExactSearch {
    /** The tree keeps a few numbers for each pair. With more pairs than this it would never leave its root. */
    private static final long MOST_PAIRS_FOR_TREE = 2_000_000;
    /** With more pairs than this a proof is unlikely, so a good answer comes first. */
    private static final long MOST_PAIRS_FOR_PROOF_FIRST = 5_000;

    private static final long MOST_WORK_PER_LISTING = 100_000_000;
    private static final long WORK_BEFORE_HELP = 1_500_000;
    private static final long WORK_FOR_ONE_BAND_BEFORE_HELP = 5_000_000;

    private static final double SHARE_FOR_PRICES = 0.3;
    private static final double SHARE_FOR_FIRST_HELP = 0.7;

    private final Problem problem;
    private final Budget budget;
    private final Incumbent incumbent;
    private long nextHelp = WORK_BEFORE_HELP;

    private ExactSearch(Problem problem, Budget budget, Outcome start) {
        this.problem = problem;
        this.budget = budget;
        this.incumbent = new Incumbent(problem, start);
    }

    /** The heuristic gets turns when a proof is slow to come, so that the answer at the limit is a good one. */
    public static Outcome search(Problem problem, Search.Settings settings, Budget budget, Search heuristic) {
        if (problem.bands > 1 && pairs(problem) > MOST_PAIRS_FOR_TREE) {
            return heuristic.run(problem, settings, budget);
        }
        ExactSearch search = new ExactSearch(problem, budget, PaperGreedy.search(problem, budget));
        if (!search.isOver()) {
            search.withHelp(settings, heuristic);
        }
        return search.incumbent.outcome();
    }

    /** Goes on from an outcome and its prices. The result is never worse, in its answer or in its bound. */
    public static Outcome improve(Problem problem, Budget budget, Outcome start) {
        if (start.optimal() || budget.exhausted() || (problem.bands > 1 && pairs(problem) > MOST_PAIRS_FOR_TREE)) {
            return start;
        }
        ExactSearch search = new ExactSearch(problem, budget, start);
        if (!search.isOver()) {
            Knapsack knapsack = new Knapsack(problem, budget);
            search.trySpecialCases(knapsack, Long.MAX_VALUE);
            search.branch(knapsack, () -> {});
        }
        return search.incumbent.outcome();
    }

    private void withHelp(Search.Settings settings, Search heuristic) {
        if (problem.bands > 1) {
            Budget share = budget.share(SHARE_FOR_PRICES);
            Priced prices = Pricing.of(problem, settings, share);
            budget.spend(share.spent());
            incumbent.setPrices(prices.perHz(), prices.perMw());
            incumbent.tighten(prices.bound());
        }
        if (isOver()) {
            return;
        }
        Knapsack knapsack = new Knapsack(problem, budget);
        trySpecialCases(knapsack, WORK_FOR_ONE_BAND_BEFORE_HELP);
        if (!isOver() && (problem.bands == 1 || pairs(problem) > MOST_PAIRS_FOR_PROOF_FIRST)) {
            // The turn is limited in work too, or a long time limit would delay an easy proof.
            long work = 20 * WORK_BEFORE_HELP + 500 * pairs(problem);
            takeHelp(heuristic, settings, budget.share(SHARE_FOR_FIRST_HELP).limitedTo(work));
        }
        branch(knapsack, () -> {
            if (budget.spent() >= nextHelp && !isOver()) {
                long seed = settings.seed() + nextHelp;
                takeHelp(
                        heuristic,
                        new Search.Settings(settings.threads(), seed, settings.pricePerHz(), settings.pricePerMw()),
                        budget.limitedTo(budget.spent() / 2));
            }
        });
    }

    private void takeHelp(Search heuristic, Search.Settings settings, Budget turn) {
        incumbent.offer(heuristic.run(problem, settings, turn));
        budget.spend(turn.spent());
        nextHelp = 3 * budget.spent();
    }

    private void trySpecialCases(Knapsack knapsack, long workForOneBand) {
        if (problem.bands == 1) {
            solveOneBand(knapsack, workForOneBand);
        } else {
            PooledBands.search(problem, knapsack.widthDivisor(), incumbent, budget);
        }
    }

    private void branch(Knapsack knapsack, Runnable interlude) {
        if (isOver()) {
            return;
        }
        if (problem.bands == 1) {
            solveOneBand(knapsack, Long.MAX_VALUE);
        } else {
            new BranchAndBound(problem, knapsack, incumbent, budget, interlude).search(MOST_WORK_PER_LISTING);
        }
    }

    private void solveOneBand(Knapsack knapsack, long work) {
        int[] bandOf = incumbent.outcome().bandOf().clone();
        Repacking.repack(problem, knapsack, 0, bandOf, incumbent.grain, work);
        incumbent.offer(bandOf);
        incumbent.tighten(knapsack.bound());
    }

    private boolean isOver() {
        return incumbent.isOptimal() || budget.exhausted();
    }

    private static long pairs(Problem problem) {
        return (long) problem.requests * problem.bands;
    }
}
