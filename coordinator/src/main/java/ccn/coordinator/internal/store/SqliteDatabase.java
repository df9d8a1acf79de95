package ccn.coordinator.internal.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** SQLite with a write-ahead log that is synced at every commit. Checkpoints are kept off the path of a commit. */
final class SqliteDatabase implements Database {
    static final String FILE = "ccn.db";

    static final Map<String, String> DIALECT = Map.of("keyed", "WITHOUT ROWID", "churning", "WITHOUT ROWID");
    private static final int PAGE_BYTES = 4096;
    private static final int CHECKPOINT_PAGES = 1000;
    /** Should {@link #tidy} fall this far behind, a commit makes the checkpoint itself, which bounds the log. */
    private static final int FORCED_CHECKPOINT_PAGES = 16_000;

    private static final int LOG_KEPT_BYTES = 2 * CHECKPOINT_PAGES * PAGE_BYTES;
    private static final int PAGES_FREED_AT_ONCE = 128;
    private static final int CACHE_KIB = 16_384;
    private static final int BUSY_MILLIS = 2000;

    private final @Nullable FolderLock lock;
    private final SqliteSession writer;
    private final SqliteSession reader;

    private SqliteDatabase(Location.Folder folder, @Nullable FolderLock lock) {
        this.lock = lock;
        SQLiteDataSource source = source(folder, lock != null);
        writer = new SqliteSession(source, folder);
        reader = new SqliteSession(source, folder);
    }

    static SqliteDatabase openForWriting(Location.Folder folder) {
        SqliteDatabase database = new SqliteDatabase(folder, FolderLock.take(folder.path()));
        try {
            if (database.writer.run(sql -> Schema.version(sql, folder)) < Schema.VERSION) {
                Schema.migrate(source(folder, true), DIALECT, folder);
            }
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    static SqliteDatabase openForReading(Location.Folder folder) {
        Schema.requireCurrent(exists(folder) ? Schema.VERSION : 0, folder);
        SqliteDatabase database = new SqliteDatabase(folder, null);
        try {
            Schema.requireCurrent(database.read(sql -> Schema.version(sql, folder)), folder);
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    static boolean exists(Location.Folder folder) {
        return Files.isRegularFile(folder.path().resolve(FILE));
    }

    private static SQLiteDataSource source(Location.Folder folder, boolean writable) {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(!writable);
        config.setBusyTimeout(BUSY_MILLIS);
        config.setCacheSize(-CACHE_KIB);
        config.setTempStore(SQLiteConfig.TempStore.MEMORY);
        config.setGetGeneratedKeys(false);
        SQLiteDataSource source = writable ? new WritableSource(config) : new SQLiteDataSource(config);
        // As a URI, so that a ? or a % in the folder's name is only a character.
        Path file = folder.path().resolve(FILE).toAbsolutePath();
        // Reading makes files beside the database, which an archived copy in a read-only folder does not allow.
        boolean archived = !writable && !Files.isWritable(folder.path()) && !Files.exists(Path.of(file + "-wal"));
        source.setUrl("jdbc:sqlite:" + file.toUri().toASCIIString() + (archived ? "?immutable=1" : ""));
        return source;
    }

    /** Sets the pragmas whose order matters: a file's layout is fixed once it has a log. */
    private static final class WritableSource extends SQLiteDataSource {
        WritableSource(SQLiteConfig config) {
            super(config);
        }

        @Override
        public Connection getConnection() throws SQLException {
            Connection connection = super.getConnection();
            try (Statement statement = connection.createStatement()) {
                statement.executeUpdate("PRAGMA page_size = " + PAGE_BYTES);
                if (new Sql(connection).number("PRAGMA page_count") == 0) {
                    statement.executeUpdate("PRAGMA auto_vacuum = INCREMENTAL");
                }
                statement.executeUpdate("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON;"
                        + " PRAGMA secure_delete = OFF; PRAGMA wal_autocheckpoint = " + FORCED_CHECKPOINT_PAGES
                        + "; PRAGMA journal_size_limit = " + LOG_KEPT_BYTES);
                return connection;
            } catch (SQLException e) {
                connection.close();
                throw e;
            }
        }
    }

    @Override
    public <T> T write(Work<T> work) {
        return writer.transaction("BEGIN IMMEDIATE", work);
    }

    @Override
    public <T> T read(Work<T> work) {
        return reader.transaction("BEGIN", work);
    }

    @Override
    public long usedBytes() {
        return PAGE_BYTES * read(sql -> sql.number("PRAGMA page_count") - sql.number("PRAGMA freelist_count"));
    }

    @Override
    public void tidy(long maxBytes) {
        // The bulk is copied beside the writer. The log starts over only once a checkpoint has reached its very end,
        // so the few pages written meanwhile are copied in the writer's turn.
        if (reader.run(SqliteDatabase::logIsLong)) {
            reader.run(SqliteDatabase::checkpoint);
            reader.run(SqliteDatabase::checkpoint);
            writer.run(SqliteDatabase::checkpoint);
        }
        long sparePages = read(sql ->
                Math.min(sql.number("PRAGMA freelist_count"), sql.number("PRAGMA page_count") - maxBytes / PAGE_BYTES));
        if (sparePages >= PAGES_FREED_AT_ONCE) {
            writer.run(sql -> {
                try (Statement statement = sql.connection().createStatement()) {
                    return statement.executeUpdate("PRAGMA incremental_vacuum(" + PAGES_FREED_AT_ONCE + ")");
                }
            });
            // The file shrinks at a checkpoint, which an idle store would not reach.
            reader.run(SqliteDatabase::checkpoint);
        }
    }

    private static boolean logIsLong(Sql sql) throws SQLException {
        return sql.list("PRAGMA wal_checkpoint(NOOP)", row -> row.getLong(2) - row.getLong(3) >= CHECKPOINT_PAGES)
                .get(0);
    }

    private static long checkpoint(Sql sql) throws SQLException {
        return sql.number("PRAGMA wal_checkpoint(PASSIVE)");
    }

    @Override
    public void close() {
        reader.close();
        writer.close();
        if (lock != null) {
            lock.close();
        }
    }
}
