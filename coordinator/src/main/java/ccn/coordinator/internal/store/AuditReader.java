package ccn.coordinator.internal.store;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Reads the audit, beside a running coordinator or without one. It reads a page at a time and holds no snapshot in
 * between, so a reader that stalls on a full pipe does not keep the database from reusing its space.
 */
public final class AuditReader implements AutoCloseable {
    private static final int PAGE_RECORDS = 10_000;

    /**
     * Where a zone's kept records begin.
     *
     * @param sequence of the last record that was pruned, or 0; likewise its time
     * @param carried the pruned records that were still in force there
     */
    public record Cut(long sequence, long unixMicros, List<AuditRecord> carried) {}

    /** Takes a zone's records in the journal's order. */
    public interface Visitor {
        /** Comes first, and again if pruning overtakes the reader. */
        void begin(Cut cut);

        /** Returns false to stop. */
        boolean visit(AuditRecord record);
    }

    private record Page(Cut cut, long endSeq, List<AuditRecord> records) {}

    private final Database database;

    private AuditReader(Database database) {
        this.database = database;
    }

    public static AuditReader open(Location location) {
        return new AuditReader(Database.openForReading(location));
    }

    /** Every zone that has ever had a term, by name. */
    public List<String> zones() {
        return database.read(sql -> sql.list("SELECT zone FROM zone", row -> row.getString(1))).stream()
                .sorted()
                .toList();
    }

    /** Reads the matching records up to the last batch that was durable when it began, and returns that one's end. */
    public long read(String zone, AuditQuery query, Visitor visitor) {
        long lastSeq = database.read(sql -> sql.number("SELECT last_seq FROM zone WHERE zone = ?", zone));
        long doneSeq = -1;
        while (doneSeq < lastSeq) {
            long afterSeq = doneSeq;
            Page page = database.read(sql -> page(sql, zone, query, afterSeq, lastSeq));
            if (page.cut.sequence > afterSeq) {
                visitor.begin(page.cut);
            }
            if (!page.records.stream().allMatch(visitor::visit)) {
                break;
            }
            doneSeq = page.endSeq;
        }
        return lastSeq;
    }

    private static Page page(Sql sql, String zone, AuditQuery query, long afterSeq, long lastSeq) throws SQLException {
        long cutSeq = sql.number("SELECT cut_seq FROM audit_cut WHERE zone = ?", zone);
        List<AuditRecord> carried =
                cutSeq > afterSeq ? select(sql, "audit_carried", zone, query, 0, cutSeq) : List.of();
        long cutMicros = sql.number("SELECT cut_micros FROM audit_cut WHERE zone = ?", zone);
        long startSeq = Math.max(afterSeq, cutSeq);
        long endSeq = Math.min(lastSeq, startSeq + PAGE_RECORDS);
        return new Page(
                new Cut(cutSeq, cutMicros, carried), endSeq, select(sql, "audit", zone, query, startSeq, endSeq));
    }

    private static List<AuditRecord> select(
            Sql sql, String table, String zone, AuditQuery query, long afterSeq, long endSeq) throws SQLException {
        StringBuilder text = new StringBuilder("SELECT " + AuditRows.NAMES + " FROM " + table
                + " WHERE zone = ? AND seq > ? AND seq <= ? AND at_micros >= ? AND at_micros < ?");
        List<Object> values =
                new ArrayList<>(List.of(zone, afterSeq, endSeq, query.fromUnixMicros(), query.untilUnixMicros()));
        if (query.radio() != null) {
            text.append(" AND radio = ?");
            values.add(query.radio());
        }
        if (query.band() != null) {
            text.append(" AND band = ?");
            values.add(query.band());
        }
        if (!query.events().isEmpty()) {
            text.append(" AND event IN (")
                    .append(String.join(", ", Collections.nCopies(query.events().size(), "?")))
                    .append(')');
            query.events().forEach(event -> values.add(event.name()));
        }
        return sql.list(text + " ORDER BY seq", AuditRows::read, values.toArray());
    }

    @Override
    public void close() {
        database.close();
    }
}
