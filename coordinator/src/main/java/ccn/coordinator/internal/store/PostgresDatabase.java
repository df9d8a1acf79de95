package ccn.coordinator.internal.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.postgresql.ds.PGSimpleDataSource;

/** PostgreSQL through a pool. Every wait has an end, so that neither side can be held up by the other for long. */
final class PostgresDatabase implements Database {
    private static final Map<String, String> DIALECT = Map.of(
            "keyed", "", "churning", "WITH (autovacuum_vacuum_scale_factor = 0.05, autovacuum_vacuum_cost_delay = 1)");
    /** A row's pointer and its share of the index, beside its own bytes and those of its zone's name. */
    private static final int ROW_OVERHEAD_BYTES = 40;

    private static final int POOL_SIZE = 8;
    private static final int POOL_WAIT_MILLIS = 2000;
    private static final int SOCKET_SECONDS = 15;
    /** The last is what makes a commit durable whatever the server's default is, without weakening a stronger one. */
    private static final String SESSION = """
            SET statement_timeout = '10s';
            SET lock_timeout = '2s';
            SET idle_in_transaction_session_timeout = '5s';
            SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'""";

    private final Location.Postgres location;
    private final HikariDataSource pool;

    private PostgresDatabase(Location.Postgres location, int poolSize) {
        this.location = location;
        HikariConfig config = new HikariConfig();
        config.setPoolName("ccn-store");
        config.setDataSource(source(location));
        config.setMaximumPoolSize(poolSize);
        config.setMinimumIdle(1);
        config.setConnectionTimeout(POOL_WAIT_MILLIS);
        config.setValidationTimeout(POOL_WAIT_MILLIS / 2);
        config.setInitializationFailTimeout(-1);
        config.setConnectionInitSql(SESSION);
        pool = new HikariDataSource(config);
    }

    static PostgresDatabase openForWriting(Location.Postgres location) {
        if (version(location) < Schema.VERSION) {
            PGSimpleDataSource patient = source(location);
            patient.setSocketTimeout(0);
            Schema.migrate(patient, DIALECT, location);
        }
        return new PostgresDatabase(location, POOL_SIZE);
    }

    static PostgresDatabase openForReading(Location.Postgres location) {
        Schema.requireCurrent(version(location), location);
        return new PostgresDatabase(location, 1);
    }

    private static long version(Location.Postgres location) {
        try (Sql sql = new Sql(source(location).getConnection())) {
            return Schema.version(sql, location);
        } catch (SQLException e) {
            throw failure(location, e);
        }
    }

    /** Connections outside the pool, with the time-outs of the socket only. */
    static PGSimpleDataSource source(Location.Postgres location) {
        Map<String, String> properties = new HashMap<>(Map.of(
                "ApplicationName", "ccn",
                "connectTimeout", "2",
                "socketTimeout", String.valueOf(SOCKET_SECONDS),
                "tcpKeepAlive", "true",
                "reWriteBatchedInserts", "true",
                "logServerErrorDetail", "false"));
        String password = System.getenv("PGPASSWORD");
        if (password != null) {
            properties.put("password", password);
        }
        properties.putAll(location.properties());
        PGSimpleDataSource source = new PGSimpleDataSource();
        try {
            source.setUrl("jdbc:postgresql://" + location.address());
            for (Map.Entry<String, String> property : properties.entrySet()) {
                source.setProperty(property.getKey(), property.getValue());
            }
        } catch (SQLException e) {
            throw failure(location, e);
        } catch (IllegalArgumentException e) {
            throw new StoreException(location + " is not a valid address", e);
        }
        return source;
    }

    /** Gives a connection from {@link #source} the settings that those of the pool have. */
    static void configure(Sql sql) throws SQLException {
        try (Statement statement = sql.connection().createStatement()) {
            statement.execute(SESSION);
        }
    }

    static StoreException failure(Location location, SQLException failure) {
        if (failure instanceof SQLTransientConnectionException) {
            return new StoreException(location + ": the database does not answer", failure);
        }
        // A batch's own message quotes the statement with its values, and the server's reason comes next.
        SQLException cause = Objects.requireNonNullElse(failure.getNextException(), failure);
        return new StoreException(location + ": " + Schema.firstLine(cause.getMessage()), failure);
    }

    Location.Postgres location() {
        return location;
    }

    @Override
    public <T> T write(Work<T> work) {
        // The pool rolls back what is not committed.
        try (Sql sql = new Sql(pool.getConnection())) {
            Connection connection = sql.connection();
            connection.setAutoCommit(false);
            T result = work.run(sql);
            connection.commit();
            return result;
        } catch (SQLException e) {
            throw failure(location, e);
        }
    }

    @Override
    public <T> T read(Work<T> work) {
        return write(sql -> {
            sql.update("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY");
            return work.run(sql);
        });
    }

    /** An estimate from the number of records, because the files do not shrink when rows are deleted. */
    @Override
    public long usedBytes() {
        return read(sql -> sql.number("""
                SELECT CAST(sum((last_seq - cut_seq) * (
                    SELECT avg(pg_column_size(recent.*)) + octet_length(zone.zone) + ?
                    FROM audit recent WHERE recent.zone = zone.zone AND seq > last_seq - 100)) AS BIGINT)
                FROM zone JOIN audit_cut USING (zone)""", ROW_OVERHEAD_BYTES));
    }

    @Override
    public void tidy(long maxBytes) {
        // The server makes its own checkpoints, and autovacuum frees the space of pruned rows for new ones.
    }

    @Override
    public void close() {
        pool.close();
    }
}
