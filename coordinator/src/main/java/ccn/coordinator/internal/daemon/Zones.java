package ccn.coordinator.internal.daemon;

import ccn.coordinator.internal.cluster.Cluster;
import ccn.coordinator.internal.cluster.Member;
import ccn.coordinator.internal.cluster.ZoneHost;
import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.core.Zone;
import ccn.coordinator.internal.journal.ZoneImage;
import ccn.coordinator.internal.metrics.Metrics;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.net.Outbox;
import ccn.coordinator.internal.net.Router;
import ccn.coordinator.internal.store.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The configured zones: runs those that the cluster gives this coordinator, and knows where the others are. */
final class Zones implements ZoneHost, Router {
    private static final Logger LOG = LoggerFactory.getLogger(Zones.class);
    private static final int MAX_LISTED_ZONES = 10;

    private final Store store;
    private final Metrics metrics;
    private final Supplier<Outbox> outboxes;
    private final boolean assumeSilent;
    private final List<String> ids;
    private final Map<String, ZoneThread> running = new ConcurrentHashMap<>();
    private final Map<String, ZoneSpec> specs = new ConcurrentHashMap<>();
    private final CompletableFuture<Cluster> cluster = new CompletableFuture<>();
    private volatile boolean visited;

    Zones(List<ZoneSpec> configured, boolean assumeSilent, Store store, Metrics metrics, Supplier<Outbox> outboxes) {
        this.store = store;
        this.metrics = metrics;
        this.outboxes = outboxes;
        this.assumeSilent = assumeSilent;
        ids = configured.stream().map(ZoneSpec::id).toList();
        configured.forEach(spec -> specs.put(spec.id(), spec));
    }

    void joined(Cluster joined) {
        cluster.complete(joined);
    }

    /** Null until this coordinator has joined. */
    @Nullable
    Cluster cluster() {
        return cluster.isDone() ? cluster.join() : null;
    }

    /** Whether any radio has been let into a zone here. */
    boolean visited() {
        return visited;
    }

    List<String> ids() {
        return ids;
    }

    @Nullable
    ZoneThread find(String zone) {
        return running.get(zone);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The cluster reports its own failures.
    public synchronized void start(String zone, long term, ZoneImage image, long ownedUntilNanos) {
        metrics.addZone(zone);
        ZoneThread thread = new ZoneThread(
                Objects.requireNonNull(specs.get(zone)),
                new Zone.Start(term, image, assumeSilent, ownedUntilNanos),
                store,
                metrics,
                outboxes.get(),
                () -> cluster.thenAccept(joined -> joined.restart(zone)));
        running.put(zone, thread);
        thread.start();
        LOG.debug(
                "Zone {} begins term {} with {} grants",
                zone,
                term,
                image.grants().size());
    }

    @Override
    public void extend(String zone, long ownedUntilNanos) {
        ZoneThread thread = running.get(zone);
        if (thread != null) {
            thread.extend(ownedUntilNanos);
        }
    }

    @Override
    public CompletableFuture<?> stop(String zone) {
        ZoneThread thread = running.remove(zone);
        return thread == null
                ? CompletableFuture.completedFuture(zone)
                : thread.stop().thenRun(() -> metrics.removeZone(zone));
    }

    /** Gives the running zones their new specs. The others will begin with them. */
    synchronized List<CompletableFuture<Action.Answer>> reconfigure(String operator, List<ZoneSpec> changed) {
        List<CompletableFuture<Action.Answer>> answers = new ArrayList<>();
        for (ZoneSpec spec : changed) {
            specs.put(spec.id(), spec);
            ZoneThread thread = running.get(spec.id());
            if (thread != null) {
                answers.add(thread.operate(operator, new Action.Reconfigure(spec)));
            }
        }
        return answers;
    }

    @Override
    public Route route(String asked) {
        String zone = asked.isEmpty() && ids.size() == 1 ? ids.get(0) : asked;
        if (!specs.containsKey(zone)) {
            String known = ids.stream().limit(MAX_LISTED_ZONES).collect(Collectors.joining(", "))
                    + (ids.size() > MAX_LISTED_ZONES ? " and more." : ".");
            return new Unknown((zone.isEmpty() ? "The hello must name a zone" : "There is no zone " + zone)
                    + "; this coordinator has " + known);
        }
        ZoneThread thread = running.get(zone);
        if (thread != null && thread.serving()) {
            visited = true;
            return new Here(thread);
        }
        Cluster joined = cluster();
        Member owner = joined == null ? null : joined.owner(zone);
        return joined == null || owner == null
                ? new Unavailable(
                        "This coordinator is not serving zone " + zone + " just now, and knows of none that is.")
                : new Elsewhere(owner.controlAddress(), joined.term(zone));
    }

    /** Why this coordinator is not ready, or null. */
    @Nullable
    String obstacle() {
        Cluster joined = cluster();
        String trouble = joined == null ? "it is starting" : joined.trouble();
        if (joined == null || trouble != null) {
            return trouble;
        }
        for (String zone : ids) {
            ZoneThread thread = running.get(zone);
            String obstacle =
                    thread != null ? thread.obstacle() : joined.owner(zone) == null ? "it has no owner" : null;
            if (obstacle != null) {
                return "zone " + zone + " grants nothing: " + obstacle;
            }
        }
        return null;
    }
}
