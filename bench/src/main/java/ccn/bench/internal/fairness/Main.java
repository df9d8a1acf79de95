package ccn.bench.internal.fairness;

import ccn.coordinator.internal.model.Fairness;
import ccn.plot.internal.Chart;
import ccn.plot.internal.Figure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints throughput, fairness and retunes across the fairness setting, and plots them. */
@Command(name = "bench/run fairness", mixinStandardHelpOptions = true)
public final class Main implements Callable<Integer> {
    private static final double[] LEVELS = {0, Fairness.DEFAULTS.level(), 0.05, 0.1, 0.25, 0.5, 0.75, 1};

    @Option(names = "--epochs", description = "Epochs at each level (default: ${DEFAULT-VALUE}).")
    private int epochs = 600;

    @Option(names = "--seed", description = "Places the radios (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Option(names = "--plot", description = "Writes the plot to this SVG file.")
    private @Nullable Path plot;

    private Main() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main()).execute(args));
    }

    @Override
    public Integer call() throws IOException {
        List<Trial> trials = Arrays.stream(LEVELS)
                .mapToObj(level -> Trial.run(level, epochs, seed))
                .toList();
        double mostBps = trials.get(0).throughputBps();
        System.out.println("| level | Mbit/s | of level 0 | Jain | longest wait | retunes | admissions |");
        System.out.println("| ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        for (Trial trial : trials) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f | %.1f%% | %.3f | %d | %.1f | %.1f |%n",
                    trial.level(),
                    trial.throughputBps() / 1e6,
                    100 * trial.throughputBps() / mostBps,
                    trial.jain(),
                    trial.longestWait(),
                    trial.retunes(),
                    trial.admissions());
        }
        if (plot != null) {
            Files.writeString(plot, figure(trials));
        }
        return 0;
    }

    private static String figure(List<Trial> trials) {
        double[] jain = column(trials, Trial::jain);
        double[] mbps = column(trials, trial -> trial.throughputBps() / 1e6);
        return Figure.svg(
                2,
                new Chart("Throughput against fairness")
                        .x("Jain's index of time served")
                        .y("Mbit/s")
                        .lineWithMarkers("levels 0 to 1", jain, mbps)
                        .markers("the default", new double[] {jain[1]}, new double[] {mbps[1]}),
                new Chart("Changes in an epoch, among 300 radios")
                        .x("level")
                        .y("radios")
                        .lineWithMarkers("retunes", LEVELS, column(trials, Trial::retunes))
                        .lineWithMarkers("admissions", LEVELS, column(trials, Trial::admissions)));
    }

    private static double[] column(List<Trial> trials, ToDoubleFunction<Trial> figure) {
        return trials.stream().mapToDouble(figure).toArray();
    }
}
