package ccn.bench.internal.online;

import ccn.bench.internal.site.Site;
import ccn.cli.internal.sim.TemporaryFolder;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import org.HdrHistogram.Histogram;

/** Times immediate requests from a simulator to a coordinator, over loopback, from when each was due to be sent. */
final class Latency {
    private static final double TARGET_MILLIS = 5;
    private static final Path MEMORY = Path.of("/dev/shm");
    private static final int RADIOS = 2000;
    /** About 290 requests a second, for twice the spectrum. */
    private static final String SCENARIO = "demand: {load: 4, immediate: 100%, hold: 5s}";

    private static final int WARM_UP_SECONDS = 15;
    private static final int MEASURED_SECONDS = 30;
    private static final int SYNCS = 500;

    private Latency() {}

    /** Prints the table, and says whether the target is met. */
    static boolean compare(Path disk) throws IOException, InterruptedException {
        System.out.println("| store | granted | refused | answer, p99 | one write and sync alone, p99 |");
        System.out.println("| --- | --: | --: | --: | --: |");
        boolean met = measure("on disk", disk);
        if (Files.isWritable(MEMORY)) {
            return measure("in memory", MEMORY);
        }
        System.out.println("There is no " + MEMORY + ", so only the times with the disk's sync were measured.");
        return met;
    }

    private static boolean measure(String store, Path parent) throws IOException, InterruptedException {
        try (TemporaryFolder folder = TemporaryFolder.in(parent)) {
            JsonNode summary = simulate(folder.path());
            double p99Millis = summary.get("immediate_p99_ms").asDouble(Double.NaN);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,d | %,d | %.2f ms | %.2f ms |%n",
                    store,
                    summary.get("immediate_granted").asLong(),
                    summary.get("immediate_refused").asLong(),
                    p99Millis,
                    syncs(folder.path().resolve("probe")).getValueAtPercentile(99) / 1e6);
            return p99Millis <= TARGET_MILLIS && summary.get("violations").asLong() == 0;
        }
    }

    private static JsonNode simulate(Path folder) throws IOException, InterruptedException {
        Path scenario = Files.writeString(folder.resolve("scenario.yaml"), SCENARIO);
        try (Site site = new Site(
                folder,
                "256m",
                "",
                RADIOS,
                "--scenario=" + scenario,
                "--radios-per-connection=100",
                "--warm-up=" + WARM_UP_SECONDS + "s")) {
            site.simulator.awaitSeconds(WARM_UP_SECONDS + MEASURED_SECONDS);
            return site.simulator.summary();
        }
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
}
