package ccn.solver;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Objective;
import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Search;
import ccn.solver.internal.auto.AutoSearch;
import ccn.solver.internal.check.AnswerCheck;
import ccn.solver.internal.exact.ExactSearch;
import ccn.solver.internal.greedy.PaperGreedy;
import ccn.solver.internal.guaranteed.LocalRatio;
import ccn.solver.internal.protection.ProtectedSearch;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Gives each request at most one band, within every band's bandwidth and interference limit. Thread-safe. */
public final class Solver {
    private Solver() {}

    public static Solution solve(Instance instance) {
        return solve(instance, SolveOptions.defaults());
    }

    public static Solution solve(Instance instance, SolveOptions options) {
        long startNanos = System.nanoTime();
        Budget budget =
                new Budget(TimeUnit.NANOSECONDS.convert(options.timeLimit), options.workBudget, options.cancelled);
        Problem problem = problem(instance, options);
        Prices warm = options.warmStart;
        Search.Settings settings = new Search.Settings(
                options.threads, options.seed, warm == null ? null : warm.perHz, warm == null ? null : warm.perMw);
        Outcome outcome = ProtectedSearch.search(
                instance, options.algorithm, search(options.algorithm), problem, settings, budget);
        double throughputBps = 0;
        for (int i = 0; i < problem.requests; i++) {
            int band = outcome.bandOf()[i];
            throughputBps +=
                    band == Problem.NONE ? 0 : instance.requests().get(i).throughputBps(band);
        }
        AnswerCheck.verify(instance, outcome.bandOf(), throughputBps, outcome.bound());
        return new Solution(
                instance, outcome, throughputBps, outcome.bound(), Duration.ofNanos(System.nanoTime() - startNanos));
    }

    private static Search search(Algorithm algorithm) {
        return switch (algorithm) {
            case AUTO -> AutoSearch::search;
            case EXACT -> ExactSearch::search;
            case GREEDY -> (problem, settings, budget) -> PaperGreedy.search(problem, budget);
            case GUARANTEED -> LocalRatio::search;
        };
    }

    private static Problem problem(Instance instance, SolveOptions options) {
        List<Request> requests = instance.requests();
        Preferences preferences =
                options.preferences != null ? options.preferences : Preferences.neutral(requests.size());
        long[] width = new long[requests.size()];
        double[][] load = new double[requests.size()][];
        double[][] throughput = new double[requests.size()][];
        for (int i = 0; i < width.length; i++) {
            Request request = requests.get(i);
            width[i] = request.bandwidthHz();
            load[i] = request.interferenceMw;
            throughput[i] = request.throughputBps;
        }
        return new Problem(
                width,
                load,
                instance.bands().stream().mapToLong(Band::bandwidthHz).toArray(),
                instance.bands().stream().mapToDouble(Solver::limit).toArray(),
                new Objective(throughput, preferences.weight, preferences.currentBand, preferences.switchingCost));
    }

    private static double limit(Band band) {
        return band.interferenceLimitMw() * (1 + Problem.SLACK)
                - band.background().stream()
                        .mapToDouble(Emission::interferenceMw)
                        .sum();
    }
}
