package ccn.coordinator.internal.store;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The thread that prunes and makes checkpoints. */
final class Upkeep implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Upkeep.class);
    private static final long FOLDER_PERIOD_MILLIS = 100;
    private static final long SHARED_PERIOD_MILLIS = 1000;
    private static final long FORGET_PERIOD_NANOS = Duration.ofMinutes(10).toNanos();
    private static final long STOP_SECONDS = 5;

    private final Database database;
    private final Retention retention;
    private final Pruner pruner;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread worker = new Thread(task, "ccn-store-upkeep");
        worker.setDaemon(true);
        return worker;
    });
    private long forgetAtNanos = System.nanoTime() + FORGET_PERIOD_NANOS;
    private boolean failing;

    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
    Upkeep(Database database, Retention retention) {
        this.database = database;
        this.retention = retention;
        pruner = new Pruner(database, retention);
        long periodMillis = database instanceof SqliteDatabase ? FOLDER_PERIOD_MILLIS : SHARED_PERIOD_MILLIS;
        thread.scheduleWithFixedDelay(this::round, periodMillis, periodMillis, TimeUnit.MILLISECONDS);
    }

    long usedBytes() {
        return pruner.usedBytes();
    }

    private void round() {
        try {
            do {
                database.tidy(retention.maxBytes());
            } while (!thread.isShutdown() && pruner.step(nowMicros()));
            if (System.nanoTime() - forgetAtNanos >= 0 && !pruner.forgetAbsentRadios(nowMicros())) {
                forgetAtNanos = System.nanoTime() + FORGET_PERIOD_NANOS;
            }
            failing = false;
        } catch (RuntimeException e) {
            if (!failing && !thread.isShutdown()) {
                LOG.warn("Cannot prune the audit, and will keep trying: {}", e.getMessage());
            }
            failing = true;
        }
    }

    private static long nowMicros() {
        return System.currentTimeMillis() * 1000;
    }

    @Override
    public void close() {
        thread.shutdown();
        try {
            thread.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
