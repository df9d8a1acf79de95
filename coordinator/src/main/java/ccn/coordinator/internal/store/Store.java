package ccn.coordinator.internal.store;

import ccn.coordinator.internal.journal.Batch;
import org.jspecify.annotations.Nullable;

/**
 * The durable state of every zone, and the audit. Any thread may call it; calls block, and fail with a {@link
 * StoreException}. No failure is for good: once the disk has room or the database is back, the same call works.
 */
public interface Store extends AutoCloseable {
    /** Creates the store or brings its format up to date, and prunes its audit for as long as it is open. */
    static Store open(Location location, Retention retention) {
        return new SqlStore(Database.openForWriting(location), retention);
    }

    /** Begins the zone's next term. Where there is an {@link #arbiter}, claim through that instead. */
    Claim claim(String zone);

    /**
     * Makes a batch durable, all of it or none. Offering the last batch again does nothing, so a call that failed can
     * be repeated without knowing how far it got. A batch of any term but the zone's latest is refused.
     */
    void append(Batch batch);

    /** Decides who owns which zone. Null for a store that only one coordinator can have open. */
    @Nullable
    Arbiter arbiter();

    /** What counts against {@link Retention#maxBytes}, as last measured. Does not block. */
    long usedBytes();

    @Override
    void close();
}
