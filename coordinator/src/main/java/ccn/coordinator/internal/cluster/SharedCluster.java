package ccn.coordinator.internal.cluster;

import ccn.coordinator.internal.store.Arbiter;
import ccn.coordinator.internal.store.Claim;
import ccn.coordinator.internal.store.StoreException;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One of the coordinators that share a database. One thread renews, surveys, and does what the {@link Steward} decides.
 * Zones are loaded on other threads, so that a large one does not delay a renewal.
 *
 * <p>Safety does not depend on this thread being timely. A zone extends leases only until the time that it was last
 * given, and the store refuses the writes of a term that has been succeeded.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Every task goes through guarded, which reports its failure.
final class SharedCluster implements Cluster {
    private static final Logger LOG = LoggerFactory.getLogger(SharedCluster.class);
    private static final long DRAIN_SECONDS = 8;
    private static final int LOADERS = 2;

    private enum Phase {
        LOADING,
        RUNNING,
        STOPPING
    }

    /** This node's term on a zone. */
    private static final class Hold {
        final String zone;
        final long term;
        Phase phase = Phase.LOADING;
        long ownedUntilNanos;

        Hold(String zone, long term, long ownedUntilNanos) {
            this.zone = zone;
            this.term = term;
            this.ownedUntilNanos = ownedUntilNanos;
        }
    }

    private final Arbiter arbiter;
    private final Member self;
    private final String id;
    private final ClusterTimers timers;
    private final LongSupplier nanos;
    private final ZoneHost host;
    private final Steward steward;
    private final ScheduledExecutorService thread =
            new ScheduledThreadPoolExecutor(1, named("ccn-cluster"), new ThreadPoolExecutor.DiscardPolicy());
    private final ExecutorService loaders = Executors.newFixedThreadPool(LOADERS, named("ccn-zone-loader"));
    private final Map<String, Hold> holds = new HashMap<>();
    private final CompletableFuture<Boolean> drained = new CompletableFuture<>();
    private volatile Arbiter.Survey survey = new Arbiter.Survey(List.of(), Map.of(), Map.of(), 0);
    private volatile @Nullable String trouble = "it is joining the cluster";
    private volatile boolean draining;
    private volatile boolean leaving;
    private boolean inContact;

    private SharedCluster(
            Arbiter arbiter, Member self, ClusterTimers timers, List<String> zones, LongSupplier nanos, ZoneHost host) {
        this.arbiter = arbiter;
        this.self = self;
        this.timers = timers;
        this.nanos = nanos;
        this.host = host;
        id = self.name() + "/" + UUID.randomUUID();
        steward = new Steward(id, List.copyOf(zones), timers);
    }

    static SharedCluster start(
            Arbiter arbiter, Member self, ClusterTimers timers, List<String> zones, LongSupplier nanos, ZoneHost host) {
        SharedCluster cluster = new SharedCluster(arbiter, self, timers, zones, nanos, host);
        cluster.every(timers.renewal(), cluster::renew);
        cluster.every(timers.poll(), cluster::poll);
        return cluster;
    }

    private void every(Duration period, Runnable task) {
        thread.scheduleWithFixedDelay(() -> guarded(task), 0, period.toNanos(), TimeUnit.NANOSECONDS);
    }

    private void soon(Runnable task) {
        thread.execute(() -> guarded(task));
    }

    private void guarded(Runnable task) {
        try {
            task.run();
        } catch (StoreException e) {
            if (inContact) {
                LOG.warn("Lost the database, and will keep trying: {}", e.getMessage());
            }
            inContact = false;
            trouble = "it cannot reach the database: " + e.getMessage();
            steward.lostContact(nanos.getAsLong());
        } catch (RuntimeException e) {
            LOG.error("A step of the cluster failed", e);
        }
    }

    private Arbiter.Node node() {
        return new Arbiter.Node(id, self.name(), self.controlAddress(), self.httpAddress(), draining || leaving);
    }

    private void renew() {
        if (drained.isDone()) {
            return;
        }
        List<Hold> wanted = holds.values().stream()
                .filter(hold -> hold.phase != Phase.STOPPING)
                .toList();
        Map<String, Long> terms = new HashMap<>();
        wanted.forEach(hold -> terms.put(hold.zone, hold.term));
        long untilNanos = timers.ownedUntilNanos(nanos.getAsLong());
        Map<String, Long> kept = arbiter.renew(node(), terms, timers.ownership());
        if (!inContact) {
            LOG.info("In the cluster as {}", self.name());
        }
        inContact = true;
        trouble = null;
        for (Hold hold : wanted) {
            if (!kept.containsKey(hold.zone)) {
                LOG.warn("Lost zone {} (term {}) to another coordinator", hold.zone, hold.term);
                giveUp(hold);
            } else {
                hold.ownedUntilNanos = untilNanos;
                if (hold.phase == Phase.RUNNING) {
                    host.extend(hold.zone, untilNanos);
                }
            }
        }
    }

    private void poll() {
        if (!inContact) {
            return;
        }
        long askedAtNanos = nanos.getAsLong();
        survey = arbiter.survey();
        if (draining || leaving) {
            return;
        }
        Steward.Moves moves = steward.decide(survey, holds.keySet(), askedAtNanos, nanos.getAsLong());
        for (String zone : moves.handOver()) {
            Hold hold = holds.get(zone);
            if (hold != null && hold.phase == Phase.RUNNING) {
                LOG.info("Handing zone {} over, to even the load", zone);
                giveUp(hold);
            }
        }
        moves.take().forEach(this::take);
    }

    private void take(String zone) {
        long untilNanos = timers.ownedUntilNanos(nanos.getAsLong());
        arbiter.acquire(zone, node(), timers.ownership()).ifPresent(term -> {
            Hold hold = new Hold(zone, term, untilNanos);
            holds.put(zone, hold);
            CompletableFuture.supplyAsync(() -> arbiter.claim(zone, term), loaders)
                    .whenComplete((claim, failure) -> soon(() -> loaded(hold, claim, failure)));
        });
    }

    private void loaded(Hold hold, @Nullable Claim claim, @Nullable Throwable failure) {
        if (hold.phase != Phase.LOADING) {
            return;
        }
        if (claim == null) {
            LOG.warn("Cannot load zone {}: {}", hold.zone, String.valueOf(failure));
            giveUp(hold);
            return;
        }
        LOG.info("Took zone {} (term {})", hold.zone, hold.term);
        hold.phase = Phase.RUNNING;
        try {
            host.start(hold.zone, hold.term, claim.image(), hold.ownedUntilNanos);
        } catch (RuntimeException e) {
            giveUp(hold);
            throw e;
        }
    }

    /** The row is released only once the zone has stopped. Should it never stop, the ownership runs out. */
    private void giveUp(Hold hold) {
        Phase before = hold.phase;
        hold.phase = Phase.STOPPING;
        if (before == Phase.RUNNING) {
            host.stop(hold.zone).whenComplete((stopped, failure) -> soon(() -> release(hold)));
        } else if (before == Phase.LOADING) {
            soon(() -> release(hold));
        }
    }

    private void release(Hold hold) {
        holds.remove(hold.zone);
        try {
            if (inContact) {
                arbiter.release(hold.zone, hold.term);
            }
        } finally {
            leaveIfDrained();
        }
    }

    private void handAllOver() {
        holds.values().forEach(this::giveUp);
        try {
            if (inContact) {
                // The others must see that this node is draining before they see its zones free.
                renew();
            }
        } finally {
            leaveIfDrained();
        }
    }

    private void leaveIfDrained() {
        if (leaving && holds.isEmpty()) {
            try {
                if (inContact) {
                    arbiter.leave(node());
                }
            } finally {
                drained.complete(true);
            }
        }
    }

    @Override
    public void restart(String zone) {
        soon(() -> {
            Hold hold = holds.get(zone);
            if (hold != null) {
                giveUp(hold);
            }
        });
    }

    @Override
    public @Nullable Member owner(String zone) {
        Arbiter.Survey last = survey;
        String owner = last.owners().get(zone);
        return last.nodes().stream()
                .filter(node -> node.id().equals(owner) && !node.id().equals(id))
                .findAny()
                .map(SharedCluster::member)
                .orElse(null);
    }

    @Override
    public long term(String zone) {
        return survey.terms().getOrDefault(zone, 0L);
    }

    @Override
    public boolean drain(boolean wanted) {
        if (wanted && !draining && nodes().stream().allMatch(node -> node.self() || node.draining())) {
            return false;
        }
        draining = wanted;
        if (wanted) {
            soon(this::handAllOver);
        }
        return true;
    }

    @Override
    public List<NodeView> nodes() {
        Arbiter.Survey last = survey;
        return last.nodes().stream()
                .sorted(Comparator.comparing(Arbiter.Node::name))
                .map(node -> new NodeView(member(node), node.id().equals(id), node.draining(), zonesOf(node, last)))
                .toList();
    }

    private static List<String> zonesOf(Arbiter.Node node, Arbiter.Survey survey) {
        return survey.owners().keySet().stream()
                .filter(zone -> node.id().equals(survey.owners().get(zone)))
                .sorted()
                .toList();
    }

    private static Member member(Arbiter.Node node) {
        return new Member(node.name(), node.controlAddress(), node.httpAddress());
    }

    @Override
    public @Nullable String trouble() {
        return draining || leaving ? "it is draining" : trouble;
    }

    @Override
    public void close() {
        leaving = true;
        soon(this::handAllOver);
        if (!drained.completeOnTimeout(false, DRAIN_SECONDS, TimeUnit.SECONDS).join()) {
            LOG.warn("Could not hand every zone over; the others will take them when their ownership runs out");
        }
        thread.shutdownNow();
        loaders.shutdownNow();
    }

    private static ThreadFactory named(String name) {
        return task -> {
            Thread worker = new Thread(task, name);
            worker.setDaemon(true);
            return worker;
        };
    }
}
