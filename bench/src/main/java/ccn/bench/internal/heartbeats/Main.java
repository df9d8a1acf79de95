package ccn.bench.internal.heartbeats;

import ccn.cli.internal.sim.TemporaryFolder;
import ccn.coordinator.internal.config.Config;
import ccn.coordinator.internal.config.ConfigReader;
import ccn.coordinator.internal.config.Overrides;
import ccn.coordinator.internal.daemon.Daemon;
import ccn.coordinator.internal.net.ControlServer;
import ccn.proto.internal.Transport;
import io.netty.channel.EventLoop;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * {@code bench/run heartbeats}. Both servers and the load share this process. Rounds alternate between the servers, and
 * each figure is the median of its rounds. Exits with 1 if the coordinator reaches under half of the echo.
 */
public final class Main {
    private static final int WARM_ROUNDS = 4;
    private static final int ROUNDS = 7;
    private static final Duration ROUND = Duration.ofMillis(500);
    private static final double LEAST_SHARE = 0.5;

    private record Shape(int connections, int inFlight) {}

    /** Radios have one heartbeat in flight. Pipelining them hides the system calls, and so shows every other cost. */
    private static final List<Shape> SHAPES = List.of(new Shape(2000, 1), new Shape(100, 1), new Shape(100, 32));

    private Main() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        boolean met;
        try (TemporaryFolder folder = TemporaryFolder.create()) {
            met = compareAll(folder.path());
        }
        System.exit(met ? 0 : 1);
    }

    private static boolean compareAll(Path folder) throws IOException, InterruptedException {
        Config config = ConfigReader.parse(
                "{limits: {message_rate: 1000000000}, timers: {lease: 20s}}", "bench", Overrides.ephemeral(folder));
        EventLoop load = Transport.eventLoops("load", 1).next();
        int echoPort = Echo.listen(Transport.eventLoops("echo", ControlServer.THREADS));
        boolean met = true;
        try (Daemon daemon = Daemon.start(() -> config, true)) {
            int port = URI.create("tcp://" + daemon.controlAddress()).getPort();
            System.out.println(
                    "| connections | in flight on each | echo, a second | coordinator, a second | share | echo, CPU us each | coordinator, CPU us each |");
            System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
            for (Shape shape : SHAPES) {
                met &= compare(shape, load, echoPort, port) >= LEAST_SHARE;
            }
        }
        return met;
    }

    private static double compare(Shape shape, EventLoop loop, int echoPort, int port) throws InterruptedException {
        List<Load.Round> echo = new ArrayList<>();
        List<Load.Round> coordinator = new ArrayList<>();
        try (Load onEcho = new Load(loop, echoPort, shape.connections, shape.inFlight, "echo");
                Load onCoordinator = new Load(loop, port, shape.connections, shape.inFlight, "ccn-")) {
            for (int round = 0; round < WARM_ROUNDS + ROUNDS; round++) {
                echo.add(onEcho.run(ROUND));
                coordinator.add(onCoordinator.run(ROUND));
            }
        }
        double echoRate = median(echo, Load.Round::perSecond);
        double rate = median(coordinator, Load.Round::perSecond);
        System.out.printf(
                Locale.ROOT,
                "| %,d | %d | %,.0f | %,.0f | %.0f%% | %.2f | %.2f |%n",
                shape.connections,
                shape.inFlight,
                echoRate,
                rate,
                100 * rate / echoRate,
                median(echo, Load.Round::cpuMicrosEach),
                median(coordinator, Load.Round::cpuMicrosEach));
        return rate / echoRate;
    }

    private static double median(List<Load.Round> rounds, ToDoubleFunction<Load.Round> figure) {
        return rounds.stream().skip(WARM_ROUNDS).mapToDouble(figure).sorted().toArray()[ROUNDS / 2];
    }
}
