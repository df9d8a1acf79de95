package ccn.bench.internal.store;

import ccn.cli.internal.Table;
import ccn.cli.internal.sim.TemporaryFolder;
import ccn.coordinator.internal.audit.Verdict;
import ccn.coordinator.internal.audit.Verifier;
import ccn.coordinator.internal.journal.Batch;
import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.store.AuditReader;
import ccn.coordinator.internal.store.Location;
import ccn.coordinator.internal.store.Retention;
import ccn.coordinator.internal.store.Store;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/**
 * {@code bench/run store [RADIOS [SECONDS [URL]]]}. Every 5 ms a batch is due with what 5% of the radios changing each
 * second comes to. The audit may hold 800 bytes a radio, so it is soon being pruned all the time.
 */
public final class Main {
    private static final long TICK_NANOS = 5_000_000;
    private static final double CHANGES_PER_RADIO_AND_TICK = 0.05 * TICK_NANOS / 1e9;
    private static final int BYTES_PER_RADIO = 800;

    private final Table table = new Table("figure", "value");
    private final String zone = "bench-" + System.currentTimeMillis();
    private final Load load = new Load();
    private final int radios;
    private final int seconds;
    private final @Nullable File folder;
    private long batches;

    private Main(int radios, int seconds, @Nullable File folder) {
        this.radios = radios;
        this.seconds = seconds;
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException {
        int radios = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
        int seconds = args.length > 1 ? Integer.parseInt(args[1]) : 40;
        if (args.length > 2) {
            new Main(radios, seconds, null).run(Location.parse(args[2]));
            return;
        }
        try (TemporaryFolder folder = TemporaryFolder.create()) {
            new Main(radios, seconds, folder.path().toFile()).run(new Location.Folder(folder.path()));
        }
    }

    private void run(Location location) {
        Retention retention = new Retention(Duration.ofDays(1), (long) radios * BYTES_PER_RADIO);
        long startNanos = System.nanoTime();
        try (Store store = Store.open(location, retention)) {
            row("open an empty store", "%.0f ms", millisSince(startNanos));
            store.claim(zone);
            List<Entry> burst = load.start(radios);
            startNanos = System.nanoTime();
            append(store, burst);
            row("first batch, cold", "%,d entries in %.0f ms", burst.size(), millisSince(startNanos));
            churn(store);
            startNanos = System.nanoTime();
            int grants = store.claim(zone).image().grants().size();
            row("begin a term", "%,d grants in %.0f ms", grants, millisSince(startNanos));
        }
        startNanos = System.nanoTime();
        try (AuditReader reader = AuditReader.open(location)) {
            Verdict verdict = Verifier.verify(reader, zone, Long.MIN_VALUE, Long.MAX_VALUE);
            row(
                    "verify",
                    "%,d records in %.0f ms, %d violations",
                    verdict.records(),
                    millisSince(startNanos),
                    verdict.violations());
        }
        table.print(new PrintWriter(System.out, true, StandardCharsets.UTF_8));
    }

    /** Latency counts from when a change was due, and leaves out the first quarter of the run. */
    private void churn(Store store) {
        Histogram latencies = new Histogram(3);
        long[] largestBytes = new long[4];
        long ticks = seconds * 1_000_000_000L / TICK_NANOS;
        long startNanos = System.nanoTime();
        long changes = 0;
        for (long tick = 0; tick < ticks; ) {
            LockSupport.parkNanos(startNanos + tick * TICK_NANOS - System.nanoTime());
            long lastDue = Math.max(tick, Math.min(ticks - 1, (System.nanoTime() - startNanos) / TICK_NANOS));
            int count = (int) ((lastDue + 1) * radios * CHANGES_PER_RADIO_AND_TICK - changes);
            append(store, load.change(count));
            changes += count;
            int quarter = (int) (tick * 4 / ticks);
            for (; tick <= lastDue; tick++) {
                if (quarter > 0) {
                    latencies.recordValue(Math.max(0, System.nanoTime() - startNanos - tick * TICK_NANOS));
                }
            }
            largestBytes[quarter] =
                    Math.max(largestBytes[quarter], folder == null ? store.usedBytes() : bytesIn(folder));
        }
        row("entries a second", "%,.0f", changes * Load.ENTRIES_PER_CHANGE / (millisSince(startNanos) / 1000));
        row(
                "due until durable",
                "p50 %.1f ms, p99 %.1f ms, most %.0f ms",
                latencies.getValueAtPercentile(50) / 1e6,
                latencies.getValueAtPercentile(99) / 1e6,
                latencies.getMaxValue() / 1e6);
        row(
                folder == null ? "estimated size, by quarter" : "files, by quarter",
                "%s MB, for a limit of %d MB",
                Arrays.toString(Arrays.stream(largestBytes)
                        .map(bytes -> Math.round(bytes / 1e6))
                        .toArray()),
                (long) radios * BYTES_PER_RADIO / 1_000_000);
    }

    private void append(Store store, List<Entry> entries) {
        store.append(new Batch(zone, 1, ++batches, entries));
    }

    private static long bytesIn(File folder) {
        return Arrays.stream(Objects.requireNonNull(folder.listFiles()))
                .mapToLong(File::length)
                .sum();
    }

    private static double millisSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e6;
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
    private void row(String figure, String format, Object... values) {
        table.add(figure, String.format(Locale.ROOT, format, values));
    }
}
