package ccn.coordinator.internal.daemon;

import ccn.coordinator.internal.model.Moment;
import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** The one place where a zone's time is read. */
final class ProcessClock {
    private static final long ORIGIN_NANOS = System.nanoTime();

    private ProcessClock() {}

    static long nanos() {
        return System.nanoTime() - ORIGIN_NANOS;
    }

    static Moment now() {
        Instant wall = Instant.now();
        return new Moment(nanos(), TimeUnit.SECONDS.toMicros(wall.getEpochSecond()) + wall.getNano() / 1000);
    }
}
