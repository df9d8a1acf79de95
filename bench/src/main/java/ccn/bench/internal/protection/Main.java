package ccn.bench.internal.protection;

import ccn.input.internal.TextFiles;
import ccn.input.internal.instance.Family;
import ccn.input.internal.instance.Uncertainty;
import ccn.plot.internal.Chart;
import ccn.plot.internal.Figure;
import ccn.solver.Instance;
import ccn.solver.Protection;
import ccn.solver.Request;
import ccn.solver.Solution;
import ccn.solver.SolveOptions;
import ccn.solver.Solver;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the tables of docs/uncertainty.md, and draws its figure. */
@Command(
        name = "bench/run protection",
        mixinStandardHelpOptions = true,
        description = "Measure chance and robust protection. Exits with 1 if a target is missed.",
        footer = {"%nExample:", "  bench/run protection --plot docs/img/protection.svg"})
public final class Main implements Callable<Integer> {
    private static final double EPSILON = 0.01;
    private static final int DRAWS = 100_000;
    private static final double MEGA = 1e6;
    private static final Duration EPOCH = Duration.ofSeconds(1);
    private static final Duration WITHIN_EPOCH = Duration.ofMillis(500);
    /** For the tables that are not about speed. */
    private static final SolveOptions REPEATABLE =
            within(Duration.ofHours(1)).withThreads(1).withWorkBudget(20_000_000);

    enum Part {
        EPOCH,
        BASELINES,
        RISK,
        GAMMA
    }

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description = "Some of epoch, baselines, risk and gamma.")
    private Set<Part> parts = EnumSet.allOf(Part.class);

    @Option(names = "--seed", description = "Seeds the instances. Default: 1.")
    private long seed = 1;

    @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draw the results.")
    private @Nullable Path plot;

    private final List<Chart> charts = new ArrayList<>();
    private boolean missed;

    private Main() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() {
        for (Part part : parts) {
            switch (part) {
                case EPOCH -> epoch();
                case BASELINES -> baselines();
                case RISK -> risk();
                case GAMMA -> gamma();
            }
        }
        if (plot != null) {
            TextFiles.write(plot, Figure.svg(2, charts));
        }
        return missed ? 1 : 0;
    }

    private void epoch() {
        print("%n1,000 x 20, 8 dB, epsilon 0.01, a limit of 500 ms. The first row is the JVM's first solve.%n");
        print("| family | ms | Mbit/s | proven share of the optimum |%n| --- | --: | --: | --: |");
        for (Family family : Family.values()) {
            Solution solution = Solver.solve(chance(family, 1000, 20, 8, EPSILON), within(WITHIN_EPOCH));
            print(
                    "| %s | %d | %.0f | %.0f%% |%s",
                    name(family),
                    solution.solveTime().toMillis(),
                    solution.throughputBps() / MEGA,
                    100 * solution.provenRatio(),
                    unless(solution.solveTime().compareTo(EPOCH) < 0));
        }
    }

    private void baselines() {
        print("%n300 x 8, epsilon 0.01, 2 s for each method, in Mbit/s.%n");
        print("| family | shadowing | chance | padding | move list |%n| --- | --: | --: | --: | --: |");
        SolveOptions options = within(Duration.ofSeconds(2));
        Family[] families = Family.values();
        for (int db : new int[] {4, 8}) {
            double[][] mbps = new double[3][families.length];
            for (int k = 0; k < families.length; k++) {
                Instance instance = chance(families[k], 300, 8, db, EPSILON);
                Solution solution = Solver.solve(instance, options);
                mbps[0][k] = solution.throughputBps() / MEGA;
                mbps[1][k] = Baselines.padding(instance, EPSILON, options) / MEGA;
                mbps[2][k] = Baselines.moveList(instance, options) / MEGA;
                print(
                        "| %s | %d dB | %.1f | %.1f | %.1f |%s",
                        name(families[k]),
                        db,
                        mbps[0][k],
                        mbps[1][k],
                        mbps[2][k],
                        solution.upperBoundBps() == 0
                                ? " no link is safe even alone"
                                : unless(mbps[0][k] > Math.max(mbps[1][k], mbps[2][k])));
            }
            charts.add(new Chart("300 x 8, epsilon 0.01, " + db + " dB of shadowing")
                    .y("throughput (Mbit/s)")
                    .categories(Arrays.stream(families).map(Main::name).toArray(String[]::new))
                    .bars("chance", mbps[0])
                    .bars("padding", mbps[1])
                    .bars("move list", mbps[2]));
        }
    }

    private void risk() {
        print("%nurban, 1,000 x 20: how often the worst band is over its limit in 100,000 draws.%n");
        print(
                "| shadowing | epsilon | worst band | Mbit/s | worst band when solved as nominal |%n| --: | --: | --: | --: | --: |");
        double[] epsilons = {0.001, 0.01, 0.05};
        Solution nominal = Solver.solve(Family.URBAN.generate(1000, 20, seed), REPEATABLE);
        Chart chart = new Chart("What epsilon costs (urban, 1,000 x 20)")
                .x("epsilon")
                .y("% of nominal throughput")
                .logX()
                .yRange(0, 100);
        for (int db : new int[] {4, 8, 12}) {
            double unprotected = worstRisk(chance(Family.URBAN, 1000, 20, db, EPSILON), nominal);
            double[] percent = new double[epsilons.length];
            for (int k = 0; k < epsilons.length; k++) {
                Instance instance = chance(Family.URBAN, 1000, 20, db, epsilons[k]);
                Solution solution = Solver.solve(instance, REPEATABLE);
                double risk = worstRisk(instance, solution);
                percent[k] = 100 * solution.throughputBps() / nominal.throughputBps();
                // Four standard errors, since this is the worst of 180 bands that each sit near epsilon.
                print(
                        "| %d dB | %s | %.5f | %.0f | %.3f |%s",
                        db,
                        epsilons[k],
                        risk,
                        solution.throughputBps() / MEGA,
                        unprotected,
                        unless(risk <= epsilons[k] + 4 * Math.sqrt(epsilons[k] / DRAWS)));
            }
            chart.lineWithMarkers(db + " dB", epsilons, percent);
        }
        charts.add(chart);
    }

    private void gamma() {
        print("%nquiet, 1,000 x 20, errors of 6 dB.%n");
        print("| gamma | Mbit/s | proven share of the optimum |%n| --: | --: | --: |");
        Instance instance = Uncertainty.withErrors(Family.QUIET.generate(1000, 20, seed), 3);
        double[] gammas = {0, 1, 2, 5, 10, 20, Double.POSITIVE_INFINITY};
        String[] labels = Arrays.stream(gammas)
                .mapToObj(gamma -> Double.isFinite(gamma) ? Long.toString((long) gamma) : "all")
                .toArray(String[]::new);
        double[] mbps = new double[gammas.length];
        for (int k = 0; k < gammas.length; k++) {
            Solution solution =
                    Solver.solve(Uncertainty.withProtection(instance, new Protection.Robust(gammas[k])), REPEATABLE);
            mbps[k] = solution.throughputBps() / MEGA;
            print("| %s | %.0f | %.0f%% |", labels[k], mbps[k], 100 * solution.provenRatio());
        }
        charts.add(new Chart("What gamma costs (quiet, errors of 6 dB)")
                .x("gamma")
                .y("% of nominal throughput")
                .yRange(0, 100)
                .categories(labels)
                .bars(
                        "robust",
                        Arrays.stream(mbps).map(each -> 100 * each / mbps[0]).toArray()));
    }

    private Instance chance(Family family, int requests, int bands, double shadowingDb, double epsilon) {
        return Uncertainty.withProtection(
                Uncertainty.withShadowing(family.generate(requests, bands, seed), shadowingDb),
                new Protection.Chance(epsilon));
    }

    /** By plain sampling, which shares nothing with the solver's verifier. */
    private static double worstRisk(Instance instance, Solution solution) {
        SplittableRandom random = new SplittableRandom(1);
        int mostExceeded = 0;
        for (int j = 0; j < instance.bands().size(); j++) {
            int band = j;
            Request[] placed = IntStream.range(0, instance.requests().size())
                    .filter(i -> solution.bandOf(i) == band)
                    .mapToObj(instance.requests()::get)
                    .toArray(Request[]::new);
            int exceeded = 0;
            for (int draw = 0; draw < DRAWS; draw++) {
                double heardMw = 0;
                for (Request request : placed) {
                    heardMw += request.interferenceMw(j)
                            * Math.exp(Math.log(10) / 10 * request.shadowingDb() * random.nextGaussian());
                }
                exceeded += heardMw > instance.bands().get(j).interferenceLimitMw() ? 1 : 0;
            }
            mostExceeded = Math.max(mostExceeded, exceeded);
        }
        return (double) mostExceeded / DRAWS;
    }

    private String unless(boolean met) {
        missed |= !met;
        return met ? "" : " MISSED";
    }

    private static SolveOptions within(Duration limit) {
        return SolveOptions.defaults().withTimeLimit(limit);
    }

    private static String name(Family family) {
        return family.name().toLowerCase(Locale.ROOT);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not a dependency.
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
