package ccn.bench.internal.jmh;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Objective;
import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import ccn.solver.internal.greedy.PaperGreedy;
import ccn.solver.internal.knapsack.Grain;
import ccn.solver.internal.knapsack.Knapsack;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One case for each way in which a band's knapsack is solved, and the paper's greedy. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class KnapsackBenchmark {
    private static final int HEAVIEST = 100;

    private final OneBand easy = new OneBand(problem(30, 1, HEAVIEST, 1000));
    private final OneBand correlated = new OneBand(problem(40, 1, HEAVIEST, 10));
    private final OneBand oneRow = new OneBand(problem(1000, 1, 0, 1));
    private final OneBand twoRows = new OneBand(problem(1000, 1, HEAVIEST, 1000));
    private final Problem large = problem(10_000, 50, HEAVIEST, 1000);

    @Benchmark
    public double shortAndEasy() {
        return easy.solve();
    }

    @Benchmark
    public double shortAndCorrelated() {
        return correlated.solve();
    }

    @Benchmark
    public double longWithOneRow() {
        return oneRow.solve();
    }

    @Benchmark
    public double longWithTwoRows() {
        return twoRows.solve();
    }

    @Benchmark
    public Outcome greedyOnHalfAMillionPairs() {
        return PaperGreedy.search(large, Budget.unlimited());
    }

    /** A request is worth its width, its load in the first band, a constant and some noise. The less noise, the harder. */
    private static Problem problem(int requests, int bands, int loudest, int noise) {
        SplittableRandom random = new SplittableRandom(1);
        long[] width = random.longs(requests, 1, HEAVIEST).toArray();
        double[][] load = new double[requests][];
        double[][] value = new double[requests][];
        for (int i = 0; i < requests; i++) {
            load[i] = random.ints(bands, 0, loudest + 1).asDoubleStream().toArray();
            value[i] = new double[] {(double) width[i] + load[i][0] + 10 + random.nextInt(noise)};
        }
        long[] capacity = new long[bands];
        Arrays.fill(capacity, (long) HEAVIEST * requests / (8L * bands));
        double[] weight = new double[requests];
        Arrays.fill(weight, 1);
        int[] standing = new int[requests];
        Arrays.fill(standing, Problem.NONE);
        double[] limit = Arrays.stream(capacity).asDoubleStream().toArray();
        return new Problem(width, load, capacity, limit, new Objective(value, weight, standing, new double[requests]));
    }

    private record OneBand(Problem problem, Knapsack knapsack) {
        OneBand(Problem problem) {
            this(problem, new Knapsack(problem, Budget.unlimited()));
        }

        double solve() {
            knapsack.open(0);
            for (int i = 0; i < problem.requests; i++) {
                knapsack.offer(i, problem.value(i, 0), false);
            }
            knapsack.solve(Grain.of(1), Long.MAX_VALUE);
            return knapsack.profit();
        }
    }
}
