package ccn.coordinator.internal.daemon;

import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.core.Event;
import ccn.coordinator.internal.core.Zone;
import ccn.coordinator.internal.metrics.Metrics;
import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.net.Inlet;
import ccn.coordinator.internal.net.Outbox;
import ccn.coordinator.internal.net.Parcel;
import ccn.coordinator.internal.plan.Plan;
import ccn.coordinator.internal.store.Store;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Drives one term of one zone. Each turn takes the answers of the store and the planner, a burst of radios' events and
 * at most one operator's call, steps the zone, and hands what it said to the event loops.
 *
 * <p>The queue of parcels needs no cap of its own: a connection is not read while it has a window of events here, or
 * any at all while the backlog is long.
 */
final class ZoneThread implements Inlet {
    private static final Logger LOG = LoggerFactory.getLogger(ZoneThread.class);
    private static final int BURST_EVENTS = 512;

    private static final int MAX_WAITING_CALLS = 1024;
    private static final Duration DRAIN_TIME = Duration.ofSeconds(3);

    private record Call(CompletableFuture<?> result, BiConsumer<Zone, Moment> action) {}

    private final String id;
    private final Outbox outbox;
    private final Errands errands;
    private final Thread thread;
    private final Queue<Event> replies = new ConcurrentLinkedQueue<>();
    private final Queue<Parcel> parcels = new ConcurrentLinkedQueue<>();
    private final Queue<Call> calls = new LinkedBlockingQueue<>(MAX_WAITING_CALLS);
    private final AtomicInteger backlog = new AtomicInteger();
    private final CompletableFuture<@Nullable Void> stopped = new CompletableFuture<>();
    private volatile long ownedUntilNanos;
    private volatile boolean stopping;
    private boolean lapsed;

    /** @param crashed called on the zone's thread, once it has stopped because the zone threw */
    ZoneThread(ZoneSpec spec, Zone.Start start, Store store, Metrics metrics, Outbox outbox, Runnable crashed) {
        this.id = spec.id();
        this.outbox = outbox;
        this.ownedUntilNanos = start.ownedUntilNanos();
        errands = new Errands(id, store, metrics, outbox, this::reply);
        // Handed over in a holder, so that the image is not kept for as long as the thread lives.
        AtomicReference<Zone.Start> once = new AtomicReference<>(start);
        thread = new Thread(
                () -> run(
                        () -> new Zone(spec, Objects.requireNonNull(once.getAndSet(null)), errands, ProcessClock.now()),
                        crashed),
                "ccn-zone-" + id);
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    // For any thread.

    @Override
    public String zone() {
        return id;
    }

    @Override
    public boolean offer(Parcel parcel) {
        if (stopping) {
            return false;
        }
        backlog.addAndGet(parcel.weight());
        parcels.add(parcel);
        LockSupport.unpark(thread);
        return true;
    }

    @Override
    public int backlog() {
        return backlog.get();
    }

    private void reply(Event event) {
        replies.add(event);
        LockSupport.unpark(thread);
    }

    void extend(long untilNanos) {
        // In this order, a hello that is let in because of the new time finds that the zone knows it too.
        reply(new Event.OwnedUntil(untilNanos));
        ownedUntilNanos = untilNanos;
    }

    boolean serving() {
        return !stopping && ProcessClock.nanos() < ownedUntilNanos;
    }

    @Nullable
    String obstacle() {
        return stopping ? "it is stopping" : errands.obstacle();
    }

    List<Plan> recentPlans() {
        return errands.recentPlans();
    }

    <T> CompletableFuture<T> look(BiFunction<Zone, Moment, T> view) {
        CompletableFuture<T> result = new CompletableFuture<>();
        call(new Call(result, (zone, now) -> result.complete(view.apply(zone, now))));
        return result;
    }

    CompletableFuture<Action.Answer> operate(String operator, Action action) {
        CompletableFuture<Action.Answer> answer = new CompletableFuture<>();
        call(new Call(
                answer, (zone, now) -> zone.apply(new Event.Operate(errands.expect(answer), operator, action), now)));
        return answer;
    }

    private void call(Call call) {
        if (!calls.offer(call)) {
            call.result.completeExceptionally(new IllegalStateException("zone " + id + " is too busy to answer"));
        } else if (stopping) {
            failCalls();
        }
        LockSupport.unpark(thread);
    }

    /** Completes once no lease will be extended any more, and the journal is written as far as it can be. */
    CompletableFuture<?> stop() {
        stopping = true;
        LockSupport.unpark(thread);
        return stopped;
    }

    // On the zone's thread.

    private void run(Supplier<Zone> begin, Runnable crashed) {
        boolean clean = false;
        try {
            Zone zone = begin.get();
            while (!stopping) {
                turn(zone);
            }
            outbox.evict(this);
            drain(zone);
            clean = true;
        } catch (RuntimeException | Error e) {
            LOG.error("Zone {} failed, and will begin again from its store", id, e);
        } finally {
            stopping = true;
            stopped.complete(null);
            errands.close(gone());
            failCalls();
            parcels.clear();
            if (!clean) {
                crashed.run();
                outbox.evict(this);
            }
        }
    }

    private void turn(Zone zone) {
        int events = 0;
        do {
            Parcel parcel = parcels.poll();
            applyReplies(zone);
            if (parcel == null) {
                break;
            }
            events += apply(zone, parcel);
        } while (events < BURST_EVENTS);
        answerCall(zone);
        Moment now = ProcessClock.now();
        zone.step(now);
        outbox.flush();
        watchOwnership(now);
        if (parcels.isEmpty() && replies.isEmpty() && calls.isEmpty() && !stopping) {
            LockSupport.parkNanos(Zone.TICK.toNanos());
        }
    }

    private void applyReplies(Zone zone) {
        for (Event event = replies.poll(); event != null; event = replies.poll()) {
            zone.apply(event, ProcessClock.now());
        }
    }

    private int apply(Zone zone, Parcel parcel) {
        // Read after the parcel was taken, so that no lease is counted from before its heartbeat came.
        Moment now = ProcessClock.now();
        List<Event> events = parcel.events();
        for (int i = 0; i < events.size(); i++) {
            zone.apply(events.get(i), now);
        }
        backlog.addAndGet(-parcel.weight());
        outbox.done(parcel);
        return parcel.weight();
    }

    private void answerCall(Zone zone) {
        Call call = calls.poll();
        if (call == null) {
            return;
        }
        // A view of many radios takes a while, and no renewal or revocation should wait for it.
        outbox.flush();
        try {
            call.action.accept(zone, ProcessClock.now());
        } catch (RuntimeException | Error e) {
            call.result.completeExceptionally(gone());
            throw e;
        }
    }

    /** Radios that get no renewals here should look for the next owner at once. */
    private void watchOwnership(Moment now) {
        boolean lapsedNow = now.nanos() >= ownedUntilNanos;
        if (lapsedNow && !lapsed) {
            outbox.evict(this);
        }
        lapsed = lapsedNow;
    }

    /** Hears only the store. The radios keep their grants, which the next term inherits. */
    private void drain(Zone zone) {
        errands.stopPlanning();
        long deadlineNanos = ProcessClock.nanos() + DRAIN_TIME.toNanos();
        while (!zone.drained() && ProcessClock.nanos() < deadlineNanos) {
            Event event = replies.poll();
            if (event instanceof Event.WriteFailed) {
                return;
            } else if (event instanceof Event.Written) {
                zone.apply(event, ProcessClock.now());
            }
            zone.step(ProcessClock.now());
            if (event == null) {
                LockSupport.parkNanos(Zone.TICK.toNanos());
            }
        }
    }

    private void failCalls() {
        for (Call call = calls.poll(); call != null; call = calls.poll()) {
            call.result.completeExceptionally(gone());
        }
    }

    private IllegalStateException gone() {
        return new IllegalStateException("zone " + id + " has stopped on this coordinator");
    }
}
