package ccn.systemtests.sdr;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.cli.internal.Ccn;
import ccn.coordinator.internal.config.ConfigReader;
import ccn.coordinator.internal.config.Overrides;
import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.daemon.Daemon;
import ccn.coordinator.internal.view.RadioView;
import ccn.coordinator.internal.view.ZoneView;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** A real coordinator in this process, and the agents and tools around it in processes of their own. */
final class Site implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("ccn.root"));
    static final Duration PATIENCE = Duration.ofSeconds(60);
    /** Two bands that need no sensing, above what XML-RPC's int can hold. */
    static final String TWO_BANDS = """
            timers: {epoch: 100ms}
            bands: [{id: b, count: 2, low: 2400MHz, width: 1MHz, limit: 0dBm, primary: {x: 3km, y: 0m}}]
            """;

    private final Path folder;
    private final Daemon daemon;
    private final List<Child> children = new ArrayList<>();

    Site(Path folder, String yaml) throws IOException {
        this.folder = folder;
        daemon =
                Daemon.start(() -> ConfigReader.parse(yaml, "site", Overrides.ephemeral(folder.resolve("data"))), true);
    }

    static ConditionFactory patiently() {
        return Awaitility.await().atMost(PATIENCE).pollInterval(Duration.ofMillis(25));
    }

    String address() {
        return daemon.controlAddress();
    }

    Child start(ProcessBuilder command) throws IOException {
        Child child = new Child(command, folder);
        children.add(child);
        return child;
    }

    /** Starts {@code ccn node}. */
    Child node(String radioId, String... flags) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Ccn.class.getName(),
                "node",
                "--json",
                "--id=" + radioId,
                "--connect=" + address()));
        command.addAll(List.of(flags));
        return start(new ProcessBuilder(command));
    }

    /** Starts an agent that asks for 500 kHz. Its time limits allow for a busy machine. */
    Child transmitter(String radioId, String... flags) throws IOException {
        List<String> all = new ArrayList<>(
                List.of("--bandwidth=500kHz", "--position=0,0", "--power=10dBm", "--stop-time=2s", "--timeout=20s"));
        all.addAll(List.of(flags));
        return node(radioId, all.toArray(String[]::new));
    }

    /** Waits for an agent's so-manieth time on the air, and returns the centre of its segment. */
    static long awaitOnAir(Child agent, int times) {
        var event = agent.await("\"event\":\"on_air\".*\"low_hz\":(\\d+),\"high_hz\":(\\d+)", times);
        return (Long.parseLong(event.group(1)) + Long.parseLong(event.group(2))) / 2;
    }

    /** The band of {@link #TWO_BANDS} that holds a frequency. */
    static String bandAt(long frequencyHz) {
        return frequencyHz < 2_401_000_000L ? "b1" : "b2";
    }

    void operate(Action action) {
        assertThat(daemon.admin().operate(zoneId(), "test", action).join().status())
                .isEqualTo(Action.Status.DONE);
    }

    ZoneView zone() {
        return daemon.admin().zone(zoneId()).join();
    }

    Optional<RadioView> radio(String radioId) {
        return daemon.admin().radio(zoneId(), radioId).join();
    }

    void stopCoordinator() {
        daemon.close();
    }

    @Override
    public void close() {
        children.forEach(Child::close);
        daemon.close();
    }

    private String zoneId() {
        return daemon.admin().zones().get(0).zone();
    }
}
