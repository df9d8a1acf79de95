package ccn.bench.internal.online;

import ccn.client.CcnClient;
import ccn.client.ClientListener;
import ccn.client.ClientOptions;
import ccn.client.Grant;
import ccn.client.Link;
import ccn.client.Radio;
import ccn.client.Refusal;
import ccn.client.Request;
import ccn.client.StopCause;
import ccn.client.Transmitter;
import ccn.coordinator.internal.config.Config;
import ccn.coordinator.internal.config.ConfigReader;
import ccn.coordinator.internal.config.Overrides;
import ccn.coordinator.internal.daemon.Daemon;
import ccn.input.internal.instance.Family;
import ccn.solver.Band;
import ccn.solver.Instance;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.HdrHistogram.ConcurrentHistogram;
import org.HdrHistogram.Histogram;

/**
 * Times immediate requests through a real coordinator and the client library, over loopback: from the call that asks to
 * the callback that starts the transmitter or tells of the refusal. Requests go out on a schedule, whatever the answers do.
 */
final class Latency implements ClientListener {
    private static final double TARGET_MILLIS = 5;
    private static final Path MEMORY = Path.of("/dev/shm");
    private static final int RADIOS = 2000;
    private static final double ARRIVALS_PER_SECOND = 200;
    /** With that rate, twice the spectrum is asked for. */
    private static final double MEAN_HOLD_SECONDS = 5;

    private static final int WARM_UP_SECONDS = 15;
    private static final int MEASURED_SECONDS = 20;
    private static final int SYNCS = 500;

    private final Instance network = Family.URBAN.generate(1000, 20, 1);
    private final Map<String, Long> askedAtNanos = new ConcurrentHashMap<>();
    private final Histogram grants = new ConcurrentHistogram(3);
    private final Histogram refusals = new ConcurrentHistogram(3);
    private int asked;

    private Latency() {}

    /** Prints the table, and says whether the target is met. */
    static boolean compare(Path disk) throws IOException {
        System.out.println("\nurban, 20 bands, 200 requests a second, twice the spectrum asked for. Times in ms.\n");
        System.out.println("| store | what | count | p50 | p99 | max |\n| --- | --- | --: | --: | --: | --: |");
        boolean met = new Latency().measure("on disk", disk);
        if (Files.isWritable(MEMORY)) {
            met = new Latency().measure("in memory", MEMORY);
        } else {
            System.out.println("There is no " + MEMORY + ", so only the times with the disk's sync were measured.");
        }
        return met;
    }

    @Override
    public void refused(Radio radio, Refusal refusal) {
        answered(radio.id(), refusals);
    }

    private boolean measure(String store, Path parent) throws IOException {
        Path folder = Files.createTempDirectory(parent, "ccn-latency");
        try {
            Config config = ConfigReader.parse(yaml(), "latency.yaml", Overrides.ephemeral(folder));
            try (Daemon daemon = Daemon.start(() -> config, true);
                    CcnClient client = CcnClient.connect(ClientOptions.of(daemon.controlAddress()), this)) {
                drive(IntStream.range(0, RADIOS)
                        .mapToObj(k -> client.radio("r" + k, transmitter("r" + k)))
                        .toList());
            }
            Histogram all = grants.copy();
            all.add(refusals);
            print(store, "grants", grants);
            print(store, "refusals", refusals);
            print(store, "all " + asked + " requests", all);
            print(store, "one write and sync alone", syncs(folder.resolve("probe")));
            return all.getTotalCount() == asked && all.getValueAtPercentile(99) / 1e6 <= TARGET_MILLIS;
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The radio is silent already, which is all that the future tells.
    private void drive(List<Radio> radios) {
        SplittableRandom random = new SplittableRandom(1);
        long startNanos = System.nanoTime();
        int serial = 0;
        for (double at = 1;
                at < WARM_UP_SECONDS + MEASURED_SECONDS;
                at += random.nextExponential() / ARRIVALS_PER_SECOND) {
            Radio radio = radios.get(serial++ % RADIOS);
            // A hold is over before its radio's turn comes again.
            Request request = request(random)
                    .withDuration(Duration.ofMillis((long) (1000 * MEAN_HOLD_SECONDS * random.nextDouble(0.2, 1.8))));
            sleepUntil(startNanos + (long) (at * 1e9));
            if (at >= WARM_UP_SECONDS) {
                asked++;
                askedAtNanos.put(radio.id(), System.nanoTime());
            }
            radio.request(request);
        }
        sleepUntil(System.nanoTime() + Duration.ofSeconds(1).toNanos());
    }

    private Request request(SplittableRandom random) {
        ccn.solver.Request like =
                network.requests().get(random.nextInt(network.requests().size()));
        List<Link.MeasuredBand> figures = IntStream.range(0, network.bands().size())
                .mapToObj(j -> new Link.MeasuredBand(
                        network.bands().get(j).id(), like.interferenceMw(j), like.throughputBps(j), 0))
                .toList();
        return Request.of(like.bandwidthHz(), new Link.Measured(figures)).asImmediate();
    }

    private Transmitter transmitter(String id) {
        return new Transmitter() {
            @Override
            public void start(Grant grant) {
                answered(id, grants);
            }

            @Override
            public void stop(StopCause cause) {}
        };
    }

    private void answered(String id, Histogram times) {
        Long sinceNanos = askedAtNanos.remove(id);
        if (sinceNanos != null) {
            times.recordValue(System.nanoTime() - sinceNanos);
        }
    }

    private String yaml() {
        StringBuilder yaml = new StringBuilder("links: {measured: true}\nbands:\n");
        long lowHz = 470_000_000;
        for (Band band : network.bands()) {
            yaml.append(String.format(
                    Locale.ROOT,
                    "  - {id: %s, low: %dHz, width: %dHz, limit: %smW, primary: {x: 0m, y: 0m}}%n",
                    band.id(),
                    lowHz,
                    band.bandwidthHz(),
                    band.interferenceLimitMw()));
            lowHz += band.bandwidthHz();
        }
        return yaml.toString();
    }

    private static Histogram syncs(Path file) throws IOException {
        Histogram times = new Histogram(3);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            for (int k = 0; k < SYNCS; k++) {
                long startNanos = System.nanoTime();
                channel.write(ByteBuffer.allocate(4096));
                channel.force(true);
                times.recordValue(System.nanoTime() - startNanos);
            }
        }
        return times;
    }

    private static void sleepUntil(long nanos) {
        while (nanos - System.nanoTime() > 0) {
            LockSupport.parkNanos(nanos - System.nanoTime());
        }
    }

    private static void print(String store, String what, Histogram times) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %d | %.2f | %.2f | %.2f |%n",
                store,
                what,
                times.getTotalCount(),
                times.getValueAtPercentile(50) / 1e6,
                times.getValueAtPercentile(99) / 1e6,
                times.getMaxValue() / 1e6);
    }
}
