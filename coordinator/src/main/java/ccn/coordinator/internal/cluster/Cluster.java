package ccn.coordinator.internal.cluster;

import ccn.coordinator.internal.store.Arbiter;
import ccn.coordinator.internal.store.Store;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** This coordinator among those that share its store. Any thread may call it, and only {@link #close} blocks. */
public interface Cluster extends AutoCloseable {
    /**
     * Starts taking this coordinator's share of the zones. With a store that nobody else can open, that is all of them,
     * for good, and they have been started when this returns.
     *
     * @param nanos the monotonic clock on which the host is told until when it owns a zone
     */
    static Cluster join(
            Store store, Member self, ClusterTimers timers, List<String> zones, LongSupplier nanos, ZoneHost host) {
        Arbiter arbiter = store.arbiter();
        return arbiter == null
                ? SoleOwner.start(store, self, zones, host)
                : SharedCluster.start(arbiter, self, timers, zones, nanos, host);
    }

    /** The other coordinator that owned the zone when last looked, or null. */
    @Nullable
    Member owner(String zone);

    /** The zone's latest term when last looked, or 0. Read it after {@link #owner}, so that it is not the older. */
    long term(String zone);

    /**
     * Hands every zone over and takes none, or with false takes its share again. Returns false, and changes nothing,
     * when no other coordinator is there to take the zones.
     */
    boolean drain(boolean draining);

    /** The live coordinators when last looked, by name. */
    List<NodeView> nodes();

    /** Why this coordinator cannot take zones, or null. */
    @Nullable
    String trouble();

    /** Stops a zone that has failed, so that it begins a new term from what is durable. */
    void restart(String zone);

    /** Stops every zone and hands it over. Returns within seconds, whether or not the database answers. */
    @Override
    void close();
}
