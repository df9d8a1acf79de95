package ccn.bench.internal.solvers;

import ccn.bench.internal.solvers.Report.Column;
import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import ccn.input.internal.TextFiles;
import ccn.input.internal.Units;
import ccn.input.internal.instance.Family;
import ccn.solver.Instance;
import ccn.solver.Protection;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code bench/run solvers}. */
@Command(
        name = "bench/run solvers",
        description = "Runs our solvers, CP-SAT and SCIP side by side, and writes solvers.md and solvers.svg.",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  bench/run solvers --sizes 30x4,200x10 --families urban --peer-limits 1s",
            "  bench/run solvers instances/ --solvers exact --reference optima.csv"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class Main implements Callable<Integer> {
    /** Building a larger model takes the peers seconds, so they run only under their longest limit. */
    private static final long LARGE_PAIRS = 100_000;

    private static final Duration QUICK = Duration.ofMillis(100);
    private static final int RUNS_OF_A_QUICK_PROOF = 5;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "PATH",
            description = "Instance files or folders of them. With none, instances are generated.")
    private List<Path> paths;

    @Option(
            names = "--sizes",
            split = ",",
            paramLabel = "NxM",
            defaultValue = "30x4,60x5,200x10,1000x20,10000x50",
            description = "Requests and bands to generate.")
    private List<String> sizes;

    @Option(
            names = "--families",
            split = ",",
            paramLabel = "NAME",
            defaultValue = "correlated,flat,multiband,quiet,urban",
            description = "Families to generate.")
    private List<Family> families;

    @Option(
            names = "--seeds",
            split = ",",
            paramLabel = "S",
            defaultValue = "1",
            description = "Seeds to generate from.")
    private List<Long> seeds;

    @Option(
            names = "--only",
            paramLabel = "REGEX",
            defaultValue = ".",
            description = "Only rows whose names contain this.")
    private Pattern only;

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            defaultValue = "greedy,guaranteed,auto,exact,cpsat,scip",
            description = "Solvers to run.")
    private List<Entrant> entrants;

    @Option(
            names = "--limits",
            split = ",",
            paramLabel = "D",
            defaultValue = "10ms,100ms,1s",
            description = "Time limits of auto.")
    private List<Duration> limits;

    @Option(
            names = "--exact-limit",
            paramLabel = "D",
            defaultValue = "2s",
            description = "Time limit of our other solvers.")
    private Duration exactLimit;

    @Option(
            names = "--peer-limits",
            split = ",",
            paramLabel = "D",
            defaultValue = "1s,10s",
            description = "Time limits of CP-SAT and SCIP.")
    private List<Duration> peerLimits;

    @Option(
            names = "--peer-total",
            paramLabel = "D",
            defaultValue = "6m",
            description = "The peers start no more runs once they have taken this long, model building included.")
    private Duration peerTimeLeft;

    @Option(names = "--threads", paramLabel = "N", description = "Threads for each solver that can use them.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--warm-up",
            paramLabel = "D",
            defaultValue = "8s",
            description = "How long to warm the JVM, on other instances.")
    private Duration warmUp;

    @Option(names = "--reference", paramLabel = "CSV", description = "Known throughputs to show beside the results.")
    private List<Path> referenceFiles;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write.")
    private Path out = Path.of(System.getProperty("ccn.root", "."), "bench", "target");

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(Duration.class, Units::duration)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof InputException)) {
                        throw failure;
                    }
                    command.getErr().println(command.getCommandName() + ": " + failure.getMessage());
                    return ExitCode.USAGE;
                });
    }

    @Override
    public Integer call() {
        List<Source> sources = sources();
        if (sources.isEmpty() || threads < 1) {
            throw new InputException(threads < 1 ? "--threads must be at least 1" : "there is no instance to run");
        }
        References references = new References();
        if (referenceFiles != null) {
            referenceFiles.forEach(references::read);
        }
        createOut();
        List<Column> columns = columns();
        warmUp();
        List<Row> rows = new ArrayList<>();
        for (Source source : sources) {
            Instance instance = source.instance().get();
            List<Result> results = run(source.name(), instance, columns);
            rows.add(new Row(
                    source.name(),
                    instance.requests().size(),
                    instance.bands().size(),
                    results,
                    references.of(source.name())));
            // After every row, so that a run that is stopped early still leaves its results.
            TextFiles.write(out.resolve("solvers.md"), Report.markdown(rows, columns));
            TextFiles.write(out.resolve("solvers.svg"), QualityPlot.svg(rows, columns));
        }
        PrintWriter stdout = spec.commandLine().getOut();
        stdout.print(Report.markdown(rows, columns));
        stdout.flush();
        spec.commandLine().getErr().println("wrote solvers.md and solvers.svg in " + out);
        return rows.stream().anyMatch(Row::breaksOurBound) ? ExitCode.SOFTWARE : ExitCode.OK;
    }

    private List<Source> sources() {
        List<Source> sources = new ArrayList<>();
        if (paths != null) {
            paths.forEach(path -> sources.addAll(Source.at(path)));
        } else {
            for (String size : sizes) {
                families.forEach(family -> seeds.forEach(seed -> sources.add(Source.generated(family, size, seed))));
            }
        }
        return sources.stream()
                .filter(source -> only.matcher(source.name()).find())
                .toList();
    }

    private List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        for (Entrant entrant : entrants.stream().distinct().sorted().toList()) {
            List<Duration> own = entrant.isPeer() ? peerLimits : entrant == Entrant.AUTO ? limits : List.of(exactLimit);
            own.stream().distinct().sorted().forEach(limit -> columns.add(new Column(entrant, limit)));
        }
        return columns;
    }

    private void createOut() {
        try {
            Files.createDirectories(out);
        } catch (IOException failure) {
            throw TextFiles.cannotWrite(out, failure);
        }
    }

    private void warmUp() {
        int[][] shapes = {{30, 4}, {60, 5}, {300, 1}, {200, 10}, {2000, 20}, {10_000, 50}};
        long startNanos = System.nanoTime();
        for (int turn = 0; System.nanoTime() - startNanos < warmUp.toNanos(); turn++) {
            int[] shape = shapes[turn % shapes.length];
            Family family = families.get(turn / shapes.length % families.size());
            Instance instance = family.generate(shape[0], shape[1], -1L - turn);
            for (Entrant entrant : entrants) {
                if (!entrant.isPeer() || turn == 0) {
                    entrant.run(instance, Duration.ofMillis(30 + shape[0] / 100), threads);
                }
            }
        }
    }

    private List<Result> run(String name, Instance instance, List<Column> columns) {
        boolean large = (long) instance.requests().size() * instance.bands().size() > LARGE_PAIRS;
        boolean nominal = instance.bands().stream().allMatch(band -> band.protection() instanceof Protection.Nominal);
        Duration longest = peerLimits.stream().max(Comparator.naturalOrder()).orElseThrow();
        List<Result> results = new ArrayList<>();
        for (Column column : columns) {
            boolean proved =
                    results.stream().anyMatch(result -> result.entrant() == column.entrant() && result.isOptimal());
            boolean peer = column.entrant().isPeer();
            boolean peerRuns = nominal
                    && peerTimeLeft.compareTo(Duration.ZERO) > 0
                    && (!large || column.limit().equals(longest));
            if (!proved && (!peer || peerRuns)) {
                long startNanos = System.nanoTime();
                Result result = measure(instance, column);
                peerTimeLeft = peerTimeLeft.minusNanos(peer ? System.nanoTime() - startNanos : 0);
                results.add(result);
                spec.commandLine()
                        .getErr()
                        .println(String.format(
                                Locale.ROOT,
                                "%-26s %-13s %,18.0f bit/s %,10.2f ms %s",
                                SafeText.line(name),
                                column.title(),
                                result.throughputBps(),
                                result.millis(),
                                result.status().name().toLowerCase(Locale.ROOT)));
            }
        }
        return results;
    }

    /** One timing of a few milliseconds is mostly noise, so a quick proof counts as the median of several. */
    private Result measure(Instance instance, Column column) {
        List<Result> runs = new ArrayList<>(List.of(column.entrant().run(instance, column.limit(), threads)));
        boolean quick = runs.get(0).isOptimal() && runs.get(0).took().compareTo(QUICK) < 0;
        while (quick && runs.size() < RUNS_OF_A_QUICK_PROOF) {
            runs.add(column.entrant().run(instance, column.limit(), threads));
        }
        runs.sort(Comparator.comparing(Result::took));
        return runs.get(runs.size() / 2);
    }
}
