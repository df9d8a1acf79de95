package ccn.coordinator.internal.store;

import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.Span;
import ccn.solver.Emission;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** The run of columns that holds a grant, wherever one is stored. */
final class GrantColumns {
    static final String NAMES = "grant_id, radio, instance, band, low_hz, high_hz,"
            + " interference_mw, shadowing_db, error_mw, throughput_bps, epoch";
    static final int COUNT = 11;

    private GrantColumns() {}

    /** Fills in the values of a row from index {@code first} on. */
    static void write(Grant grant, @Nullable Object[] row, int first) {
        int next = first;
        row[next++] = grant.id();
        row[next++] = grant.radio();
        row[next++] = grant.instance();
        row[next++] = grant.band();
        row[next++] = grant.segment().lowHz();
        row[next++] = grant.segment().highHz();
        row[next++] = grant.emission().interferenceMw();
        row[next++] = grant.emission().shadowingDb();
        row[next++] = grant.emission().errorMw();
        row[next++] = grant.throughputBps();
        row[next] = grant.epoch();
    }

    /** Reads from JDBC's column number {@code first} on. */
    static Grant read(ResultSet row, int first) throws SQLException {
        return new Grant(
                row.getLong(first),
                row.getString(first + 1),
                row.getString(first + 2),
                row.getString(first + 3),
                new Span(row.getLong(first + 4), row.getLong(first + 5)),
                new Emission(row.getDouble(first + 6), row.getDouble(first + 7), row.getDouble(first + 8)),
                row.getDouble(first + 9),
                row.getLong(first + 10));
    }
}
