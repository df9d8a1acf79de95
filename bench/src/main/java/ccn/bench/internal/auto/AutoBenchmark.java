package ccn.bench.internal.auto;

import ccn.input.internal.instance.Family;
import ccn.solver.Band;
import ccn.solver.Instance;
import ccn.solver.Request;
import ccn.solver.Solution;
import ccn.solver.SolveOptions;
import ccn.solver.Solver;
import ccn.solver.internal.Budget;
import ccn.solver.internal.Objective;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Search;
import ccn.solver.internal.price.Priced;
import ccn.solver.internal.price.Pricing;
import ccn.solver.internal.price.Profits;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The auto solver's hot loops, on one thread at 10,000 x 50. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields up.
public class AutoBenchmark {
    private static final Search.Settings COLD = new Search.Settings(1, 1, null, null);
    private static final SolveOptions FIXED_WORK = SolveOptions.defaults()
            .withThreads(1)
            .withTimeLimit(Duration.ofHours(1))
            .withWorkBudget(50_000_000);

    @Param({"URBAN", "CORRELATED"})
    public Family family;

    private Instance instance;
    private Problem problem;
    private Profits profits;

    @Setup
    public void generate() {
        instance = family.generate(10_000, 50, 1);
        problem = problem(instance);
        Priced prices = pricing();
        profits = new Profits(problem, prices.perHz(), prices.perMw());
    }

    /** The pass that certifies a bound, and that every shortlist starts from. */
    @Benchmark
    public double profitPass() {
        double sum = 0;
        for (int i = 0; i < problem.requests; i++) {
            sum += profits.read(i);
        }
        return sum;
    }

    @Benchmark
    public Priced pricing() {
        return Pricing.of(problem, COLD, Budget.unlimited());
    }

    /** A whole solve of a fixed amount of work, most of it annealing. */
    @Benchmark
    public Solution solve() {
        return Solver.solve(instance, FIXED_WORK);
    }

    private static Problem problem(Instance instance) {
        List<Request> requests = instance.requests();
        int bands = instance.bands().size();
        Objective objective = new Objective(
                requests.stream().map(each -> row(bands, each::throughputBps)).toArray(double[][]::new),
                row(requests.size(), i -> 1),
                IntStream.generate(() -> Problem.NONE).limit(requests.size()).toArray(),
                new double[requests.size()]);
        return new Problem(
                requests.stream().mapToLong(Request::bandwidthHz).toArray(),
                requests.stream().map(each -> row(bands, each::interferenceMw)).toArray(double[][]::new),
                instance.bands().stream().mapToLong(Band::bandwidthHz).toArray(),
                instance.bands().stream().mapToDouble(Band::interferenceLimitMw).toArray(),
                objective);
    }

    private static double[] row(int length, IntToDoubleFunction figure) {
        return IntStream.range(0, length).mapToDouble(figure).toArray();
    }
}
