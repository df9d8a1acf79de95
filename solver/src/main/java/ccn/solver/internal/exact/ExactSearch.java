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
 * The exact search. One band is a single {@link Knapsack}. More go first to {@link PooledBands}, and then to {@link
 * BranchAndBound} on the paper's decomposition.
 *
 * <p>Optimal means that no answer is better at all when the values are whole numbers, and by no more than one part in
 * 10^12 otherwise. The proof runs on one thread, and under a work budget no step depends on the clock.
 */
public final class ExactSearch {
    /** The tree keeps a few numbers for each pair. With more pairs than this it would never leave its root. */
    private static final long MOST_PAIRS_FOR_TREE = 2_000_000;
    /** With more pairs than this a proof is unlikely, so a good answer comes first. */
    private static final long MOST_PAIRS_FOR_PROOF_FIRST = 5_000;

    private static final long MOST_WORK_PER_LISTING = 100_000_000;
    private static final long WORK_BEFORE_HELP = 2_000_000;
    private static final long WORK_FOR_ONE_BAND_BEFORE_HELP = 5_000_000;
    // The first turn is limited in work too, or a long time limit would delay an easy proof.
    private static final long WORK_FOR_EARLY_HELP = 30_000_000;
    private static final long WORK_PER_PAIR_FOR_EARLY_HELP = 500;
    private static final double SHARE_FOR_EARLY_HELP = 0.7;
    private static final double SHARE_FOR_PRICES = 0.3;

    private final Problem problem;
    private final Budget budget;
    private final Incumbent incumbent;
    private final Knapsack knapsack;
    private long nextHelp = WORK_BEFORE_HELP;

    private ExactSearch(Problem problem, Budget budget, Outcome start) {
        this.problem = problem;
        this.budget = budget;
        incumbent = new Incumbent(problem, start);
        knapsack = new Knapsack(problem, budget);
    }

    /** The heuristic gets turns when a proof is slow to come, so that the answer at the limit is a good one. */
    public static Outcome search(Problem problem, Search.Settings settings, Budget budget, Search heuristic) {
        if (isTooLarge(problem)) {
            return heuristic.run(problem, settings, budget);
        }
        Outcome greedy = PaperGreedy.search(problem, budget);
        if (greedy.optimal() || budget.exhausted()) {
            return greedy;
        }
        ExactSearch search = new ExactSearch(problem, budget, greedy);
        if (problem.bands == 1) {
            search.solveOneBand(WORK_FOR_ONE_BAND_BEFORE_HELP);
            search.takeEarlyHelp(heuristic, settings);
            search.solveOneBand(Long.MAX_VALUE);
        } else {
            search.solveManyBands(heuristic, settings);
        }
        return search.incumbent.outcome();
    }

    /** Goes on from an outcome and its prices. The result is never worse, in its answer or in its bound. */
    public static Outcome improve(Problem problem, Budget budget, Outcome start) {
        if (start.optimal() || budget.exhausted() || isTooLarge(problem)) {
            return start;
        }
        ExactSearch search = new ExactSearch(problem, budget, start);
        if (problem.bands == 1) {
            search.solveOneBand(Long.MAX_VALUE);
        } else {
            search.pool(new PooledBands(problem, search.incumbent, budget));
            search.branch(() -> {});
        }
        return search.incumbent.outcome();
    }

    private void solveOneBand(long work) {
        if (!isOver()) {
            int[] bandOf = incumbent.outcome().bandOf().clone();
            Repacking.repack(problem, knapsack, 0, bandOf, incumbent.grain, work);
            incumbent.offer(bandOf);
            incumbent.tighten(knapsack.bound());
        }
    }

    private void solveManyBands(Search heuristic, Search.Settings settings) {
        // Where interference can bind, the linear bound comes first: it tells whether a split is worth trying.
        PooledBands pooled = new PooledBands(problem, incumbent, budget);
        if (pooled.isMultipleKnapsack()) {
            pool(pooled);
        }
        if (pairs(problem) > MOST_PAIRS_FOR_PROOF_FIRST) {
            takeEarlyHelp(heuristic, settings);
        } else {
            price(settings);
        }
        if (!pooled.isMultipleKnapsack()) {
            pool(pooled);
        }
        branch(() -> {
            if (budget.spent() >= nextHelp && !isOver()) {
                takeHelp(heuristic, settings, budget.limitedTo(budget.spent() / 2));
            }
        });
    }

    private void price(Search.Settings settings) {
        if (!isOver()) {
            Budget share = budget.share(SHARE_FOR_PRICES);
            Priced prices = Pricing.of(problem, settings, share);
            budget.spend(share.spent());
            incumbent.setPrices(prices.perHz(), prices.perMw());
            incumbent.tighten(prices.bound());
        }
    }

    private void pool(PooledBands pooled) {
        if (!isOver()) {
            pooled.search(knapsack.widthDivisor());
        }
    }

    private void branch(Runnable interlude) {
        if (!isOver()) {
            new BranchAndBound(problem, knapsack, incumbent, budget, interlude).search(MOST_WORK_PER_LISTING);
        }
    }

    private void takeEarlyHelp(Search heuristic, Search.Settings settings) {
        if (!isOver()) {
            long work = WORK_FOR_EARLY_HELP + WORK_PER_PAIR_FOR_EARLY_HELP * pairs(problem);
            takeHelp(heuristic, settings, budget.share(SHARE_FOR_EARLY_HELP).limitedTo(work));
        }
    }

    private void takeHelp(Search heuristic, Search.Settings settings, Budget turn) {
        // A new seed each turn, so that a longer run does not begin by repeating the last one.
        Search.Settings reseeded = new Search.Settings(
                settings.threads(), settings.seed() + nextHelp, settings.pricePerHz(), settings.pricePerMw());
        incumbent.offer(heuristic.run(problem, reseeded, turn));
        budget.spend(turn.spent());
        nextHelp = Math.max(nextHelp + 1, 3 * budget.spent());
    }

    private boolean isOver() {
        return incumbent.isOptimal() || budget.exhausted();
    }

    private static boolean isTooLarge(Problem problem) {
        return problem.bands > 1 && pairs(problem) > MOST_PAIRS_FOR_TREE;
    }

    private static long pairs(Problem problem) {
        return (long) problem.requests * problem.bands;
    }
}
