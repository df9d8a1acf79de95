package ccn.solver.internal.auto;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import ccn.solver.internal.price.Priced;

/**
 * Simulated annealing on regret plus the ledger's cost. Its scales come from the problem: the temperature from the
 * regret that leaves a few requests a band open, and the first firmness from the rent of a typical request.
 *
 * <p>The limits start soft, so that requests flow freely among choices of little regret, and harden while the
 * temperature falls only a little. Hard limits from the start would freeze the walk at a temperature so high that
 * hundreds of requests would be left in poor choices.
 */
final class Annealer {
    private static final double OPEN_PER_BAND = 10;
    // Limits on the open regret, in typical requests.
    private static final double LEAST_OPEN_REGRET = 0.002;
    private static final double MOST_OPEN_REGRET = 0.3;
    // In open regrets.
    private static final double FIRST_TEMPERATURE = 0.06;
    private static final double FIRST_WINDOW = 3;
    // The shares of them that are left at the end.
    private static final double COOLING = 0.3;
    private static final double NARROWING = 0.5;
    /** The imbalance of a band that costs one temperature at the start, in typical requests. */
    private static final double FIRST_PLAY = 0.2;

    private static final double FIRM_FROM = 0.9;
    private static final double FIRST_OVERLOADED_SHARE = 0.2;
    private static final double LAST_OVERLOADED_BANDS = 0.3;
    /** How many times over a fine could grow by a factor of e during a run. */
    private static final double FINE_AGILITY = 40;

    private static final long WORK_BETWEEN_REVIEWS = 4_000;
    private static final long WORK_PER_BAND_BETWEEN_REVIEWS = 40;

    private final Problem problem;
    private final Choices choices;
    private final Priced prices;
    private final Rounding rounding;
    private final double requestRent;
    private final double openRegret;

    Annealer(Choices choices, Priced prices, Rounding rounding, Packing sample) {
        this.choices = choices;
        this.prices = prices;
        this.rounding = rounding;
        problem = choices.problem;
        double rent = prices.rent(problem);
        // With nothing scarce at the margin, only the shapes of the requests keep some out.
        requestRent = (rent > 0 ? rent : prices.bound() - sample.value()) / Math.max(1, sample.placed());
        openRegret = Math.max(
                LEAST_OPEN_REGRET * requestRent,
                choices.openRegret((int) (OPEN_PER_BAND * problem.bands), MOST_OPEN_REGRET * requestRent));
    }

    /**
     * How one run goes.
     *
     * @param breadth multiplies the open regret
     * @param skipped the share of the schedule that is left out at its hot end, to keep more of the start
     * @param work the length of the run, unless the budget ends it sooner
     */
    record Run(long seed, double breadth, double skipped, long work) {}

    /** Anneals once, or until an answer is worth {@code enough}. Gives an answer no worse than the start. */
    Packing improve(Packing start, Run run, double enough, Budget budget) {
        double open = openRegret * run.breadth();
        Core core = new Core(choices, prices, start, FIRST_WINDOW * open);
        if (!budget.spend(4L * problem.requests + 12L * core.options) || core.options == 0) {
            return start;
        }
        Ledger ledger = new Ledger(start, prices, requestRent);
        Walk walk = new Walk(core, ledger, new Dice(run.seed()));
        Budget walking = budget.share(1);
        anneal(core, ledger, walk, run, enough - start.value(), walking);
        budget.spend(walking.spent() + 16L * problem.requests);
        Packing best = rounding.repair(walk.best());
        Packing last = rounding.repair(walk.last());
        return last.value() > best.value() ? last : best;
    }

    private void anneal(Core core, Ledger ledger, Walk walk, Run run, double enoughGain, Budget budget) {
        double open = openRegret * run.breadth();
        double firstFirmness = Math.min(1, FIRST_TEMPERATURE * open / (FIRST_PLAY * requestRent));
        double lastOverloaded = Math.min(FIRST_OVERLOADED_SHARE, LAST_OVERLOADED_BANDS / problem.bands);
        long stride = WORK_BETWEEN_REVIEWS + WORK_PER_BAND_BETWEEN_REVIEWS * problem.bands;
        double done = 0;
        double lastDone = 0;
        while (done < 1 && walk.bestGain() < enoughGain) {
            double stage = run.skipped() + (1 - run.skipped()) * done;
            double overloaded = FIRST_OVERLOADED_SHARE * StrictMath.pow(lastOverloaded / FIRST_OVERLOADED_SHARE, stage);
            double rise = Math.min(0.5, FINE_AGILITY * (done - lastDone));
            ledger.review(
                    StrictMath.pow(firstFirmness, Math.max(0, 1 - stage / FIRM_FROM)),
                    1 + rise,
                    1 - rise * overloaded / (1 - overloaded));
            int options = Math.max(1, core.within(FIRST_WINDOW * open * StrictMath.pow(NARROWING, stage)));
            double temperature = FIRST_TEMPERATURE * open * StrictMath.pow(COOLING, stage);
            if (!budget.spend(walk.wander(options, temperature, stride))) {
                return;
            }
            lastDone = done;
            done = Math.max(budget.progress(), (double) budget.spent() / run.work());
        }
    }
}
