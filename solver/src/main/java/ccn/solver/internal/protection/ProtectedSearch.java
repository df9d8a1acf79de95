package ccn.solver.internal.protection;

import ccn.solver.Algorithm;
import ccn.solver.Instance;
import ccn.solver.Protection;
import ccn.solver.internal.Budget;
import ccn.solver.internal.Objective;
import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Search;
import ccn.solver.internal.price.Pricing;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;

/**
 * Solves under chance and robust protection with any nominal search. A round solves a linear surrogate, verifies and
 * repairs the answer, and fits the surrogate to it. Short rounds find the right surrogate, and longer ones use it. The
 * bound never comes from a surrogate, only from relaxations. Small instances then go to an exact search.
 */
public final class ProtectedSearch {
    private static final int SHORT_ROUNDS = 4;
    /** A short round has the work to price and to round, if this share of what is left allows it. */
    private static final double SHORT_SHARE = 0.3;

    private static final long SHORT_WORK_PER_PAIR = 100;
    private static final long LEAST_SHORT_WORK = 200_000;
    private static final double LONG_SHARE = 0.25;
    private static final double SUBSETS_SHARE = 0.7;
    private static final double BOUND_SHARE = 0.4;
    private static final int MOST_ROUNDS_WITHOUT_GAIN = 12;
    /** A round with less of the budget than this has no time to find anything. */
    private static final double LEAST_ROUND = 0.03;
    /** Up to this many pairs of a request and a band, auto tries to prove a robust answer. */
    private static final int MOST_PAIRS_TO_PROVE = 200;
    /** Work that the first answer may take however small the budget: enough to verify about a thousand requests. */
    private static final long GRACE_WORK = 1_200_000;

    private final ProtectedProblem problem;
    private final Search nominal;
    private final Budget budget;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private Search.Settings settings;
    private double[] pricePerHz;
    private double[] pricePerMw;
    /** The share of the budget that the last round took outside its search. */
    private double overhead;

    private ProtectedSearch(ProtectedProblem problem, Search nominal, Search.Settings settings, Budget budget) {
        this.problem = problem;
        this.nominal = nominal;
        this.settings = settings;
        this.budget = budget;
        incumbent = new Incumbent(problem.nominal);
        random = new SplittableRandom(settings.seed());
        pricePerHz = new double[problem.nominal.bands];
        pricePerMw = new double[problem.nominal.bands];
    }

    public static Outcome search(
            Instance instance,
            Algorithm algorithm,
            Search nominal,
            Problem problem,
            Search.Settings settings,
            Budget budget) {
        if (instance.bands().stream().allMatch(band -> band.protection() instanceof Protection.Nominal)) {
            return nominal.run(problem, settings, budget);
        }
        ProtectedProblem modelled = new ProtectedProblem(instance, problem);
        if (modelled.isLinear() && !isTiny(problem, algorithm)) {
            // Cheap loads, and all of them are needed for the bound to hold.
            return nominal.run(modelled.under(modelled.surrogates(), Budget.unlimited()), settings, budget);
        }
        return new ProtectedSearch(modelled, nominal, settings, budget).run(algorithm);
    }

    /** The other algorithms are one pass each, and stay so. */
    private static boolean improves(Algorithm algorithm) {
        return algorithm == Algorithm.AUTO || algorithm == Algorithm.EXACT;
    }

    private static boolean isTiny(Problem problem, Algorithm algorithm) {
        return improves(algorithm) && SubsetSearch.suits(problem);
    }

    private Outcome run(Algorithm algorithm) {
        boolean tiny = isTiny(problem.nominal, algorithm);
        long shortWork = improves(algorithm) ? LEAST_SHORT_WORK + SHORT_WORK_PER_PAIR * pairs() : Long.MAX_VALUE;
        firstRound(tiny ? 0 : shortWork);
        if (tiny && solveBySubsets()) {
            return outcome();
        }
        bound();
        for (int round = 1; round < SHORT_ROUNDS && hasTime(); round++) {
            round(left -> left.share(SHORT_SHARE).limitedTo(shortWork), () -> 0, budget, budget);
        }
        if (improves(algorithm)) {
            boolean proves = problem.models.stream().anyMatch(RobustModel.class::isInstance)
                    && (algorithm == Algorithm.EXACT || pairs() <= MOST_PAIRS_TO_PROVE);
            improve(proves ? 0.4 : 1);
            if (proves && hasTime()) {
                new ThresholdSearch(problem, incumbent, nominal, settings).run(budget);
            }
        }
        return outcome();
    }

    private void improve(double untilProgress) {
        int idle = 0;
        while (idle < MOST_ROUNDS_WITHOUT_GAIN && hasTime() && budget.progress() < untilProgress) {
            double left = 1 - budget.progress();
            // One pause must not end the search, and a round that the deadline cuts short loses nothing.
            double usable = Math.max(left / 3, left - 1.5 * overhead);
            double share = Math.max(LONG_SHARE * untilProgress * usable, Math.min(usable, 2 * LEAST_ROUND)) / left;
            idle = round(rest -> rest.share(share), nudges(idle), budget, budget) ? 0 : idle + 1;
        }
    }

    /** Where to look next if this round, too, gains nothing. */
    private DoubleSupplier nudges(int idleRounds) {
        return idleRounds == 1 ? () -> BandModel.CAUTIOUS : () -> random.nextDouble(-1, 1);
    }

    private boolean hasTime() {
        return !incumbent.isOptimal() && !budget.exhausted() && 1 - budget.progress() > LEAST_ROUND;
    }

    private long pairs() {
        return (long) problem.nominal.requests * problem.nominal.bands;
    }

    /** On all but large instances it ends with a verified answer, however little time there is. */
    private void firstRound(long work) {
        boolean small = 4000L * problem.nominal.bands + 600L * problem.nominal.requests + 10 * pairs() <= GRACE_WORK;
        Budget grace = Budget.unlimited().limitedTo(4 * GRACE_WORK);
        Budget forLoads = small ? grace : budget.share(SHORT_SHARE);
        round(left -> left.share(SHORT_SHARE).limitedTo(work), () -> 0, forLoads, small ? grace : budget);
        budget.spend(forLoads.spent());
    }

    /** Says whether the incumbent gained. */
    private boolean round(UnaryOperator<Budget> forSearch, DoubleSupplier nudge, Budget forLoads, Budget forRepair) {
        double start = budget.progress();
        Problem surrogate = startingFromIncumbent(problem.under(problem.surrogates(), forLoads));
        if (forRepair.exhausted()) {
            return false;
        }
        double searchStart = budget.progress();
        Budget part = forSearch.apply(budget);
        Outcome found = nominal.run(surrogate, settings, part);
        budget.spend(part.spent());
        double searched = budget.progress() - searchStart;
        Repair repair = new Repair(problem, surrogate, found.bandOf());
        boolean better = incumbent.offer(repair.finish(forRepair));
        for (int j = 0; j < surrogate.bands && budget.spend(repair.occupants(j).work()) && !budget.exhausted(); j++) {
            problem.models.get(j).fit(repair.occupants(j), better ? 0 : nudge.getAsDouble());
        }
        pricePerHz = found.pricePerHz();
        pricePerMw = found.pricePerMw();
        boolean priced =
                Arrays.stream(pricePerHz).sum() + Arrays.stream(pricePerMw).sum() > 0;
        settings = new Search.Settings(
                settings.threads(), random.nextLong(), priced ? pricePerHz : null, priced ? pricePerMw : null);
        overhead = budget.progress() - start - searched;
        return better;
    }

    /** A search starts from where requests stand, so unless standing earns something it may as well be the incumbent. */
    private Problem startingFromIncumbent(Problem surrogate) {
        Objective objective = surrogate.objective;
        if (Arrays.stream(objective.stayBonus).anyMatch(bonus -> bonus > 0)) {
            return surrogate;
        }
        return new Problem(
                surrogate.width,
                surrogate.load,
                surrogate.capacity,
                surrogate.limit,
                new Objective(objective.throughput, objective.weight, incumbent.bandOf(), objective.stayBonus));
    }

    private void bound() {
        Budget part = budget.share(BOUND_SHARE);
        Problem relaxed = problem.under(problem.relaxationsNear(incumbent.bandOf()), part);
        // Cut short, it would lack requests and bound nothing.
        Problem complete = part.exhausted() ? problem.nominal : relaxed;
        incumbent.tighten(
                Pricing.of(complete, new Search.Settings(settings.threads(), settings.seed(), null, null), part)
                        .bound());
        budget.spend(part.spent());
    }

    private boolean solveBySubsets() {
        Budget part = budget.share(SUBSETS_SHARE);
        boolean finished = SubsetSearch.solve(problem, incumbent, part);
        budget.spend(part.spent());
        return finished;
    }

    private Outcome outcome() {
        return incumbent.outcome(pricePerHz, pricePerMw);
    }
}
