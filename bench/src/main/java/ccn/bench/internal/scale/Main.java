package ccn.bench.internal.scale;

import ccn.bench.internal.site.Site;
import ccn.cli.internal.sim.TemporaryFolder;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the table of docs/scale.md, a row at a time. */
@Command(name = "bench/run scale", mixinStandardHelpOptions = true)
public final class Main implements Callable<Integer> {
    private static final int RADIOS = 10_000;
    private static final String[] A_CONNECTION_EACH = {"--radios-per-connection", "1"};

    enum Part {
        STEADY,
        COLD,
        RECONNECT,
        RESTART,
        GATEWAYS,
        HEARTBEATS,
        CHURN
    }

    /** What a coordinator spends on some radios once they have all joined. */
    private record Cost(double epochMs, double cores, double heapMb, JsonNode summary) {}

    @Parameters(description = "Some of ${COMPLETION-CANDIDATES} (default: all, about half an hour).")
    private List<Part> parts = List.of(Part.values());

    @Option(names = "--minutes", description = "Of churn, at most 55 (default: ${DEFAULT-VALUE}).")
    private int minutes = 20;

    @Option(names = "--churn-radios", description = "How many churn (default: ${DEFAULT-VALUE}).")
    private int churnRadios = RADIOS;

    @Option(names = "--epoch", description = "Of the runs behind gateways (default: ${DEFAULT-VALUE}).")
    private String epoch = "5s";

    private Main() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        System.out.println("| work | measured |\n| --- | --- |");
        try (TemporaryFolder folder = TemporaryFolder.create()) {
            for (Part part : parts) {
                switch (part) {
                    case STEADY -> hold(folder.path(), "from 30 s to 75 s", 30, 75);
                    case COLD -> hold(folder.path(), "in the first 20 s", 0, 20);
                    case RECONNECT -> reconnect(folder.path());
                    case RESTART -> restart(folder.path());
                    case GATEWAYS -> gateways(folder.path());
                    case HEARTBEATS -> {}
                    case CHURN -> churn(folder.path());
                }
            }
        }
        if (parts.contains(Part.HEARTBEATS)) {
            // It prints a table of its own and ends the process, so it comes last.
            System.out.println();
            ccn.bench.internal.heartbeats.Main.main(new String[0]);
        }
        return 0;
    }

    /** Latencies and throughput count from the end of the warm-up. Safety counts from the start. */
    private static void hold(Path folder, String title, int warmUpSeconds, int seconds)
            throws IOException, InterruptedException {
        try (Site site = new Site(
                folder, "256m", "", RADIOS, "--radios-per-connection", "1", "--warm-up", warmUpSeconds + "s")) {
            site.simulator.awaitSeconds(seconds);
            JsonNode summary = site.simulator.summary();
            row("10,000 radios, a connection each, a heap of 256 MB, " + title, safety(summary));
            row("... epoch closes -> radio has its answer, p99", number(summary, "decision_p99_ms") + " ms");
            row("... deciding report sent -> radio has stopped, p99", number(summary, "vacate_p99_ms") + " ms");
            row("... planned throughput really on the air", onAir(summary));
        }
    }

    private static void reconnect(Path folder) throws IOException, InterruptedException {
        try (Site site = new Site(folder, "256m", "", RADIOS, A_CONNECTION_EACH)) {
            site.simulator.awaitSeconds(24);
            site.freeze(Duration.ofMillis(2600));
            site.simulator.awaitSeconds(36);
            long accepted = Math.round(site.metric("ccn_connections_accepted_total"));
            JsonNode summary = site.simulator.summary();
            row(
                    "all 10,000 reconnect at once, after a freeze of 2.6 s",
                    "all served " + round(summary.get("resume_ms").asDouble() / 1e3) + " s after the freeze began; "
                            + accepted + " connections in all; " + safety(summary));
        }
    }

    private static void restart(Path folder) throws IOException, InterruptedException {
        try (Site site = new Site(folder, "256m", "", RADIOS, A_CONNECTION_EACH)) {
            site.simulator.awaitSeconds(18);
            double downSeconds = site.restart();
            site.simulator.awaitSeconds(35);
            JsonNode summary = site.simulator.summary();
            row(
                    "the same after `kill -9`, to a cold JVM",
                    "all served " + round(summary.get("resume_ms").asDouble() / 1e3)
                            + " s after the kill, of which the restart took " + round(downSeconds) + " s; "
                            + safety(summary));
        }
    }

    private void gateways(Path folder) throws IOException, InterruptedException {
        Cost small = cost(folder, RADIOS);
        Cost large = cost(folder, 10 * RADIOS);
        row(
                "100,000 radios behind gateways, " + epoch + " epochs",
                safety(large.summary) + "; " + onAir(large.summary) + " of the plan on the air");
        row("... mean time of an epoch, against 10,000", ratio(large.epochMs, small.epochMs, "ms"));
        row("... processor, against 10,000", ratio(100 * large.cores, 100 * small.cores, "% of a core"));
        row("... live heap, against 10,000", ratio(large.heapMb, small.heapMb, "MB"));
    }

    private Cost cost(Path folder, int radios) throws IOException, InterruptedException {
        try (Site site =
                new Site(folder, "1g", "timers: {epoch: " + epoch + "}", radios, "--radios-per-connection", "1000")) {
            site.simulator.awaitSeconds(25);
            long startNanos = System.nanoTime();
            double cpuSeconds = -site.cpuSeconds();
            double epochSeconds = -site.metric("ccn_epoch_seconds_sum");
            double epochs = -site.metric("ccn_epoch_seconds_count");
            site.simulator.awaitSeconds(55);
            double cores = (cpuSeconds + site.cpuSeconds()) / ((System.nanoTime() - startNanos) / 1e9);
            double epochMs = 1e3
                    * (epochSeconds + site.metric("ccn_epoch_seconds_sum"))
                    / (epochs + site.metric("ccn_epoch_seconds_count"));
            double heapMb = site.liveHeapMb();
            return new Cost(epochMs, cores, heapMb, site.simulator.summary());
        }
    }

    private void churn(Path folder) throws IOException, InterruptedException {
        try (Site site = new Site(
                folder, "256m", "store: {audit: {max_age: 1m}}", churnRadios, "--radios-per-connection", "100")) {
            int samples = 5;
            for (int sample = 1; sample <= samples; sample++) {
                double minute = (double) minutes * sample / samples;
                site.simulator.awaitSeconds(60 * minute);
                row(
                        churnRadios + " radios behind gateways, with a retention of 1 minute, at minute "
                                + round(minute),
                        "live heap " + round(site.liveHeapMb()) + " MB, disk " + round(site.diskMb()) + " MB");
            }
            JsonNode summary = site.simulator.summary();
            row("... over the whole run", number(summary, "grants") + " grants; " + safety(summary));
        }
    }

    private static String safety(JsonNode summary) {
        return number(summary, "joined") + " joined, " + number(summary, "violations") + " violations, "
                + number(summary, "leases_lost") + " leases lost";
    }

    private static String onAir(JsonNode summary) {
        return round(100
                        * summary.get("delivered_bps").asDouble()
                        / summary.get("planned_bps").asDouble()) + "%";
    }

    private static String ratio(double large, double small, String unit) {
        return round(large) + " against " + round(small) + " " + unit + ": " + round(large / small) + " times";
    }

    private static String number(JsonNode summary, String key) {
        JsonNode value = summary.get(key);
        return value.isFloatingPointNumber() ? round(value.asDouble()) : value.asText();
    }

    private static String round(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }

    private static void row(String work, String measured) {
        System.out.println("| " + work + " | " + measured + " |");
    }
}
