package ccn.cli.internal.solve;

import ccn.cli.internal.JsonLines;
import ccn.cli.internal.Table;
import ccn.input.internal.InputException;
import ccn.input.internal.TextFiles;
import ccn.solver.Algorithm;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Repeats the paper's experiment. */
@Command(
        name = "experiment",
        description = "Repeat the experiment of Song, Zhang and Fang.",
        footer = {"%nExample:", "  ccn experiment --runs 1000 --plot figure2.svg"})
@SuppressWarnings("NullAway.Init")
public final class ExperimentCommand implements Callable<Integer> {
    private static final int MAX_RUNS = 1_000_000;
    private static final int BAR_WIDTH = 76;
    private static final List<Algorithm> SOLVERS =
            List.of(Algorithm.EXACT, Algorithm.GREEDY, Algorithm.GUARANTEED, Algorithm.AUTO);
    private static final Map<Algorithm, Double> PAPER_MBPS = Map.of(Algorithm.EXACT, 102.53, Algorithm.GREEDY, 94.6);

    @Spec
    private CommandSpec spec;

    @Option(names = "--runs", paramLabel = "N", description = "Random networks to solve. Default: 1000.")
    private int runs = 1000;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same results. Default: 1.")
    private long seed = 1;

    @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draw the paper's figure 2.")
    private @Nullable Path plot;

    @Option(names = "--json", description = "Print the results as one JSON object.")
    private boolean json;

    @Override
    public Integer call() {
        if (runs < 1 || runs > MAX_RUNS) {
            throw new InputException("--runs must be from 1 to " + MAX_RUNS + ", not " + runs);
        }
        Experiment experiment = runWithProgress(spec.commandLine().getErr());
        // The results come first, so that a plot that cannot be written does not lose them.
        if (json) {
            JsonLines.print(spec.commandLine().getOut(), asJson(experiment));
        } else {
            print(experiment, spec.commandLine().getOut());
        }
        if (plot != null) {
            TextFiles.write(plot, experiment.figure().toSvg());
        }
        return ExitCode.OK;
    }

    private Experiment runWithProgress(PrintWriter err) {
        try (ProgressBar bar = new ProgressBarBuilder()
                .setTaskName("runs")
                .setInitialMax(runs)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(new DelegatingProgressBarConsumer(
                        line -> err.append('\r').append(line).flush(), BAR_WIDTH))
                .build()) {
            return new Experiment(runs, seed, bar::step);
        } finally {
            err.println();
        }
    }

    private Map<String, Object> asJson(Experiment experiment) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("runs", runs);
        fields.put("seed", seed);
        for (Algorithm solver : SOLVERS) {
            fields.put(name(solver) + "_mean_mbps", experiment.meanMbps(solver));
            fields.put(name(solver) + "_standard_error_mbps", experiment.standardErrorMbps(solver));
            fields.put(name(solver) + "_optimal_share", 1 - experiment.shareOfRunsBelow(solver, 1));
            fields.put(name(solver) + "_below_half_share", experiment.shareOfRunsBelow(solver, 0.5));
            fields.put(name(solver) + "_worst_ratio", experiment.worstRatio(solver));
            if (PAPER_MBPS.containsKey(solver)) {
                fields.put("paper_" + name(solver) + "_mean_mbps", PAPER_MBPS.get(solver));
            }
        }
        return fields;
    }

    private void print(Experiment experiment, PrintWriter out) {
        out.println("Five radios and four bands, " + runs + " runs, seed " + seed + ". Throughput in Mbit/s.");
        out.println();
        Table table = new Table("solver", "mean", "std error", "paper", "optimal in", "below half in", "worst run");
        for (Algorithm solver : SOLVERS) {
            table.add(
                    name(solver),
                    String.format(Locale.ROOT, "%6.2f", experiment.meanMbps(solver)),
                    String.format(Locale.ROOT, "%.2f", experiment.standardErrorMbps(solver)),
                    PAPER_MBPS.containsKey(solver) ? String.valueOf(PAPER_MBPS.get(solver)) : "",
                    percent(1 - experiment.shareOfRunsBelow(solver, 1)),
                    percent(experiment.shareOfRunsBelow(solver, 0.5)),
                    percent(experiment.worstRatio(solver)) + " of exact");
        }
        table.print(out);
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%5.1f%%", 100 * share);
    }

    private static String name(Algorithm solver) {
        return solver.name().toLowerCase(Locale.ROOT);
    }
}
