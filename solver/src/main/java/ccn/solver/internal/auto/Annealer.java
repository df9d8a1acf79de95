package ccn.solver.internal.auto;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import ccn.solver.internal.price.Priced;
import java.util.Arrays;
import java.util.List;

/**
 * Simulated annealing on regret plus the ledger's cost. Every scale comes from the problem itself: the regret that
 * leaves a few requests a band open, and the rent of a typical request. Several threads may run it at once.
 */
final class Annealer {
    private static final double OPEN_PER_BAND = 10;
    // Limits on the open regret, in typical requests.
    private static final double LEAST_OPEN_REGRET = 0.0015;
    private static final double MOST_OPEN_REGRET = 0.55;
    /** The core's choices are within this many open regrets. */
    private static final double WINDOW = 2.7;
    /** Stands in for the rent, as a share of the bound, where only their shapes keep requests out. */
    private static final double NOMINAL_RENT = 0.1;
    // A longer run has time to cool from a little higher.
    private static final double USUAL_WORK_PER_BAND = 300_000;
    private static final double HEAT_BY_LENGTH = 0.14;

    private static final double OPTIONS_FOR_REGIONS = 3.6;

    private static final long WORK_BETWEEN_REVIEWS = 4_000;
    private static final long WORK_PER_BAND_BETWEEN_REVIEWS = 40;

    private final Problem problem;
    private final Choices choices;
    private final Priced prices;
    private final Rounding rounding;
    private final double requestRent;
    private final double openRegret;

    /** {@code placed} is about how many requests a good answer accepts. */
    Annealer(Choices choices, Priced prices, Rounding rounding, int placed) {
        this.choices = choices;
        this.prices = prices;
        this.rounding = rounding;
        problem = choices.problem;
        double rent = prices.rent(problem);
        requestRent = (rent > 0 ? rent : NOMINAL_RENT * prices.bound()) / Math.max(1, placed);
        openRegret = Math.max(
                LEAST_OPEN_REGRET * requestRent,
                choices.openRegret((int) (OPEN_PER_BAND * problem.bands), MOST_OPEN_REGRET * requestRent));
    }

    /** Whether movers have so many options that they keep enough of them when the bands are shared out. */
    boolean suitsRegions() {
        return choices.optionsPerMover(WINDOW * openRegret) >= OPTIONS_FOR_REGIONS;
    }

    /**
     * One run.
     *
     * @param skipped see {@link Schedule}
     * @param work its length, unless the budget ends it sooner
     * @param last whether the work is only an estimate, and the run takes the whole budget
     */
    record Run(long seed, Region region, Style style, double skipped, long work, boolean last) {}

    /** Anneals once, or until an answer is worth {@code enough}. Gives an answer no worse than the start. */
    Packing improve(Packing start, Run run, double enough, Budget budget) {
        double startValue = start.value();
        // No better answer has a choice that gives up more than the gap.
        double gap = prices.bound() - startValue;
        Core core = new Core(
                choices, prices, start, run.region(), run.style().wide() ? gap : Math.min(gap, WINDOW * openRegret));
        budget.spend(12L * problem.requests + 8L * core.options);
        if (core.options == 0 || budget.exhausted()) {
            return start;
        }
        Ledger ledger = new Ledger(start, prices, requestRent);
        Placement placement = new Placement(core, ledger);
        Budget walking = budget.share(1);
        anneal(core, ledger, placement, run, enough - startValue, walking);
        budget.spend(walking.spent() + 16L * problem.requests);
        Packing best = placement.bestGain() > 0 ? rounding.repair(placement.best()) : start;
        if (ledger.feasible()) {
            return best;
        }
        Packing last = rounding.repair(placement.current());
        return last.value() > best.value() ? last : best;
    }

    /** What runs in different regions found, as one answer. */
    Packing join(List<Run> runs, List<Packing> found) {
        int[] bandOf = new int[problem.requests];
        Arrays.fill(bandOf, Problem.NONE);
        for (int k = 0; k < runs.size(); k++) {
            runs.get(k).region().copy(found.get(k).bandOf, bandOf);
        }
        return rounding.repair(bandOf);
    }

    private void anneal(Core core, Ledger ledger, Placement placement, Run run, double enoughGain, Budget budget) {
        Walk walk = new Walk(core, ledger, placement, new Dice(run.seed()));
        double length = run.work() / (USUAL_WORK_PER_BAND * run.region().bands);
        double heat = run.style().heat() * StrictMath.pow(length, HEAT_BY_LENGTH);
        Schedule schedule = new Schedule(openRegret, requestRent, run.region().bands, run.style(), heat, run.skipped());
        long stride = WORK_BETWEEN_REVIEWS + WORK_PER_BAND_BETWEEN_REVIEWS * run.region().bands;
        double progress = 0;
        double lastProgress = 0;
        while (progress < 1 && placement.bestGain() < enoughGain) {
            schedule.review(ledger, progress, lastProgress);
            if (!budget.spend(walk.wander(schedule.reach(progress), schedule.temperature(progress), stride))) {
                return;
            }
            lastProgress = progress;
            progress = Math.max(budget.progress(), run.last() ? 0 : (double) budget.spent() / run.work());
        }
    }
}
