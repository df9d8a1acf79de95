package ccn.solver.internal.auto;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Search;
import ccn.solver.internal.Workers;
import ccn.solver.internal.auto.Annealer.Run;
import ccn.solver.internal.auto.Annealer.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * Spends a budget on ever longer rounds of annealing, one run a thread, each from the best answer so far. Easy problems
 * thus end early, and hard ones give most of the budget to long runs. A {@link Prover} works beside them.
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
    private static final long WORK_BEFORE_RACE = 400_000;
    private static final int MOST_FRUITLESS_ROUNDS = 60;
    private static final int ROUNDS_TO_BEAT_STANDING = 3;
    private static final long WORK_TO_UNSETTLE = 1_000_000;
    private static final double WARM_SKIP = 0.3;
    private static final Style USUAL = new Style(1, 0.2, false);
    private static final List<Style> STYLES = List.of(
            new Style(3.5, 0.6, true),
            USUAL,
            new Style(2, 0.3, false),
            new Style(7, 0.4, true),
            new Style(1, 0.2, true));
    /** Runs shorter than this have time only for the usual style. */
    private static final long WORK_PER_REQUEST_FOR_STYLES = 3_000;

    private final Problem problem;
    private final Annealer annealer;
    private final Incumbent incumbent;
    private final Prover prover;
    private final int threads;
    private final SplittableRandom seeds;
    private final long fullWork;
    private int styledRuns;

    Rounds(Problem problem, Annealer annealer, Incumbent incumbent, Prover prover, Search.Settings settings) {
        this.problem = problem;
        this.annealer = annealer;
        this.incumbent = incumbent;
        this.prover = prover;
        threads = Math.min(Workers.MOST, settings.threads());
        seeds = new SplittableRandom(settings.seed());
        fullWork = MOST_WORK_PER_REQUEST * problem.requests;
    }

    /** What the incumbent is at first. An answer from the last epoch is disturbed gently, and soon left in peace. */
    enum Start {
        FRESH,
        /** The last epoch's answer, repaired and filled. */
        MENDED,
        /** The last epoch's answer, with nothing to mend and a cost on every change. */
        SETTLED
    }

    void run(Start start, Budget budget) {
        long work = Math.min(fullWork, FIRST_WORK_PER_BAND * problem.bands + FIRST_WORK_PER_REQUEST * problem.requests);
        int patience = start == Start.FRESH ? MOST_FRUITLESS_ROUNDS : ROUNDS_TO_BEAT_STANDING;
        double skipped = start == Start.FRESH ? 0 : WARM_SKIP;
        boolean settled = start == Start.SETTLED;
        int fruitless = 0;
        try {
            do {
                long next = Math.min(work * GROWTH, fullWork);
                boolean improved = !incumbent.goodEnough() && round(work, next, skipped, budget);
                if (threads > 1 && work >= WORK_BEFORE_RACE && !incumbent.goodEnough()) {
                    prover.startRace(budget);
                }
                improved |= prover.takeTurn(work, budget);
                fruitless = improved ? 0 : fruitless + 1;
                settled &= !improved;
                if (settled && work >= WORK_TO_UNSETTLE) {
                    return;
                }
                work = next;
            } while (fruitless < patience && worthAnotherRound(budget));
        } finally {
            prover.finish();
        }
    }

    private boolean worthAnotherRound(Budget budget) {
        return !incumbent.goodEnough() && !prover.raceOver() && !budget.exhausted() && affordable(budget.workLeft(1));
    }

    private boolean affordable(double workLeft) {
        return workLeft >= OVERHEAD_PER_REQUEST * problem.requests;
    }

    private boolean round(long work, long nextWork, double skipped, Budget budget) {
        int runners = work < WORK_WORTH_A_THREAD ? 1 : threads - (prover.racing() ? 1 : 0);
        double left = budget.workLeft(runners);
        boolean last = left < work + LAST_ROUND_STRETCH * nextWork;
        List<Run> runs = new ArrayList<>();
        while (runs.size() < runners) {
            Style style = nextStyle(work, last && runs.isEmpty());
            runs.add(new Run(seeds.nextLong(), style, skipped, last ? (long) left : work, last));
        }
        return affordable(budget.workLeft(1)) && anneal(runs, budget);
    }

    private Style nextStyle(long work, boolean mustCount) {
        boolean usual = work < WORK_PER_REQUEST_FOR_STYLES * problem.requests || (mustCount && work < fullWork);
        return usual ? USUAL : STYLES.get(styledRuns++ % STYLES.size());
    }

    private boolean anneal(List<Run> runs, Budget budget) {
        Packing start = Packing.of(problem, incumbent.bandOf());
        double enough = incumbent.enough();
        List<Budget> budgets = budget.until(prover::raceOver).split(runs.size());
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
}
