package ccn.solver.internal.auto;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Search;
import ccn.solver.internal.Workers;
import ccn.solver.internal.auto.Annealer.Run;
import ccn.solver.internal.auto.Annealer.Style;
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
    private static final long FIRST_WORK_PER_BAND = 8_000;
    private static final long FIRST_WORK_PER_REQUEST = 100;
    private static final long MOST_WORK_PER_REQUEST = 60_000;
    private static final int GROWTH = 8;
    /** A round takes all that is left, when the next one would not fit after it. */
    private static final double LAST_ROUND_STRETCH = 0.75;
    /** What it takes to set a round up and to read its answer, which no clock interrupts. */
    private static final long OVERHEAD_PER_REQUEST = 100;

    private static final long WORK_WORTH_A_THREAD = 500_000;
    private static final int MOST_FRUITLESS_ROUNDS = 60;
    private static final int ROUNDS_TO_BEAT_STANDING = 3;
    private static final double WARM_SKIP = 0.3;
    private static final Style USUAL = new Style(1, 0.2, false);
    private static final List<Style> STYLES = List.of(
            new Style(3.5, 0.6, true), USUAL, new Style(2, 0.3, false), new Style(7, 0.4, true), new Style(1, 0.2, true));
    /** Runs shorter than this have time only for the usual style. */
    private static final long WORK_PER_REQUEST_FOR_STYLES = 3_000;

    // The exact search's turn, in rounds, where it is likely to finish and where it only might.
    private static final int SMALL_REQUESTS = 64;
    private static final double SMALL_EXACT_TURN = 2;
    private static final int MODEST_PAIRS = 10_000;
    private static final double MODEST_EXACT_TURN = 0.1;

    private final Problem problem;
    private final Annealer annealer;
    private final Incumbent incumbent;
    private final int threads;
    private final boolean exactToo;
    private final SplittableRandom seeds;
    private final long fullWork;
    private int styledRuns;
    private int fullRounds;

    Rounds(Problem problem, Annealer annealer, Incumbent incumbent, Search.Settings settings, boolean exactToo) {
        this.problem = problem;
        this.annealer = annealer;
        this.incumbent = incumbent;
        this.exactToo = exactToo;
        threads = Math.min(Workers.MOST, settings.threads());
        seeds = new SplittableRandom(settings.seed());
        fullWork = MOST_WORK_PER_REQUEST * problem.requests;
    }

    /** With {@code standing}, the incumbent is last epoch's answer: it is disturbed gently, and soon left in peace. */
    void run(boolean standing, Budget budget) {
        long work = Math.min(fullWork, FIRST_WORK_PER_BAND * problem.bands + FIRST_WORK_PER_REQUEST * problem.requests);
        int patience = standing ? ROUNDS_TO_BEAT_STANDING : MOST_FRUITLESS_ROUNDS;
        int fruitless = 0;
        do {
            int runners = work < WORK_WORTH_A_THREAD ? 1 : threads;
            double left = budget.workLeft(runners);
            if (left < OVERHEAD_PER_REQUEST * problem.requests) {
                return;
            }
            long next = Math.min(work * GROWTH, fullWork);
            boolean last = left < work + LAST_ROUND_STRETCH * next;
            List<Run> runs = new ArrayList<>();
            while (runs.size() < runners) {
                Style style = nextStyle(work, last && runs.isEmpty());
                runs.add(new Run(seeds.nextLong(), style, standing ? WARM_SKIP : 0, last ? (long) left : work, last));
            }
            boolean improved = !incumbent.goodEnough() && anneal(runs, budget);
            improved |= prove(work, budget);
            fruitless = improved ? 0 : fruitless + 1;
            work = next;
        } while (fruitless < patience && !incumbent.goodEnough() && !budget.exhausted());
    }

    private Style nextStyle(long work, boolean mustCount) {
        boolean usual = work < WORK_PER_REQUEST_FOR_STYLES * problem.requests || (mustCount && work < fullWork);
        return usual ? USUAL : STYLES.get(styledRuns++ % STYLES.size());
    }

    private boolean anneal(List<Run> runs, Budget budget) {
        Packing start = Packing.of(problem, incumbent.bandOf());
        double enough = incumbent.enough();
        List<Budget> budgets = budget.split(runs.size());
        List<Supplier<Packing>> tasks = new ArrayList<>();
        for (Run run : runs) {
            Budget own = budgets.get(tasks.size());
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
        // The exact search starts afresh each time, so once rounds stop growing it gets longer and rarer turns.
        boolean due = roundWork < fullWork || Integer.bitCount(++fullRounds) == 1;
        if (!exactToo || !due || !(small || modest) || incumbent.proven() || budget.exhausted()) {
            return false;
        }
        double rounds = small ? SMALL_EXACT_TURN : MODEST_EXACT_TURN;
        Budget turn = budget.share(rounds / (1 + rounds)).limitedTo((long) (roundWork * rounds * Math.max(1, fullRounds)));
        Outcome found = ExactSearch.improve(problem, turn, incumbent.outcome());
        budget.spend(turn.spent());
        incumbent.tighten(found.bound());
        return incumbent.offer(found.bandOf());
    }
}
