package ccn.bench.internal.online;

import ccn.input.internal.TextFiles;
import ccn.input.internal.instance.Family;
import ccn.input.internal.instance.InstanceReader;
import ccn.plot.internal.Chart;
import ccn.plot.internal.Figure;
import ccn.solver.Instance;
import ccn.solver.OnlineAllocator.Policy;
import ccn.solver.SolveOptions;
import ccn.solver.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the tables of docs/online.md, and draws its figure. */
@Command(
        name = "bench/run online",
        mixinStandardHelpOptions = true,
        description = "Compare the online policies. Exits with 1 if the price policy earns under 92%% of hindsight.",
        footer = {"%nExample:", "  bench/run online --plot docs/img/online.svg"})
public final class Main implements Callable<Integer> {
    private static final double TARGET_PERCENT = 92;
    private static final int WARM_UP_SECONDS = 30;
    private static final double LIGHT_COPIES = 0.25;
    private static final String HEADINGS = "| | first fit | prices | sampling |\n| --- | --: | --: | --: |";

    @Parameters(paramLabel = "FILE", description = "Instances to use instead of the five families at 1,000 x 20.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--seeds", description = "Instances per family. Default: 3.")
    private int seeds = 3;

    @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draw the results.")
    private @Nullable Path plot;

    @Option(
            names = "--latency",
            description = "Time the answers of a real coordinator instead; the target is 5 ms at p99.")
    private boolean latency;

    @Option(
            names = "--disk",
            paramLabel = "DIR",
            description = "Where --latency keeps its store. Default: this folder.")
    private Path disk = Path.of(".");

    private final Map<String, List<Case>> cases = new LinkedHashMap<>();
    private final List<Chart> charts = new ArrayList<>();

    /** No policy, and no solver that knew every request in advance, earns more than the bound. */
    private record Case(Instance instance, double boundBps) {
        static Case of(Instance instance) {
            SolveOptions options = SolveOptions.defaults()
                    .withThreads(1)
                    .withWorkBudget(10_000_000)
                    .withTimeLimit(Duration.ofHours(1));
            return new Case(instance, Solver.solve(instance, options).upperBoundBps());
        }
    }

    private Main() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main()).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (latency) {
            return Latency.compare(disk) ? 0 : 1;
        }
        files.forEach(file -> cases.put(file.toString(), List.of(Case.of(InstanceReader.read(file)))));
        for (Family family : files.isEmpty() ? Family.values() : new Family[0]) {
            cases.put(
                    name(family),
                    LongStream.rangeClosed(1, Math.max(1, seeds))
                            .mapToObj(seed -> Case.of(family.generate(1000, 20, seed)))
                            .toList());
        }
        boolean met = filling();
        churning("twice the spectrum asked for", 1);
        churning("half the spectrum asked for", LIGHT_COPIES);
        if (plot != null) {
            overTime(
                    cases.containsKey(name(Family.URBAN))
                            ? name(Family.URBAN)
                            : files.get(0).toString());
            TextFiles.write(plot, Figure.svg(2, charts));
        }
        return met ? 0 : 1;
    }

    private boolean filling() {
        System.out.println("\nRandom order, no departures: % of the hindsight bound, mean (worst).\n\n" + HEADINGS);
        double[][] percent = new double[Policy.values().length][cases.size()];
        boolean met = true;
        int row = 0;
        for (Map.Entry<String, List<Case>> entry : cases.entrySet()) {
            StringBuilder line = new StringBuilder("| " + entry.getKey());
            int column = 0;
            for (Policy policy : Policy.values()) {
                DoubleSummaryStatistics earned = entry.getValue().stream()
                        .mapToDouble(each -> 100 * Replay.filling(each.instance(), policy, 1) / each.boundBps())
                        .summaryStatistics();
                percent[column++][row] = earned.getAverage();
                line.append(String.format(Locale.ROOT, " | %.1f (%.1f)", earned.getAverage(), earned.getMin()));
                met &= policy != Policy.PRICES || earned.getMin() >= TARGET_PERCENT;
            }
            System.out.println(line + " |");
            row++;
        }
        bars("Random order, no departures", "% of the hindsight bound", percent);
        return met;
    }

    private void churning(String load, double copies) {
        System.out.println("\nArrivals and departures, " + load + ": Mbit/s on the air.\n\n" + HEADINGS);
        Policy[] policies = Policy.values();
        double[][] mbps = new double[policies.length][cases.size()];
        int row = 0;
        for (Map.Entry<String, List<Case>> entry : cases.entrySet()) {
            StringBuilder line = new StringBuilder("| " + entry.getKey());
            for (int k = 0; k < policies.length; k++) {
                double[] bps = Replay.churning(entry.getValue().get(0).instance(), policies[k], copies, 1);
                mbps[k][row] =
                        Arrays.stream(bps).skip(WARM_UP_SECONDS).average().orElseThrow() / 1e6;
                line.append(String.format(Locale.ROOT, " | %.0f", mbps[k][row]));
            }
            System.out.println(line + " |");
            row++;
        }
        bars("With departures, " + load, "throughput (Mbit/s)", mbps);
    }

    private void overTime(String name) {
        Chart chart = new Chart("From empty, twice the spectrum asked for (" + name + ")")
                .x("time (s)")
                .y("throughput (Mbit/s)");
        double[] seconds =
                IntStream.rangeClosed(1, Replay.SECONDS).asDoubleStream().toArray();
        Instance instance = cases.getOrDefault(name, List.of()).get(0).instance();
        for (Policy policy : Policy.values()) {
            chart.line(
                    name(policy),
                    seconds,
                    Arrays.stream(Replay.churning(instance, policy, 1, 1))
                            .map(bps -> bps / 1e6)
                            .toArray());
        }
        charts.add(chart);
    }

    private void bars(String title, String unit, double[][] byPolicy) {
        Chart chart = new Chart(title).y(unit).categories(cases.keySet().toArray(String[]::new));
        int row = 0;
        for (Policy policy : Policy.values()) {
            chart.bars(name(policy), byPolicy[row++]);
        }
        charts.add(chart);
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
