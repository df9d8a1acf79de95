package ccn.solver.internal.auto;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Search;
import ccn.solver.internal.Workers;
import ccn.solver.internal.greedy.PaperGreedy;
import ccn.solver.internal.price.Priced;
import ccn.solver.internal.price.Pricing;
import java.util.concurrent.CompletableFuture;

/**
 * The default search: price the limits, round by price, then anneal, with turns for the exact search.
 *
 * <p>Whatever the budget, the answer is worth at least the paper's greedy one, and at least as much of the standing
 * assignment as still fits. Those two and the first bound take a few passes over the input, which are not interrupted.
 */
public final class AutoSearch {
    private static final double SHARE_FOR_PRICES = 0.45;
    private static final double SHARE_FOR_WARM_PRICES = 0.25;
    private static final long PAIRS_WORTH_A_THREAD = 10_000;
    // Going home must fit in the grace that a deadline allows.
    private static final long HOMING_WORK_PER_REQUEST = 40;
    private static final long LEAST_HOMING_WORK = 100_000;

    private AutoSearch() {}

    public static Outcome search(Problem problem, Search.Settings settings, Budget budget) {
        return search(problem, settings, budget, true);
    }

    /** The same without the exact search, which calls this for a good answer to start from. */
    public static Outcome heuristic(Problem problem, Search.Settings settings, Budget budget) {
        return search(problem, settings, budget, false);
    }

    private static Outcome search(Problem problem, Search.Settings settings, Budget budget, boolean exactToo) {
        boolean aside = settings.threads() > 1 && (long) problem.requests * problem.bands >= PAIRS_WORTH_A_THREAD;
        Budget forGreedy = Budget.unlimited();
        CompletableFuture<Outcome> greedy = Workers.start(aside, () -> PaperGreedy.search(problem, forGreedy));
        Packing standing = Packing.of(problem, problem.objective.standing);
        double share = settings.pricePerHz() == null ? SHARE_FOR_PRICES : SHARE_FOR_WARM_PRICES;
        Priced prices = Pricing.of(problem, settings, share, budget);
        Incumbent incumbent = new Incumbent(problem, prices, standing.bandOf);
        int[] greedyAnswer = greedy.join().bandOf();
        budget.spend(forGreedy.spent());

        // Greedy's answer knows nothing of where requests stand, so it comes last and wins no tie.
        boolean anyStanding = standing.placed() > 0;
        if (!anyStanding) {
            incumbent.offer(greedyAnswer);
        }
        Choices choices = incumbent.goodEnough() ? null : Choices.of(problem, prices, budget);
        if (choices != null) {
            Rounding rounding = new Rounding(choices);
            if (anyStanding) {
                incumbent.offer(rounding.repair(problem.objective.standing).bandOf);
            }
            Packing rounded = rounding.byPrice();
            boolean standingLeads = !incumbent.offer(rounded.bandOf) && anyStanding;
            if (budget.spend(60L * problem.requests) && !incumbent.goodEnough() && !budget.exhausted()) {
                Annealer annealer = new Annealer(choices, prices, rounding, rounded);
                new Rounds(problem, annealer, incumbent, settings, exactToo).run(standingLeads, budget);
            }
        }
        incumbent.offer(greedyAnswer);
        return anyStanding ? sentHome(problem, incumbent.outcome()) : incumbent.outcome();
    }

    private static Outcome sentHome(Problem problem, Outcome found) {
        Packing packing = Packing.of(problem, found.bandOf());
        long work = LEAST_HOMING_WORK + HOMING_WORK_PER_REQUEST * problem.requests;
        Homing.apply(packing, Budget.unlimited().limitedTo(work));
        double value = packing.value();
        return value < found.value()
                ? found
                : new Outcome(
                        packing.bandOf, value, Math.max(value, found.bound()), found.pricePerHz(), found.pricePerMw());
    }
}
