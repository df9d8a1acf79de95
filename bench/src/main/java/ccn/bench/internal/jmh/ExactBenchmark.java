package ccn.bench.internal.jmh;

import ccn.input.internal.instance.Family;
import ccn.solver.Algorithm;
import ccn.solver.Instance;
import ccn.solver.Solution;
import ccn.solver.SolveOptions;
import ccn.solver.Solver;
import java.util.concurrent.TimeUnit;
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

/** Whole proofs of 60 requests in 5 bands, whose time goes to the subgradient steps and the near-best search. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class ExactBenchmark {
    private static final SolveOptions EXACT =
            SolveOptions.defaults().withAlgorithm(Algorithm.EXACT).withThreads(1);

    @Param({"QUIET", "URBAN"})
    public Family family;

    private Instance instance;

    @Setup
    public void generate() {
        instance = family.generate(60, 5, 1);
    }

    @Benchmark
    public Solution prove() {
        return Solver.solve(instance, EXACT);
    }
}
