package ccn.solver.internal.auto;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Search;
import ccn.solver.internal.Workers;
import ccn.solver.internal.exact.ExactSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * Spends a budget on ever longer rounds of annealing, one run a thread, each from the best answer so far. Easy problems
 * thus end early, and hard ones give most of the budget to long runs. The exact search gets a turn between rounds.
 */
final class Rounds {
    private static final long FIRST_WORK_PER_BAND = 12_000;
    private static final long MOST_WORK_PER_REQUEST = 150_000;
    private static final int GROWTH = 6;
    /** A round takes all that is left, when that is less than this many times its length. */
    private static final double LAST_ROUND_STRETCH = 4;

    private static final int MOST_THREADS = 16;
    private static final long WORK_WORTH_A_THREAD = 300_000;
    private static final int MOST_FRUITLESS_ROUNDS = 60;
    private static final int ROUNDS_TO_BEAT_STANDING = 3;
    private static final double[] BREADTHS = {1, 1, 1, 2, 0.5, 4, 1, 2};
    private static final double WARM_SKIP = 0.5;
    private static final int SMALL_REQUESTS = 64;
    private static final int MODEST_PAIRS = 10_000;
    private static final double MODEST_EXACT_SHARE = 0.1;

    private final Problem problem;
    private final Annealer annealer;
    private final Incumbent incumbent;
    private final int threads;
    private final boolean exactToo;
    private final SplittableRandom seeds;
    private int runs;

    Rounds(Problem problem, Annealer annealer, Incumbent incumbent, Search.Settings settings, boolean exactToo) {
        this.problem = problem;
        this.annealer = annealer;
        this.incumbent = incumbent;
        this.exactToo = exactToo;
        threads = Math.min(MOST_THREADS, settings.threads());
        seeds = new SplittableRandom(settings.seed());
    }

    /** With {@code standing}, the incumbent is last epoch's answer: it is disturbed gently, and soon left in peace. */
    void run(boolean standing, Budget budget) {
        long work = FIRST_WORK_PER_BAND * problem.bands + 100L * problem.requests;
        int patience = standing ? ROUNDS_TO_BEAT_STANDING : MOST_FRUITLESS_ROUNDS;
        int fruitless = 0;
        while (fruitless < patience && !incumbent.goodEnough() && !budget.exhausted()) {
            int runners = work < WORK_WORTH_A_THREAD ? 1 : threads;
            boolean last = budget.workLeft(runners) < LAST_ROUND_STRETCH * work;
            boolean improved = anneal(runners, last ? Long.MAX_VALUE : work, standing ? WARM_SKIP : 0, budget);
            improved |= prove(work, budget);
            fruitless = improved ? 0 : fruitless + 1;
            work = Math.max(work, Math.min(work * GROWTH, MOST_WORK_PER_REQUEST * problem.requests));
        }
    }

    private boolean anneal(int runners, long work, double skipped, Budget budget) {
        Packing start = Packing.of(problem, incumbent.bandOf());
        double enough = incumbent.enough();
        List<Budget> budgets = budget.split(runners);
        List<Supplier<Packing>> tasks = new ArrayList<>();
        for (Budget own : budgets) {
            Annealer.Run run = new Annealer.Run(seeds.nextLong(), BREADTHS[runs++ % BREADTHS.length], skipped, work);
            tasks.add(() -> annealer.improve(start, run, enough, own));
        }
        boolean improved = false;
        for (Packing found : Workers.all(tasks)) {
            improved |= incumbent.offer(found.bandOf);
        }
        budget.rejoin(budgets);
        return improved;
    }

    private boolean prove(long roundWork, Budget budget) {
        boolean small = problem.requests <= SMALL_REQUESTS || problem.bands == 1;
        boolean modest = (long) problem.requests * problem.bands <= MODEST_PAIRS;
        Outcome known = incumbent.outcome();
        if (!exactToo || !(small || modest) || known.optimal() || budget.exhausted()) {
            return false;
        }
        Budget turn = budget.limitedTo((long) (roundWork * (small ? 1 : MODEST_EXACT_SHARE)));
        Outcome found = ExactSearch.improve(problem, turn, known);
        budget.spend(turn.spent());
        incumbent.tighten(found.bound());
        return incumbent.offer(found.bandOf());
    }
}
