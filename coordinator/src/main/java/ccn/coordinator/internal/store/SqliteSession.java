package ccn.coordinator.internal.store;

import java.sql.SQLException;
import java.util.concurrent.locks.ReentrantLock;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteException;

/**
 * One connection to SQLite, which threads take in turn. After any failure it is closed, which rolls back whatever
 * SQLite had left open, and the next caller gets a fresh one.
 */
final class SqliteSession implements AutoCloseable {
    /** Fair, so that a commit waits for one step of pruning at most. */
    private final ReentrantLock turn = new ReentrantLock(true);

    private final DataSource source;
    private final Location location;
    private @Nullable Sql sql;
    private boolean closed;

    SqliteSession(DataSource source, Location location) {
        this.source = source;
        this.location = location;
    }

    <T> T transaction(String begin, Database.Work<T> work) {
        return run(session -> {
            session.update(begin);
            T result = work.run(session);
            session.update("COMMIT");
            return result;
        });
    }

    /** Runs statements that each stand alone. */
    <T> T run(Database.Work<T> work) {
        boolean done = false;
        turn.lock();
        try {
            if (closed) {
                throw new StoreException(location + " is closed");
            }
            if (sql == null) {
                sql = new Sql(source.getConnection());
            }
            T result = work.run(sql);
            done = true;
            return result;
        } catch (SQLException e) {
            throw new StoreException(location + ": " + cause(e), e);
        } finally {
            if (!done) {
                disconnect();
            }
            turn.unlock();
        }
    }

    private static String cause(SQLException failure) {
        if (!(failure instanceof SQLiteException known)) {
            return Schema.firstLine(failure.getMessage());
        }
        return switch (known.getResultCode()) {
            case SQLITE_FULL -> "the disk is full";
            case SQLITE_IOERR_WRITE, SQLITE_IOERR_FSYNC, SQLITE_IOERR_SHMSIZE ->
                "the disk refused a write; it may be full or failing";
            case SQLITE_BUSY -> "another program has locked " + SqliteDatabase.FILE;
            case SQLITE_NOTADB, SQLITE_CORRUPT -> SqliteDatabase.FILE + " is damaged, or is not a CCN store";
            case SQLITE_CANTOPEN, SQLITE_READONLY, SQLITE_READONLY_DIRECTORY ->
                "cannot open " + SqliteDatabase.FILE + "; check the permissions of the folder and its files";
            default -> Schema.firstLine(failure.getMessage());
        };
    }

    private void disconnect() {
        Sql old = sql;
        sql = null;
        try {
            if (old != null) {
                old.close();
            }
        } catch (SQLException e) {
            // Closing a statement repeats its last error, which the caller has already been given.
        }
    }

    @Override
    public void close() {
        turn.lock();
        try {
            closed = true;
            disconnect();
        } finally {
            turn.unlock();
        }
    }
}
