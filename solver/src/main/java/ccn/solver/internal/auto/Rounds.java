package ccn.solver.internal.auto;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Search;
import ccn.solver.internal.Workers;
import ccn.solver.internal.auto.Annealer.Run;
import java.util.ArrayList;
import java.util.Collections;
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
    private static final double SKIP_WHEN_MOVES_COST = 0.3;
    /** A shorter run has time only for the brief style, and gains more from half the bands than from a second try. */
    private static final long LONG_WORK_PER_REQUEST = 3_000;

    private static final int LEAST_BANDS_IN_REGION = 16;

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
        /** The last epoch's answer, repaired and filled, and free to change. */
        MENDED,
        /** The same, with a cost on every change. */
        ANCHORED,
        /** The last epoch's answer, with nothing to mend and a cost on every change. */
        SETTLED
    }

    void run(Start start, Budget budget) {
        long work = Math.min(fullWork, FIRST_WORK_PER_BAND * problem.bands + FIRST_WORK_PER_REQUEST * problem.requests);
        int patience = start == Start.FRESH ? MOST_FRUITLESS_ROUNDS : ROUNDS_TO_BEAT_STANDING;

        boolean settled = start == Start.SETTLED;
        int fruitless = 0;
        try {
            do {
                long next = Math.min(work * GROWTH, fullWork);
                boolean improved = !incumbent.goodEnough() && round(work, next, start, budget);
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

    private boolean round(long work, long nextWork, Start start, Budget budget) {
        int runners = work < WORK_WORTH_A_THREAD ? 1 : threads - (prover.racing() ? 1 : 0);
        double left = budget.workLeft(runners);
        boolean last = left < work + LAST_ROUND_STRETCH * nextWork;
        long length = last ? (long) left : work;
        boolean brief = length < LONG_WORK_PER_REQUEST * problem.requests;
        double skipped = start == Start.FRESH || start == Start.MENDED ? 0 : SKIP_WHEN_MOVES_COST;

        List<Run> runs = new ArrayList<>();
        for (Region region : regions(runners, brief)) {
            Style style = brief ? Style.BRIEF : nextStyle(work, last && runs.isEmpty());
            runs.add(new Run(seeds.nextLong(), region, style, skipped, length, last));
        }
        return affordable(budget.workLeft(1)) && anneal(runs, budget);
    }

    private List<Region> regions(int runners, boolean brief) {
        int parts = Math.min(runners, problem.bands / LEAST_BANDS_IN_REGION);
        return brief && parts > 1 && annealer.suitsRegions()
                ? Region.deal(problem.bands, parts, seeds)
                : Collections.nCopies(runners, Region.whole(problem.bands));
    }

    private Style nextStyle(long work, boolean mustCount) {
        boolean usual = work < LONG_WORK_PER_REQUEST * problem.requests || (mustCount && work < fullWork);
        return usual ? Style.USUAL : Style.IN_TURN.get(styledRuns++ % Style.IN_TURN.size());
    }

    /** Leaves the time to read the runs' answers before the deadline. */
    private Budget beforeReading(Budget budget) {
        double reading = OVERHEAD_PER_REQUEST / 2.0 * problem.requests;
        return budget.limitsWork() ? budget : budget.share(1 - reading / Math.max(2 * reading, budget.workLeft(1)));
    }

    private boolean anneal(List<Run> runs, Budget budget) {
        Packing start = Packing.of(problem, incumbent.bandOf());
        double enough = incumbent.enough();
        List<Budget> budgets = beforeReading(budget).until(prover::raceOver).split(runs.size());
        List<Supplier<Packing>> tasks = new ArrayList<>();
        for (Run run : runs) {
            Budget own = budgets.get(tasks.size());
            tasks.add(() -> annealer.improve(start, run, enough, own));
        }
        boolean improved = false;
        List<Packing> answers = Workers.all(tasks);
        boolean shared = runs.get(0).region().bands < problem.bands;
        for (Packing found : shared ? List.of(annealer.join(runs, answers)) : answers) {
            improved |= incumbent.offer(found.bandOf);
        }
        budget.rejoin(budgets);
        return improved;
    }
}
