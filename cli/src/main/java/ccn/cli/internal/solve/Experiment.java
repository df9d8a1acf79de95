package ccn.cli.internal.solve;

import ccn.input.internal.instance.PaperNetwork;
import ccn.plot.internal.Chart;
import ccn.solver.Algorithm;
import ccn.solver.Instance;
import ccn.solver.SolveOptions;
import ccn.solver.Solver;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The paper's section IV: every solver on the same random networks. */
final class Experiment {
    private static final int PLOTTED_RUNS = 50;
    private static final double BPS_PER_MBPS = 1e6;
    /** Far more than five requests need, so that a busy machine cannot change a result. */
    private static final Duration TIME_LIMIT = Duration.ofMinutes(1);

    private final int runs;
    private final Map<Algorithm, double[]> throughputMbps = new EnumMap<>(Algorithm.class);
    private final double[] demandMbps;

    Experiment(int runs, long seed, Runnable afterEachRun) {
        this.runs = runs;
        demandMbps = new double[runs];
        SplittableRandom random = new SplittableRandom(seed);
        SolveOptions options = SolveOptions.defaults().withThreads(1).withTimeLimit(TIME_LIMIT);
        for (int run = 0; run < runs; run++) {
            Instance network = PaperNetwork.draw(random);
            demandMbps[run] = network.requests().stream()
                            .mapToDouble(request -> request.throughputBps(0))
                            .sum()
                    / BPS_PER_MBPS;
            for (Algorithm algorithm : Algorithm.values()) {
                throughputMbps.computeIfAbsent(algorithm, first -> new double[runs])[run] =
                        Solver.solve(network, options.withAlgorithm(algorithm)).throughputBps() / BPS_PER_MBPS;
            }
            afterEachRun.run();
        }
    }

    double meanMbps(Algorithm algorithm) {
        return Arrays.stream(results(algorithm)).sum() / runs;
    }

    double standardErrorMbps(Algorithm algorithm) {
        double mean = meanMbps(algorithm);
        double squares = Arrays.stream(results(algorithm))
                .map(mbps -> (mbps - mean) * (mbps - mean))
                .sum();
        return Math.sqrt(squares / Math.max(1, runs - 1) / runs);
    }

    /** Widths are whole megahertz, so a ratio within a millionth of a threshold is on it but for rounding. */
    double shareOfRunsBelow(Algorithm algorithm, double ratio) {
        return ratios(algorithm).filter(each -> each < ratio - 1e-6).count() / (double) runs;
    }

    double worstRatio(Algorithm algorithm) {
        return ratios(algorithm).min().orElseThrow();
    }

    /** The paper's figure 2, which shows the first runs. */
    Chart figure() {
        int shown = Math.min(runs, PLOTTED_RUNS);
        double[] run = IntStream.rangeClosed(1, shown).asDoubleStream().toArray();
        double[] optimum = Arrays.copyOf(results(Algorithm.EXACT), shown);
        return new Chart("Throughput in the first " + shown + " of " + runs + " runs")
                .x("run")
                .y("throughput (Mbit/s)")
                .xRange(0, shown + 1)
                .yRange(0, demandMbps[0] * 1.05)
                .lineWithMarkers("exact", run, optimum)
                .lineWithMarkers("greedy", run, Arrays.copyOf(results(Algorithm.GREEDY), shown))
                .line("if all requests were accepted", run, Arrays.copyOf(demandMbps, shown))
                .dashed(
                        "half of exact",
                        run,
                        Arrays.stream(optimum).map(mbps -> mbps / 2).toArray());
    }

    private DoubleStream ratios(Algorithm algorithm) {
        double[] optimum = results(Algorithm.EXACT);
        return IntStream.range(0, runs)
                .mapToDouble(run -> optimum[run] == 0 ? 1 : results(algorithm)[run] / optimum[run]);
    }

    private double[] results(Algorithm algorithm) {
        return Objects.requireNonNull(throughputMbps.get(algorithm));
    }
}
