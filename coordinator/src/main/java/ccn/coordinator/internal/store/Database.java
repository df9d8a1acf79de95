package ccn.coordinator.internal.store;

import java.sql.SQLException;

/** Connections and transactions, and the little else in which SQLite and PostgreSQL differ. */
interface Database extends AutoCloseable {
    /** What is done in one transaction. */
    interface Work<T> {
        T run(Sql sql) throws SQLException;
    }

    static Database openForWriting(Location location) {
        return location instanceof Location.Folder folder
                ? SqliteDatabase.openForWriting(folder)
                : PostgresDatabase.openForWriting((Location.Postgres) location);
    }

    /** Opens a store that exists, beside whoever writes to it, and changes nothing. */
    static Database openForReading(Location location) {
        return location instanceof Location.Folder folder
                ? SqliteDatabase.openForReading(folder)
                : PostgresDatabase.openForReading((Location.Postgres) location);
    }

    /** Runs a transaction that is durable when this returns. */
    <T> T write(Work<T> work);

    /** Runs queries on one snapshot, without holding up a writer. */
    <T> T read(Work<T> work);

    /** What counts against the retention's size. */
    long usedBytes();

    /** Does the housekeeping that commits leave undone, and gives back free space beyond this size. */
    void tidy(long maxBytes);

    @Override
    void close();
}
