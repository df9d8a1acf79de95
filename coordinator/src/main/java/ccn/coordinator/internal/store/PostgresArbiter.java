package ccn.coordinator.internal.store;

import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Ownership rows in PostgreSQL. They have a connection of their own, so a renewal never queues behind a large batch.
 * Each change is one statement that commits by itself, so a coordinator that freezes holds no lock on them.
 */
final class PostgresArbiter implements Arbiter, AutoCloseable {
    private static final int SOCKET_SECONDS = 2;
    private static final String NOW = "CAST(extract(epoch FROM clock_timestamp()) * 1000000 AS BIGINT)";
    private static final String RENEW = """
            WITH alive AS (
                INSERT INTO node (id, name, control_address, http_address, draining, until_micros)
                VALUES (?, ?, ?, ?, ?, $now + ?)
                ON CONFLICT (id) DO UPDATE SET draining = excluded.draining, until_micros = excluded.until_micros)
            UPDATE ownership SET until_micros = greatest(until_micros, $now + ?)
            WHERE node = ? AND (zone, term) IN (SELECT * FROM unnest(?, ?))
            RETURNING zone, term""".replace("$now", NOW);
    /** A store that was copied from SQLite has terms but no ownership rows yet. */
    private static final String ACQUIRE = """
            INSERT INTO ownership AS old (zone, term, node, until_micros)
            VALUES (?, 1 + coalesce((SELECT term FROM zone WHERE zone = ?), 0), ?, $now + ?)
            ON CONFLICT (zone) DO UPDATE
            SET term = greatest(old.term + 1, excluded.term), node = excluded.node, until_micros = excluded.until_micros
            WHERE old.node IS NULL OR old.node = excluded.node OR old.until_micros < $now
            RETURNING term""".replace("$now", NOW);
    /**
     * Every append begins by updating its zone's row, whose xmax then names that transaction. No time-out ends one that
     * froze half way through sending a statement, so its successor ends it.
     */
    private static final String END_STALE_WRITE = """
            SELECT count(pg_terminate_backend(pid)) FROM pg_stat_activity
            WHERE usename = current_user AND backend_xid = (SELECT xmax FROM zone WHERE zone = ? AND term < ?)""";

    private final PostgresDatabase database;
    private final PGSimpleDataSource source;
    private @Nullable Sql session;

    PostgresArbiter(PostgresDatabase database) {
        this.database = database;
        source = PostgresDatabase.source(database.location());
        source.setSocketTimeout(SOCKET_SECONDS);
    }

    @Override
    public Map<String, Long> renew(Node node, Map<String, Long> terms, Duration duration) {
        String[] zones = terms.keySet().toArray(String[]::new);
        long[] numbers = terms.values().stream().mapToLong(Long::longValue).toArray();
        long micros = duration.toNanos() / 1000;
        return run(sql -> {
            Map<String, Long> kept = new HashMap<>();
            sql.forEach(
                    RENEW,
                    row -> kept.put(row.getString(1), row.getLong(2)),
                    node.id(),
                    node.name(),
                    node.controlAddress(),
                    node.httpAddress(),
                    node.draining(),
                    micros,
                    micros,
                    node.id(),
                    zones,
                    numbers);
            return kept;
        });
    }

    @Override
    public Survey survey() {
        return run(sql -> {
            // The clock is read last, so a jump that made an ownership run out shows in the same survey.
            Map<String, String> owners = new HashMap<>();
            Map<String, Long> terms = new HashMap<>();
            sql.forEach(
                    "SELECT zone, term, node, node IS NOT NULL AND until_micros >= " + NOW + " FROM ownership", row -> {
                        terms.put(row.getString(1), row.getLong(2));
                        if (row.getBoolean(4)) {
                            owners.put(row.getString(1), row.getString(3));
                        }
                    });
            List<Node> nodes = sql.list(
                    "SELECT id, name, control_address, http_address, draining FROM node WHERE until_micros >= " + NOW,
                    row -> new Node(
                            row.getString(1), row.getString(2), row.getString(3), row.getString(4), row.getBoolean(5)));
            return new Survey(nodes, owners, terms, sql.number("SELECT " + NOW));
        });
    }

    @Override
    public OptionalLong acquire(String zone, Node node, Duration duration) {
        return run(sql -> {
            sql.update("DELETE FROM node WHERE until_micros < " + NOW + " - 60000000");
            long term = sql.number(ACQUIRE, zone, zone, node.id(), duration.toNanos() / 1000);
            return term == 0 ? OptionalLong.empty() : OptionalLong.of(term);
        });
    }

    @Override
    public Claim claim(String zone, long term) {
        database.write(sql -> {
            sql.number(END_STALE_WRITE, zone, term);
            return ZoneTables.beginTerm(sql, zone, term);
        });
        return new Claim(term, database.read(sql -> ZoneTables.load(sql, zone)));
    }

    @Override
    public void release(String zone, long term) {
        run(sql -> sql.update("UPDATE ownership SET node = NULL WHERE zone = ? AND term = ?", zone, term));
    }

    @Override
    public void leave(Node node) {
        run(sql -> sql.update("DELETE FROM node WHERE id = ?", node.id()));
    }

    private synchronized <T> T run(Database.Work<T> work) {
        try {
            if (session == null) {
                session = new Sql(source.getConnection());
                PostgresDatabase.configure(session);
            }
            return work.run(session);
        } catch (SQLException e) {
            close();
            throw PostgresDatabase.failure(database.location(), e);
        }
    }

    @Override
    public synchronized void close() {
        Sql old = session;
        session = null;
        try {
            if (old != null) {
                old.close();
            }
        } catch (SQLException e) {
            // The connection is broken, and the server will notice by itself.
        }
    }
}
