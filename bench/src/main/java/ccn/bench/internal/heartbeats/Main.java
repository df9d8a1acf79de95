package ccn.bench.internal.heartbeats;

import ccn.coordinator.internal.config.Config;
import ccn.coordinator.internal.config.ConfigReader;
import ccn.coordinator.internal.config.Overrides;
import ccn.coordinator.internal.daemon.Daemon;
import ccn.coordinator.internal.net.ControlServer;
import ccn.proto.internal.Transport;
import io.netty.channel.EventLoopGroup;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * {@code bench/run heartbeats}. Both servers and the load share this process. Rounds alternate between the servers, and
 * each figure is the median of its rounds. Exits with 1 if the coordinator reaches under half of the echo.
 */
public final class Main {
    private static final int WARM_ROUNDS = 2;
    private static final int ROUNDS = 5;
    private static final Duration ROUND = Duration.ofSeconds(1);
    private static final double LEAST_SHARE = 0.5;

    private record Shape(int connections, int inFlight) {}

    /** Radios have one heartbeat in flight. Pipelining them hides the system calls, and so shows every other cost. */
    private static final List<Shape> SHAPES = List.of(new Shape(5000, 1), new Shape(100, 1), new Shape(100, 32));

    private Main() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("ccn-heartbeats");
        Config config = ConfigReader.parse("limits: {message_rate: 1000000000}", "bench", Overrides.ephemeral(folder));
        EventLoopGroup load = Transport.eventLoops("load", 1);
        int echoPort = Echo.listen(Transport.eventLoops("echo", ControlServer.THREADS));
        boolean met = true;
        try (Daemon daemon = Daemon.start(() -> config, true)) {
            int port = URI.create("tcp://" + daemon.controlAddress()).getPort();
            System.out.println("| connections | in flight on each | echo, a second | coordinator, a second | share |");
            System.out.println("| --- | --- | --- | --- | --- |");
            for (Shape shape : SHAPES) {
                met &= compare(shape, load, echoPort, port) >= LEAST_SHARE;
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
        System.exit(met ? 0 : 1);
    }

    private static double compare(Shape shape, EventLoopGroup load, int echoPort, int port)
            throws InterruptedException {
        double[] echo = new double[WARM_ROUNDS + ROUNDS];
        double[] coordinator = new double[WARM_ROUNDS + ROUNDS];
        for (int round = 0; round < echo.length; round++) {
            echo[round] = Load.measure(load, echoPort, shape.connections, shape.inFlight, ROUND);
            coordinator[round] = Load.measure(load, port, shape.connections, shape.inFlight, ROUND);
        }
        double share = median(coordinator) / median(echo);
        System.out.printf(
                Locale.ROOT,
                "| %,d | %d | %,.0f | %,.0f | %.0f%% |%n",
                shape.connections,
                shape.inFlight,
                median(echo),
                median(coordinator),
                100 * share);
        return share;
    }

    private static double median(double[] rounds) {
        return Arrays.stream(rounds).skip(WARM_ROUNDS).sorted().toArray()[ROUNDS / 2];
    }
}
