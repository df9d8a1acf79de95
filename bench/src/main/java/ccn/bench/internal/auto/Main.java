package ccn.bench.internal.auto;

import ccn.input.internal.instance.Family;
import ccn.solver.Instance;
import ccn.solver.Solution;
import ccn.solver.SolveOptions;
import ccn.solver.Solver;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;

/** {@code bench/run auto large|warm|deadline [SEED]} prints one Markdown table, from a warm JVM on every core. */
public final class Main {
    private static final int RUNS = 5;
    private static final int[][] WARM_UP_SIZES = {{150, 8}, {900, 18}, {3_000, 30}, {8_000, 44}, {9_000, 56}};
    private static final double CHANGED_SHARE = 0.02;

    private Main() {}

    public static void main(String[] args) {
        if (args.length < 1
                || args.length > 2
                || !args[0].matches("large|warm|deadline")
                || (args.length == 2 && !args[1].matches("\\d{1,18}"))) {
            System.err.println("usage: bench/run auto large|warm|deadline [SEED], as in: bench/run auto warm 7");
            System.exit(2);
        }
        long seed = args.length == 2 ? Long.parseLong(args[1]) : 1;
        warmUp();
        switch (args[0]) {
            case "large" -> large(seed);
            case "warm" -> warm(seed);
            default -> deadline(seed);
        }
    }

    private static void warmUp() {
        for (int[] size : WARM_UP_SIZES) {
            for (Family family : Family.values()) {
                Epochs epochs = Epochs.of(family, size[0], size[1], CHANGED_SHARE, 0);
                Solution earlier = Solver.solve(epochs.earlier(), within(150));
                for (int limitMs : new int[] {1, 10, 30, 50}) {
                    Solver.solve(epochs.later(), within(limitMs));
                    Solver.solve(epochs.later(), within(limitMs).withWarmStart(earlier.prices()));
                }
            }
        }
    }

    private static void large(long seed) {
        print(
                "Certified gap and time, in a heap of %d MB.%n",
                Runtime.getRuntime().maxMemory() >> 20);
        header("family", "10,000 x 50, 100 ms", "10,000 x 50, 250 ms", "100,000 x 100, 1 s", "100,000 x 100, 5 s");
        for (Family family : Family.values()) {
            Instance large = family.generate(10_000, 50, seed);
            String smaller = gapAndTime(large, 100) + " | " + gapAndTime(large, 250);
            Instance huge = family.generate(100_000, 100, seed);
            print("| %s | %s | %s | %s |", name(family), smaller, gapAndTime(huge, 1_000), gapAndTime(huge, 5_000));
        }
    }

    private static String gapAndTime(Instance instance, double limitMs) {
        Solution solution = Solver.solve(instance, within(limitMs));
        return String.format(Locale.ROOT, "%.4f%% in %.0f ms", 100 * (1 - solution.provenRatio()), millis(solution));
    }

    private static void warm(long seed) {
        print("Gap to the cold run's bound at 10,000 x 50, after 2%% of the requests changed; median of %d.%n", RUNS);
        header("family", "cold, 250 ms", "warm, 50 ms", "warm, 12.5 ms", "cold, 50 ms");
        for (Family family : Family.values()) {
            Epochs epochs = Epochs.of(family, 10_000, 50, CHANGED_SHARE, seed);
            Solution earlier = Solver.solve(epochs.earlier(), within(250));
            double boundBps = Solver.solve(epochs.later(), within(250)).upperBoundBps();
            print(
                    "| %s | %s | %s | %s | %s |",
                    name(family),
                    medians(epochs.later(), within(250), boundBps),
                    medians(epochs.later(), within(50).withWarmStart(earlier.prices()), boundBps),
                    medians(epochs.later(), within(12.5).withWarmStart(earlier.prices()), boundBps),
                    medians(epochs.later(), within(50), boundBps));
        }
    }

    private static String medians(Instance instance, SolveOptions options, double boundBps) {
        Solution[] runs = runs(run -> Solver.solve(instance, options.withSeed(run)));
        double gap = 1 - median(runs, Solution::throughputBps) / boundBps;
        return String.format(Locale.ROOT, "%.4f%% in %.0f ms", 100 * gap, median(runs, Main::millis));
    }

    private static void deadline(long seed) {
        print("The longest of %d solves in each family.%n", RUNS);
        header("size", "limit", "allowed", "longest");
        int[][] cases = {
            {200, 10, 1},
            {200, 10, 100},
            {1_000, 20, 10},
            {1_000, 20, 100},
            {10_000, 50, 10},
            {10_000, 50, 30},
            {10_000, 50, 100},
            {100_000, 100, 150},
            {100_000, 100, 500}
        };
        for (int[] each : cases) {
            double limitMs = each[2];
            double longestMs = 0;
            for (Family family : Family.values()) {
                Instance instance = family.generate(each[0], each[1], seed);
                for (Solution solution :
                        runs(run -> Solver.solve(instance, within(limitMs).withSeed(run)))) {
                    longestMs = Math.max(longestMs, millis(solution));
                }
            }
            print(
                    "| %,d x %d | %.0f ms | %.0f ms | %.1f ms |",
                    each[0], each[1], limitMs, 1.1 * limitMs + 10, longestMs);
        }
    }

    private static Solution[] runs(LongFunction<Solution> solve) {
        return LongStream.rangeClosed(1, RUNS).mapToObj(solve).toArray(Solution[]::new);
    }

    private static double median(Solution[] runs, ToDoubleFunction<Solution> figure) {
        return Arrays.stream(runs).mapToDouble(figure).sorted().toArray()[runs.length / 2];
    }

    private static SolveOptions within(double limitMs) {
        return SolveOptions.defaults().withTimeLimit(Duration.ofNanos((long) (limitMs * 1e6)));
    }

    private static double millis(Solution solution) {
        return solution.solveTime().toNanos() / 1e6;
    }

    private static String name(Family family) {
        return family.name().toLowerCase(Locale.ROOT);
    }

    private static void header(String... columns) {
        print("| %s |%n|%s", String.join(" | ", columns), " --- |".repeat(columns.length));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not worth a dependency.
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
