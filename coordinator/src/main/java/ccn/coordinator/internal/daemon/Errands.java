package ccn.coordinator.internal.daemon;

import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.core.Effects;
import ccn.coordinator.internal.core.Event;
import ccn.coordinator.internal.core.Message;
import ccn.coordinator.internal.core.Notice;
import ccn.coordinator.internal.core.Zone;
import ccn.coordinator.internal.journal.Batch;
import ccn.coordinator.internal.metrics.Metrics;
import ccn.coordinator.internal.net.Outbox;
import ccn.coordinator.internal.plan.Plan;
import ccn.coordinator.internal.plan.Planner;
import ccn.coordinator.internal.plan.Snapshot;
import ccn.coordinator.internal.store.Store;
import ccn.coordinator.internal.store.StoreException;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries out the effects of one term of a zone. Solving and writing each have a thread, so neither delays the zone. */
final class Errands implements Effects {
    private static final Logger LOG = LoggerFactory.getLogger(Errands.class);
    /** Old plans are kept for export. Each holds its instance, so large ones push each other out sooner. */
    private static final int MAX_KEPT_PLANS = 8;

    private static final int MAX_KEPT_REQUESTS = 50_000;

    private final String zone;
    private final Store store;
    private final Metrics metrics;
    private final Outbox outbox;
    private final Consumer<Event> reply;
    private final Planner planner = new Planner();
    private final ZoneLog log;
    private final ExecutorService solving;
    private final ExecutorService writing;
    private final Map<Long, CompletableFuture<Action.Answer>> tickets = new HashMap<>();
    private volatile List<Plan> recentPlans = List.of();
    private volatile @Nullable String obstacle = Zone.STARTING;
    private volatile boolean cancelled;
    private long lastTicket;

    /** @param reply takes an event back to the zone, from any thread */
    Errands(String zone, Store store, Metrics metrics, Outbox outbox, Consumer<Event> reply) {
        this.zone = zone;
        this.store = store;
        this.metrics = metrics;
        this.outbox = outbox;
        this.reply = reply;
        log = new ZoneLog(zone);
        solving = Executors.newSingleThreadExecutor(new DefaultThreadFactory("ccn-plan-" + zone, true));
        writing = Executors.newSingleThreadExecutor(new DefaultThreadFactory("ccn-write-" + zone, true));
    }

    @Override
    public void send(long connection, Message message) {
        outbox.send(connection, message);
    }

    @Override
    public void write(Batch batch) {
        writing.execute(() -> reply.accept(append(batch)));
    }

    private Event append(Batch batch) {
        long beganNanos = System.nanoTime();
        try {
            store.append(batch);
            metrics.storeWritten(System.nanoTime() - beganNanos);
            return new Event.Written(batch.number());
        } catch (RuntimeException | Error e) {
            metrics.storeFailed();
            return new Event.WriteFailed(
                    batch.number(), e instanceof StoreException ? String.valueOf(e.getMessage()) : e.toString());
        }
    }

    @Override
    public void plan(Snapshot snapshot) {
        if (!cancelled) {
            solving.execute(() -> reply.accept(new Event.Planned(solve(snapshot))));
        }
    }

    private @Nullable Plan solve(Snapshot snapshot) {
        try {
            Plan plan = planner.plan(snapshot, snapshot.forecast() == null ? () -> cancelled : this::giveWay);
            keep(plan);
            return plan;
        } catch (RuntimeException | Error e) {
            LOG.error("Zone {} could not plan epoch {}; its grants stand", zone, snapshot.epoch(), e);
            return null;
        }
    }

    /**
     * Asked every tenth of a millisecond of a solve. A thread that wakes on the solver's core to answer an immediate
     * request would otherwise wait for the scheduler's next tick.
     */
    @SuppressWarnings("ThreadPriorityCheck")
    private boolean giveWay() {
        Thread.yield();
        return cancelled;
    }

    private void keep(Plan plan) {
        List<Plan> plans = new ArrayList<>(recentPlans);
        plans.add(plan);
        while (plans.size() > MAX_KEPT_PLANS
                || (plans.size() > 1
                        && plans.stream()
                                        .mapToInt(kept -> kept.decisions().size())
                                        .sum()
                                > MAX_KEPT_REQUESTS)) {
            plans.remove(0);
        }
        recentPlans = List.copyOf(plans);
    }

    List<Plan> recentPlans() {
        return recentPlans;
    }

    /** The ticket under which the zone will answer. */
    long expect(CompletableFuture<Action.Answer> answer) {
        tickets.put(++lastTicket, answer);
        return lastTicket;
    }

    @Override
    public void answer(long ticket, Action.Answer answer) {
        Objects.requireNonNull(tickets.remove(ticket)).complete(answer);
    }

    @Override
    public void notice(Notice notice) {
        if (notice instanceof Notice.Readiness readiness) {
            obstacle = readiness.obstacle();
        }
        metrics.notice(zone, notice);
        log.notice(notice);
    }

    /** Why the zone grants nothing, or null. */
    @Nullable
    String obstacle() {
        return obstacle;
    }

    void stopPlanning() {
        cancelled = true;
    }

    /** A write that is under way runs to its end: the store shuts it out if a later term has begun. */
    void close(RuntimeException why) {
        cancelled = true;
        solving.shutdown();
        writing.shutdown();
        tickets.values().forEach(answer -> answer.completeExceptionally(why));
    }
}
