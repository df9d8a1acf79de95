package ccn.coordinator.internal.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs statements on one connection, preparing each only once. Values are always bound, never pasted in. */
final class Sql implements AutoCloseable {
    /** Bounds what the driver buffers, and how long the database hears nothing. */
    private static final int ROWS_PER_ROUND_TRIP = 2048;

    /** Makes a value of the row that a result stands on. */
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Takes in the row that a result stands on. */
    interface RowVisitor {
        void visit(ResultSet row) throws SQLException;
    }

    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();

    Sql(Connection connection) {
        this.connection = connection;
    }

    /** Returns the number of rows changed. */
    int update(String sql, @Nullable Object... values) throws SQLException {
        return bind(sql, values).executeUpdate();
    }

    /** Runs a statement once for each item, in order. */
    <T> void updateEach(String sql, Collection<T> items, Function<T, @Nullable Object[]> values) throws SQLException {
        int left = items.size();
        for (T item : items) {
            PreparedStatement statement = bind(sql, values.apply(item));
            statement.addBatch();
            if (--left % ROWS_PER_ROUND_TRIP == 0) {
                statement.executeBatch();
            }
        }
    }

    void forEach(String sql, RowVisitor visitor, @Nullable Object... values) throws SQLException {
        try (ResultSet rows = bind(sql, values).executeQuery()) {
            while (rows.next()) {
                visitor.visit(rows);
            }
        }
    }

    <T> List<T> list(String sql, RowReader<T> reader, @Nullable Object... values) throws SQLException {
        List<T> list = new ArrayList<>();
        forEach(sql, row -> list.add(reader.read(row)), values);
        return list;
    }

    /** The first column of the first row; 0 if that is null or there is no row. */
    long number(String sql, @Nullable Object... values) throws SQLException {
        try (ResultSet rows = bind(sql, values).executeQuery()) {
            return rows.next() ? rows.getLong(1) : 0;
        }
    }

    Connection connection() {
        return connection;
    }

    private PreparedStatement bind(String sql, @Nullable Object[] values) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
            statements.put(sql, statement);
        }
        for (int i = 0; i < values.length; i++) {
            // PostgreSQL has no NUL in text, and a batch that it refused would be offered again for ever.
            statement.setObject(i + 1, values[i] instanceof String text ? text.replace('\0', '\uFFFD') : values[i]);
        }
        return statement;
    }

    @Override
    public void close() throws SQLException {
        try (connection) {
            for (PreparedStatement statement : statements.values()) {
                statement.close();
            }
        }
    }
}
