package ccn.coordinator.internal.store;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Copies a data folder into PostgreSQL in one transaction, which commits only once every table has been compared. */
public final class StoreCopy {
    /** Every table but those of ownership, which a data folder leaves empty. */
    static final List<String> TABLES = List.of(
            "zone",
            "live_grant",
            "band_override",
            "band_window",
            "radio_override",
            "service",
            "audit",
            "audit_cut",
            "audit_carried");

    private static final int ROWS_AT_ONCE = 5000;

    /** The number of rows, and a sum of their hashes that does not depend on their order. */
    private static final class Digest {
        private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

        long rows;
        long sum;

        void add(@Nullable Object[] row) {
            long hash = 0;
            for (Object value : row) {
                hash = (hash + (value == null ? 1 : value.hashCode())) * MULTIPLIER;
                hash ^= hash >>> Integer.SIZE;
            }
            rows++;
            sum += hash;
        }
    }

    private StoreCopy() {}

    /**
     * Returns the rows of each table. The folder is left as it was, and no coordinator can open it meanwhile.
     *
     * @param progress told of each further number of rows that have been copied
     */
    public static Map<String, Long> copy(Location.Folder from, Location.Postgres to, LongConsumer progress) {
        try (Database source = Database.openForReading(from)) {
            FolderLock lock = FolderLock.take(from.path());
            try (lock;
                    Database target = Database.openForWriting(to)) {
                return target.write(sql -> {
                    requireEmpty(sql, to);
                    Map<String, Long> rows = new LinkedHashMap<>();
                    for (String table : TABLES) {
                        rows.put(table, copyTable(table, source, sql, to, progress));
                    }
                    return rows;
                });
            }
        }
    }

    /** The lock keeps a coordinator that starts meanwhile from claiming a zone. */
    private static void requireEmpty(Sql sql, Location target) throws SQLException {
        sql.update("LOCK TABLE zone, ownership, node IN EXCLUSIVE MODE");
        sql.update("SET LOCAL statement_timeout = 0");
        sql.update("SET LOCAL idle_in_transaction_session_timeout = 0");
        if (sql.number("SELECT (SELECT count(*) FROM zone) + (SELECT count(*) FROM node)") > 0) {
            throw new StoreException(target + " is already in use by CCN: copy into an empty database");
        }
    }

    private static long copyTable(String table, Database source, Sql target, Location to, LongConsumer progress)
            throws SQLException {
        Map<String, Integer> columns = columns(target, table);
        String names = String.join(", ", columns.keySet());
        String select = "SELECT " + names + " FROM " + table;
        String insert = "INSERT INTO " + table + " (" + names + ") VALUES (?" + ", ?".repeat(columns.size() - 1) + ")";
        List<Integer> types = List.copyOf(columns.values());
        Digest sent = new Digest();
        List<@Nullable Object[]> rows = new ArrayList<>();
        Runnable send = () -> {
            try {
                target.updateEach(insert, rows, row -> row);
            } catch (SQLException e) {
                throw PostgresDatabase.failure(to, e);
            }
            rows.forEach(sent::add);
            progress.accept(rows.size());
            rows.clear();
        };
        source.read(sql -> {
            sql.forEach(select, row -> {
                rows.add(values(row, types));
                if (rows.size() == ROWS_AT_ONCE) {
                    send.run();
                }
            });
            return sent;
        });
        send.run();

        Digest stored = new Digest();
        try (Statement statement = target.connection().createStatement()) {
            statement.setFetchSize(ROWS_AT_ONCE);
            try (ResultSet row = statement.executeQuery(select)) {
                while (row.next()) {
                    stored.add(values(row, types));
                }
            }
        }
        if (stored.rows != sent.rows || stored.sum != sent.sum) {
            throw new StoreException("table " + table + " does not read back as it was written, so nothing was copied");
        }
        return sent.rows;
    }

    /** Names and JDBC types. PostgreSQL's are used for both sides, since SQLite's depend on the value. */
    private static Map<String, Integer> columns(Sql sql, String table) throws SQLException {
        try (Statement statement = sql.connection().createStatement();
                ResultSet none = statement.executeQuery("SELECT * FROM " + table + " LIMIT 0")) {
            ResultSetMetaData shape = none.getMetaData();
            Map<String, Integer> columns = new LinkedHashMap<>();
            for (int i = 1; i <= shape.getColumnCount(); i++) {
                columns.put(shape.getColumnName(i), shape.getColumnType(i));
            }
            return columns;
        }
    }

    private static @Nullable Object[] values(ResultSet row, List<Integer> types) throws SQLException {
        @Nullable Object[] values = new Object[types.size()];
        for (int i = 0; i < values.length; i++) {
            Object value =
                    switch (types.get(i)) {
                        case Types.BIGINT -> row.getLong(i + 1);
                        case Types.DOUBLE -> row.getDouble(i + 1);
                        case Types.BIT, Types.BOOLEAN -> row.getBoolean(i + 1);
                        default -> row.getString(i + 1);
                    };
            values[i] = row.wasNull() ? null : value;
        }
        return values;
    }
}
