package ccn.sdr.internal.node;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** Carries events to the thread that prints them, so that a blocked terminal can never hold up a stop. */
public final class Journal {
    private static final int MAX_WAITING = 10_000;
    private static final int MAX_REMEMBERED_WARNINGS = 100;
    private static final long REPEAT_NANOS = TimeUnit.MINUTES.toNanos(1);

    private final BlockingQueue<Event> waiting = new ArrayBlockingQueue<>(MAX_WAITING);
    private final Map<String, Long> warnedAtNanos = new LinkedHashMap<>();

    /** When too many are waiting, the oldest is dropped. */
    void add(Event event) {
        while (!waiting.offer(event)) {
            waiting.poll();
        }
    }

    /** The same warning is passed on once a minute at most. */
    public synchronized void warn(String message) {
        long nowNanos = System.nanoTime();
        warnedAtNanos.values().removeIf(thenNanos -> nowNanos - thenNanos > REPEAT_NANOS);
        if (warnedAtNanos.putIfAbsent(message, nowNanos) == null) {
            add(Event.of(Event.WARNING, message));
        }
        if (warnedAtNanos.size() > MAX_REMEMBERED_WARNINGS) {
            warnedAtNanos.remove(warnedAtNanos.keySet().iterator().next());
        }
    }

    /** The next event, if one comes in time. */
    public Optional<Event> next(Duration patience) throws InterruptedException {
        return Optional.ofNullable(waiting.poll(patience.toNanos(), TimeUnit.NANOSECONDS));
    }
}
