package ccn.coordinator.internal.store;

import ccn.coordinator.internal.journal.Batch;
import org.jspecify.annotations.Nullable;

/** The store, in either database. */
final class SqlStore implements Store {
    private final Database database;
    private final @Nullable PostgresArbiter arbiter;
    private final Upkeep upkeep;

    SqlStore(Database database, Retention retention) {
        this.database = database;
        arbiter = database instanceof PostgresDatabase postgres ? new PostgresArbiter(postgres) : null;
        upkeep = new Upkeep(database, retention);
    }

    @Override
    public Claim claim(String zone) {
        long term = database.write(sql -> ZoneTables.beginTerm(sql, zone, ZoneTables.term(sql, zone) + 1));
        return new Claim(term, database.read(sql -> ZoneTables.load(sql, zone)));
    }

    @Override
    public void append(Batch batch) {
        database.write(new BatchWriter(batch)::write);
    }

    @Override
    public @Nullable Arbiter arbiter() {
        return arbiter;
    }

    @Override
    public long usedBytes() {
        return upkeep.usedBytes();
    }

    @Override
    public void close() {
        upkeep.close();
        if (arbiter != null) {
            arbiter.close();
        }
        database.close();
    }
}
