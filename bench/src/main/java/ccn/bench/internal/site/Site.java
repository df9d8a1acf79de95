package ccn.bench.internal.site;

import ccn.cli.internal.sim.DemoPlan;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A coordinator with the demo's 50 bands and a data folder, and a simulator that loads it until it is stopped. */
public final class Site implements AutoCloseable {
    private static final int BANDS = 50;
    /** A coordinator warms itself up for this long, unless a radio comes first. */
    private static final long WARM_UP_MILLIS = 3000;

    public final Child simulator;

    private final Path folder;
    private final List<String> javaOptions;
    private Child coordinator;
    private JsonNode addresses;

    /** The config is added to the demo's, and the flags go to the simulator. */
    public Site(Path parent, String heap, String config, int radios, String... flags)
            throws IOException, InterruptedException {
        folder = Files.createTempDirectory(parent, "site");
        javaOptions = List.of(launcherOptions("daemon"), "-Xmx" + heap, "-XX:+ExitOnOutOfMemoryError");
        Files.writeString(folder.resolve("ccn.yaml"), config + "\nlogs: {level: warn}\n" + DemoPlan.yaml(BANDS));
        coordinator = serve("0");
        addresses = coordinator.nextLine();
        Thread.sleep(WARM_UP_MILLIS);
        List<String> arguments = new ArrayList<>(List.of(
                "sim",
                "--connect",
                addresses.get("control_address").asText(),
                "--radios",
                String.valueOf(radios),
                "--duration",
                "1h"));
        arguments.addAll(List.of(flags));
        simulator = new Child(folder, List.of(launcherOptions("sim")), arguments);
    }

    private static String launcherOptions(String kind) {
        return "@" + Path.of(System.getProperty("ccn.root"), "src", "archive", kind + ".options");
    }

    private Child serve(String port) throws IOException {
        return new Child(
                folder,
                javaOptions,
                List.of(
                        "serve",
                        "--config",
                        folder.resolve("ccn.yaml").toString(),
                        "--data-dir",
                        folder.resolve("data").toString(),
                        "--control-port",
                        port,
                        "--http-port",
                        "0",
                        "--assume-silent"));
    }

    /** Long enough for every client to give its connection up, and short enough for the leases to last. */
    public void freeze(Duration time) throws IOException, InterruptedException {
        coordinator.signal("STOP");
        Thread.sleep(time.toMillis());
        coordinator.signal("CONT");
    }

    /** Kills the coordinator and starts another on its port. Returns the seconds until that one listens. */
    public double restart() throws IOException {
        long startNanos = System.nanoTime();
        coordinator.close();
        coordinator = serve(addresses.get("control_port").asText());
        addresses = coordinator.nextLine();
        return (System.nanoTime() - startNanos) / 1e9;
    }

    /** The sum over the series whose lines start like this. */
    public double metric(String prefix) throws IOException {
        try (InputStream body = URI.create(addresses.get("http_url").asText())
                .resolve("/metrics")
                .toURL()
                .openStream()) {
            return new String(body.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(prefix))
                    .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                    .reduce(Double::sum)
                    .orElseThrow(() -> new IOException("no metric " + prefix));
        }
    }

    public double liveHeapMb() throws IOException {
        return coordinator.liveHeapBytes() / 1e6;
    }

    public double cpuSeconds() {
        return coordinator.cpuSeconds();
    }

    public double diskMb() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("data"))) {
            return files.mapToLong(file -> file.toFile().length()).sum() / 1e6;
        }
    }

    @Override
    public void close() {
        simulator.close();
        coordinator.close();
    }
}
