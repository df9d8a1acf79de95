package ccn.coordinator.internal.core;

import ccn.coordinator.internal.journal.Batch;
import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.model.Moment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The entries on their way to the store, in order, one batch at a time. Heartbeats and requests are not written: a
 * restart therefore assumes that every lease was renewed at the last moment, and radios restore their own requests.
 */
final class Journal {
    /** With this many entries waiting, nothing new is granted, history is dropped, and only each band's last rule is kept. */
    static final int MAX_BACKLOG = 500_000;

    private static final long RETRY_NANOS = 250_000_000;
    private static final long STALL_NANOS = 5_000_000_000L;

    private record Waiter(long batch, Consumer<Moment> then) {}

    private final String zone;
    private final long term;
    private final Effects effects;
    private final Deque<Waiter> waiters = new ArrayDeque<>();
    private final Map<String, Entry> overflowRules = new LinkedHashMap<>();
    private List<Entry> pending = new ArrayList<>();
    private @Nullable Batch inFlight;
    private long nextNumber = 1;
    private long offeredAtNanos;
    private long retryAtNanos = Long.MAX_VALUE;
    private @Nullable String failure;

    Journal(String zone, long term, Effects effects) {
        this.zone = zone;
        this.term = term;
        this.effects = effects;
    }

    void add(Entry entry) {
        if (full() && entry instanceof Entry.Ruled ruled) {
            overflowRules.put(ruled.band(), ruled);
        } else if (!(full() && entry instanceof Entry.Served)) {
            pending.add(entry);
        }
    }

    /** Adds an entry, and goes on once it is durable. */
    void add(Entry entry, Consumer<Moment> then) {
        pending.add(entry);
        waiters.add(new Waiter(nextNumber, then));
    }

    void flush(Moment now) {
        if (inFlight == null && !pending.isEmpty()) {
            pending.addAll(overflowRules.values());
            overflowRules.clear();
            inFlight = new Batch(zone, term, nextNumber++, Collections.unmodifiableList(pending));
            pending = new ArrayList<>();
            offeredAtNanos = now.nanos();
            effects.write(inFlight);
        } else if (inFlight != null && now.nanos() >= retryAtNanos) {
            retryAtNanos = Long.MAX_VALUE;
            effects.write(inFlight);
        }
    }

    void written(long batch, Moment now) {
        if (inFlight == null || inFlight.number() != batch) {
            return;
        }
        inFlight = null;
        failure = null;
        retryAtNanos = Long.MAX_VALUE;
        while (!waiters.isEmpty() && waiters.element().batch <= batch) {
            waiters.remove().then.accept(now);
        }
    }

    void failed(long batch, String reason, Moment now) {
        if (inFlight != null && inFlight.number() == batch) {
            failure = reason;
            retryAtNanos = now.nanos() + RETRY_NANOS;
        }
    }

    /** Why entries are not becoming durable, or null. */
    @Nullable
    String trouble(Moment now) {
        if (failure != null) {
            return "the store cannot be written: " + failure;
        }
        return full() || (inFlight != null && now.nanos() - offeredAtNanos > STALL_NANOS)
                ? "the store is not keeping up"
                : null;
    }

    boolean full() {
        return pending.size() >= MAX_BACKLOG;
    }

    boolean drained() {
        return inFlight == null && pending.isEmpty();
    }
}
