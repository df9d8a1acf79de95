package ccn.solver.internal.auto;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Search;
import ccn.solver.internal.Workers;
import ccn.solver.internal.greedy.PaperGreedy;
import ccn.solver.internal.price.Priced;
import ccn.solver.internal.price.Pricing;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;

/**
 * The default search: price the limits, round by price, then anneal, with turns for the exact search.
 *
 * <p>Whatever the budget, the answer is worth at least the paper's greedy one, and at least as much of the standing
 * assignment as still fits. Those two and the first bound take a few passes over the input, which are not interrupted.
 */
public final class AutoSearch {
    /** Without a fill by price, a late solve would leave the bands to greedy, which may use a fifth of them. */
    private static final long ASSURED_FILL_WORK = 1_100_000;

    /** A standing assignment that is further than this from the bound needs room made in it, and not only filling. */
    private static final double RATIO_OF_FILL = 0.92;

    private static final long PAIRS_WORTH_A_THREAD = 50_000;
    private static final long ROUNDING_WORK_PER_REQUEST = 80;
    /** No fresh rounding is tried if the standing assignment is this close to the bound, and there is time to anneal. */
    private static final double RATIO_OF_ROUNDING = 0.992;

    private static final long ANNEALING_WORK_PER_REQUEST = 300;

    private static final double SHARE_BEFORE_HOMING = 0.95;
    private static final long HOMING_WORK_PER_REQUEST = 40;
    private static final long LEAST_HOMING_WORK = 200_000;
    private static final long ASSURED_HOMING_WORK = 40_000;

    private final Problem problem;
    private final Search.Settings settings;
    private final boolean exactToo;
    private final Packing standing;
    private final boolean anyStanding;

    private AutoSearch(Problem problem, Search.Settings settings, boolean exactToo) {
        this.problem = problem;
        this.settings = settings;
        this.exactToo = exactToo;
        standing = Packing.of(problem, problem.objective.standing);
        anyStanding = standing.placed() > 0;
    }

    public static Outcome search(Problem problem, Search.Settings settings, Budget budget) {
        return new AutoSearch(problem, settings, true).run(budget);
    }

    /** The same without the exact search, which calls this for a good answer to start from. */
    public static Outcome heuristic(Problem problem, Search.Settings settings, Budget budget) {
        return new AutoSearch(problem, settings, false).run(budget);
    }

    private Outcome run(Budget budget) {
        boolean aside = settings.threads() > 1 && (long) problem.requests * problem.bands >= PAIRS_WORTH_A_THREAD;
        Budget forGreedy = Budget.unlimited();
        CompletableFuture<Outcome> greedy = Workers.start(aside, () -> PaperGreedy.search(problem, forGreedy));
        Priced prices = Pricing.beforeSearch(problem, settings, standing.value(), budget);
        budget.spend(aside ? 0 : forGreedy.spent());

        Incumbent incumbent = new Incumbent(
                problem,
                prices,
                anyStanding || aside ? standing.bandOf : greedy.join().bandOf());
        if (!incumbent.proven()) {
            Budget searching = anyStanding && !budget.limitsWork() ? budget.endingAt(SHARE_BEFORE_HOMING) : budget;
            improve(incumbent, prices, searching);
            budget.spend(searching.spent() - budget.spent());
        }
        // Greedy knows nothing of where requests stand, so its answer comes last and wins no tie.
        incumbent.offer(greedy.join().bandOf());
        return anyStanding ? sentHome(incumbent.outcome(), budget) : incumbent.outcome();
    }

    private void improve(Incumbent incumbent, Priced prices, Budget budget) {
        // The estimate is low after a pause of the JVM, so the choices get their try in either case.
        boolean hurried = budget.workLeft(1) < Choices.work(problem) + ROUNDING_WORK_PER_REQUEST * problem.requests;
        if (hurried) {
            fillQuickly(incumbent, prices, budget);
        }
        Choices choices = budget.exhausted() ? null : Choices.of(problem, prices, settings.threads(), budget);
        if (choices != null) {
            roundAndAnneal(incumbent, prices, choices, budget);
        } else if (!hurried) {
            fillQuickly(incumbent, prices, budget);
        }
    }

    private void roundAndAnneal(Incumbent incumbent, Priced prices, Choices choices, Budget budget) {
        Rounding rounding = new Rounding(choices);
        boolean mended = anyStanding && incumbent.offer(rounding.repair(problem.objective.standing).bandOf);
        boolean standingLeads = anyStanding
                && incumbent.value() >= RATIO_OF_ROUNDING * prices.bound()
                && budget.workLeft(1) >= ANNEALING_WORK_PER_REQUEST * problem.requests;
        Packing rounded = standingLeads ? standing : rounding.byPrice();
        standingLeads |= !incumbent.offer(rounded.bandOf) && anyStanding;
        budget.spend(ROUNDING_WORK_PER_REQUEST * problem.requests);
        if (!incumbent.proven() && !budget.exhausted()) {
            Annealer annealer = new Annealer(choices, prices, rounding, Math.max(standing.placed(), rounded.placed()));
            Prover prover = new Prover(problem, incumbent, exactToo);
            new Rounds(problem, annealer, incumbent, prover, settings).run(start(standingLeads, mended), budget);
        }
    }

    private void fillQuickly(Incumbent incumbent, Priced prices, Budget budget) {
        if (QuickFill.workToRank(problem) > ASSURED_FILL_WORK && budget.exhausted()) {
            return;
        }
        Budget forFill = budget.assuring(ASSURED_FILL_WORK);
        boolean outdated = standing.value() < RATIO_OF_FILL * prices.bound();
        int[] start =
                outdated ? QuickFill.wellPlaced(problem, standing.bandOf, prices.guide(), forFill) : standing.bandOf;
        incumbent.offer(QuickFill.of(problem, start, prices.guide(), forFill).bandOf);
        budget.spend(forFill.spent());
    }

    private Rounds.Start start(boolean standingLeads, boolean mended) {
        if (!standingLeads) {
            return Rounds.Start.FRESH;
        }
        boolean movesCost = Arrays.stream(problem.objective.stayBonus).anyMatch(bonus -> bonus > 0);
        if (!movesCost) {
            return Rounds.Start.MENDED;
        }
        return mended ? Rounds.Start.ANCHORED : Rounds.Start.SETTLED;
    }

    private Outcome sentHome(Outcome found, Budget budget) {
        Packing packing = Packing.of(problem, found.bandOf());
        long work = LEAST_HOMING_WORK + HOMING_WORK_PER_REQUEST * problem.requests;
        Budget left = budget.limitsWork() ? Budget.unlimited() : budget;
        Homing.apply(packing, left.limitedTo(work).assuring(ASSURED_HOMING_WORK));
        double value = packing.value();
        double bound = Math.max(value, found.bound());
        return value < found.value()
                ? found
                : new Outcome(packing.bandOf, value, bound, found.pricePerHz(), found.pricePerMw());
    }
}
