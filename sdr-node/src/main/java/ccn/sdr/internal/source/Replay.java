package ccn.sdr.internal.source;

import ccn.input.internal.InputException;
import ccn.input.internal.TextFiles;
import ccn.sdr.internal.spectrum.Channel;
import ccn.sdr.internal.spectrum.Looks;
import ccn.sdr.internal.spectrum.Spectrum;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Plays a recording over and over: samples at their own rate, and sweeps one per interval. */
public final class Replay implements Source {
    private final Path file;
    private final Decoding decoding;
    private final Duration sweepInterval;
    private final CountDownLatch closed = new CountDownLatch(1);

    public Replay(Path file, Decoding decoding, Duration sweepInterval) {
        this.file = file;
        this.decoding = decoding;
        this.sweepInterval = sweepInterval;
    }

    @Override
    public void run(Supplier<List<Channel>> wanted, Consumer<Spectrum> sink) throws InterruptedException {
        while (closed.getCount() > 0) {
            try (Looks looks = decoding.open(file, CHANNEL_HZ)) {
                play(looks, sink);
            } catch (IOException e) {
                throw new InputException(file + ": " + TextFiles.cause(e), e);
            }
        }
    }

    @Override
    public void close() {
        closed.countDown();
    }

    private void play(Looks looks, Consumer<Spectrum> sink) throws IOException, InterruptedException {
        long dueNanos = System.nanoTime();
        Spectrum look = looks.next();
        if (look == null) {
            throw new InputException(file + ": holds no sweep, and too few IQ samples for a spectrum");
        }
        for (; look != null; look = looks.next()) {
            sink.accept(look);
            double seconds = look.exposure().seconds();
            dueNanos = seconds > 0 ? dueNanos + Math.round(seconds * 1e9) : System.nanoTime() + sweepInterval.toNanos();
            if (closed.await(dueNanos - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                return;
            }
        }
    }
}
