package ccn.solver;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Search;
import ccn.solver.internal.auto.AutoSearch;
import ccn.solver.internal.check.AnswerCheck;
import ccn.solver.internal.exact.ExactSearch;
import ccn.solver.internal.greedy.PaperGreedy;
import ccn.solver.internal.guaranteed.LocalRatio;
import ccn.solver.internal.price.Priced;
import ccn.solver.internal.price.Pricing;
import ccn.solver.internal.protection.ProtectedSearch;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** Gives each request at most one band, within every band's bandwidth and interference limit. Thread-safe. */
public final class Solver {
    private static final double SHARE_FOR_PLAIN_BOUND = 0.15;

    private Solver() {}

    public static Solution solve(Instance instance) {
        return solve(instance, SolveOptions.defaults());
    }

    /**
     * The best answer found within the options' limits.
     *
     * @throws IllegalArgumentException if the preferences or the warm start are not for an instance of this shape
     */
    public static Solution solve(Instance instance, SolveOptions options) {
        long startNanos = System.nanoTime();
        Budget budget =
                new Budget(TimeUnit.NANOSECONDS.convert(options.timeLimit), options.workBudget, options.cancelled);
        Preferences preferences = preferences(instance, options);
        Problem plain = Problems.plain(instance);
        Problem problem = Problems.shaped(plain, preferences);
        Prices warm = options.warmStart;
        Priced plainPrices = preferences.shapeObjective() ? pricePlain(plain, options, budget) : null;

        Search.Settings settings = new Search.Settings(
                options.threads, options.seed, warm == null ? null : warm.perHz, warm == null ? null : warm.perMw);
        Outcome found = ProtectedSearch.search(
                instance, options.algorithm, search(options.algorithm), problem, settings, budget);
        Outcome outcome = options.algorithm == Algorithm.AUTO ? found : withPrices(found, problem, settings, budget);

        double throughputBps = plain.valueOf(outcome.bandOf());
        double upperBoundBps = plainPrices == null ? outcome.bound() : plainPrices.bound();
        AnswerCheck.verify(instance, outcome.bandOf(), throughputBps, upperBoundBps);
        EarlierAnswer answer = new EarlierAnswer(instance.requests(), outcome.bandOf());
        return new Solution(
                instance,
                outcome,
                new Prices(outcome.pricePerHz(), outcome.pricePerMw(), plainPrices, answer),
                throughputBps,
                upperBoundBps,
                Duration.ofNanos(System.nanoTime() - startNanos));
    }

    private static Search search(Algorithm algorithm) {
        return switch (algorithm) {
            case AUTO -> AutoSearch::search;
            case EXACT ->
                (problem, settings, budget) -> ExactSearch.search(problem, settings, budget, AutoSearch::heuristic);
            case GREEDY -> (problem, settings, budget) -> PaperGreedy.search(problem, budget);
            case GUARANTEED -> LocalRatio::search;
        };
    }

    /** The caller's preferences. If they have nobody standing, a warm start's answer stands, at no cost to leave. */
    private static Preferences preferences(Instance instance, SolveOptions options) {
        int requests = instance.requests().size();
        int bands = instance.bands().size();
        Preferences preferences = options.preferences != null ? options.preferences : Preferences.neutral(requests);
        preferences.requireShape(requests, bands);
        Prices warm = options.warmStart;
        if (warm != null && warm.bands() != bands) {
            throw new IllegalArgumentException(
                    "the warm start has prices for " + warm.bands() + " bands, but the instance has " + bands);
        }
        return warm == null || preferences.anyStanding()
                ? preferences
                : preferences.withStanding(warm.answer.bandsOf(instance.requests()), new double[requests]);
    }

    private static Priced pricePlain(Problem plain, SolveOptions options, Budget budget) {
        Priced warm = options.warmStart == null ? null : options.warmStart.plain;
        Search.Settings settings = new Search.Settings(
                options.threads, options.seed, warm == null ? null : warm.perHz(), warm == null ? null : warm.perMw());
        Budget share = budget.share(SHARE_FOR_PLAIN_BOUND);
        Priced prices = Pricing.rough(plain, settings, share);
        budget.spend(share.spent());
        return prices;
    }

    /** Prices an outcome whose search had no use for prices. That changes no answer, so only the clock limits it. */
    private static Outcome withPrices(Outcome found, Problem problem, Search.Settings settings, Budget budget) {
        if (anyAboveZero(found.pricePerHz()) || anyAboveZero(found.pricePerMw())) {
            return found;
        }
        Priced prices = Pricing.of(problem, settings, budget.withGrace());
        double bound = Math.max(found.value(), Math.min(found.bound(), prices.bound()));
        return new Outcome(found.bandOf(), found.value(), bound, prices.perHz(), prices.perMw());
    }

    private static boolean anyAboveZero(double[] prices) {
        return Arrays.stream(prices).anyMatch(price -> price > 0);
    }
}
