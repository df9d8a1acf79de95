package ccn.sdr.internal.source;

import ccn.input.internal.InputException;
import ccn.input.internal.Units;
import ccn.sdr.internal.spectrum.Channel;
import ccn.sdr.internal.spectrum.Looks;
import ccn.sdr.internal.spectrum.Spectrum;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a receiver going: one that ends, fails, talks nonsense or stalls is closed and opened again. */
public final class Restarting implements Source {
    private static final long FIRST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 10_000;
    private static final int CHECKS_PER_STALL_TIME = 4;

    private final Receiver receiver;
    private final Duration stallTime;
    private final Consumer<String> warnings;
    private final CountDownLatch closed = new CountDownLatch(1);
    private @Nullable Looks current;
    private volatile long heardNanos;

    /** Something that can be opened again and again. */
    public interface Receiver {
        /** Must not wait for data. Closing the result from another thread must end a wait in it. */
        Looks open(Supplier<List<Channel>> wanted) throws IOException;

        String name();
    }

    /** A receiver that yields no look for {@code stallTime} has stalled. */
    public Restarting(Receiver receiver, Duration stallTime, Consumer<String> warnings) {
        this.receiver = receiver;
        this.stallTime = stallTime;
        this.warnings = warnings;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The check ends with its executor.
    public void run(Supplier<List<Channel>> wanted, Consumer<Spectrum> sink) throws InterruptedException {
        // Its thread is a daemon if this one is.
        ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor(Thread::new);
        try {
            long periodNanos = stallTime.toNanos() / CHECKS_PER_STALL_TIME;

            watch.scheduleWithFixedDelay(this::closeIfStalled, periodNanos, periodNanos, TimeUnit.NANOSECONDS);
            long pauseMillis = 0;
            while (!closed.await(pauseMillis, TimeUnit.MILLISECONDS)) {
                boolean yielded = runOnce(wanted, sink);
                pauseMillis =
                        Math.max(FIRST_PAUSE_MILLIS, yielded ? 0 : Math.min(LONGEST_PAUSE_MILLIS, 2 * pauseMillis));
            }
        } finally {
            watch.shutdownNow();
        }
    }

    @Override
    public void close() {
        closed.countDown();
        closeCurrent();
    }

    private boolean runOnce(Supplier<List<Channel>> wanted, Consumer<Spectrum> sink) {
        boolean yielded = false;
        try {
            Looks looks = open(wanted);
            // What a reader still holds when it is closed for a stall is as old as the stall.
            for (Spectrum look = looks.next(); look != null && isOpen(); look = looks.next()) {
                heardNanos = System.nanoTime();
                yielded = true;
                sink.accept(look);
            }
            warnOfRestart(receiver.name() + " has ended");
        } catch (InputException e) {
            warnOfRestart(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            warnOfRestart(receiver.name() + ": " + e.getMessage());
        } finally {
            closeCurrent();
        }
        return yielded;
    }

    private synchronized Looks open(Supplier<List<Channel>> wanted) throws IOException {
        if (closed.getCount() == 0) {
            throw new IOException("closed");
        }
        heardNanos = System.nanoTime();
        current = receiver.open(wanted);
        return current;
    }

    private synchronized boolean isOpen() {
        return current != null;
    }

    private synchronized void closeIfStalled() {
        if (current != null && System.nanoTime() - heardNanos > stallTime.toNanos()) {
            warnOfRestart(receiver.name() + " gave nothing for " + Units.formatDuration(stallTime));
            closeCurrent();
        }
    }

    private void warnOfRestart(String cause) {
        if (closed.getCount() > 0) {
            warnings.accept(cause + "; starting it again");
        }
    }

    private synchronized void closeCurrent() {
        try {
            if (current != null) {
                current.close();
            }
        } catch (IOException e) {
            warnings.accept(receiver.name() + " could not be closed: " + e.getMessage());
        }
        current = null;
    }
}
