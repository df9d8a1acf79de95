package ccn.coordinator.internal.cluster;

import ccn.coordinator.internal.store.Claim;
import ccn.coordinator.internal.store.Store;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The only coordinator of its store. The lock on the data folder is its ownership of every zone. */
final class SoleOwner implements Cluster {
    private static final Logger LOG = LoggerFactory.getLogger(SoleOwner.class);
    private static final long STOP_SECONDS = 10;
    /** Soon enough for radios to keep their leases, and slow enough for a zone that fails at once not to spin. */
    private static final Executor AFTER_A_PAUSE = CompletableFuture.delayedExecutor(250, TimeUnit.MILLISECONDS);

    private final Store store;
    private final Member self;
    private final List<String> zones;
    private final ZoneHost host;
    private final Set<String> running = ConcurrentHashMap.newKeySet();
    private final Map<String, Long> terms = new ConcurrentHashMap<>();
    private volatile @Nullable String trouble;
    private boolean closed;

    private SoleOwner(Store store, Member self, List<String> zones, ZoneHost host) {
        this.store = store;
        this.self = self;
        this.zones = List.copyOf(zones);
        this.host = host;
    }

    static SoleOwner start(Store store, Member self, List<String> zones, ZoneHost host) {
        SoleOwner owner = new SoleOwner(store, self, zones, host);
        try {
            zones.forEach(owner::begin);
            return owner;
        } catch (RuntimeException e) {
            owner.close();
            throw e;
        }
    }

    private synchronized void begin(String zone) {
        if (!closed) {
            Claim claim = store.claim(zone);
            terms.put(zone, claim.term());
            running.add(zone);
            host.start(zone, claim.term(), claim.image(), Long.MAX_VALUE);
        }
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // beginAgain reports its own failures.
    public void restart(String zone) {
        if (running.remove(zone)) {
            host.stop(zone).whenCompleteAsync((stopped, failure) -> beginAgain(zone), AFTER_A_PAUSE);
        }
    }

    private void beginAgain(String zone) {
        try {
            begin(zone);
            trouble = null;
        } catch (RuntimeException e) {
            if (trouble == null) {
                LOG.error("Cannot restart zone {}, and will keep trying: {}", zone, e.getMessage());
            }
            trouble = "zone " + zone + " cannot restart: " + e.getMessage();
            AFTER_A_PAUSE.execute(() -> beginAgain(zone));
        }
    }

    @Override
    public @Nullable Member owner(String zone) {
        return null;
    }

    @Override
    public long term(String zone) {
        return terms.getOrDefault(zone, 0L);
    }

    @Override
    public boolean drain(boolean draining) {
        return !draining;
    }

    @Override
    public List<NodeView> nodes() {
        return List.of(new NodeView(self, true, false, zones));
    }

    @Override
    public @Nullable String trouble() {
        return trouble;
    }

    @Override
    public synchronized void close() {
        closed = true;
        CompletableFuture<?>[] stops = zones.stream()
                .filter(running::remove)
                .map(zone -> host.stop(zone).toCompletableFuture())
                .toArray(CompletableFuture<?>[]::new);
        CompletableFuture.allOf(stops)
                .orTimeout(STOP_SECONDS, TimeUnit.SECONDS)
                .exceptionally(failure -> {
                    LOG.warn("A zone did not stop cleanly; its next term will recover what is durable");
                    return null;
                })
                .join();
    }
}
