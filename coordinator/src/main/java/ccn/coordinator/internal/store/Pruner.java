package ccn.coordinator.internal.store;

import java.sql.SQLException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Applies the retention, in steps small enough not to hold up a commit. Records go strictly from the front of a zone's
 * journal, and those still in force are carried, so whatever is kept can be verified. Coordinators that share a
 * database may all prune at once.
 */
final class Pruner {
    private static final int STEP_RECORDS = 500;
    /** The step when writers are outrunning the pruning: the bound on the disk then comes before their latency. */
    private static final int HURRIED_STEP_RECORDS = 20_000;

    private static final double HURRY_ABOVE = 1.1;
    private static final long SERVICE_KEPT_MICROS = Duration.ofDays(1).toNanos() / 1000;

    /** The oldest kept record of a zone is the one after its cut. */
    private record Front(String zone, long cutSeq, long lastSeq, long oldestMicros) {}

    private final Database database;
    private final Retention retention;
    private volatile long usedBytes;

    Pruner(Database database, Retention retention) {
        this.database = database;
        this.retention = retention;
    }

    long usedBytes() {
        return usedBytes;
    }

    /** Prunes a little, and returns whether there may be more to do at once. */
    boolean step(long nowMicros) {
        long used = database.usedBytes();
        usedBytes = used;
        List<Front> fronts = database.read(Pruner::fronts);
        if (used > retention.maxBytes() && !fronts.isEmpty()) {
            Front oldest = fronts.stream()
                    .min(Comparator.comparingLong(Front::oldestMicros))
                    .orElseThrow();
            int records = used > HURRY_ABOVE * retention.maxBytes() ? hurriedStep(used, fronts) : STEP_RECORDS;
            return cut(oldest, Math.min(oldest.lastSeq, oldest.cutSeq + records));
        }
        boolean more = false;
        for (Front front : fronts) {
            long expiredSeq = lastExpired(front, nowMicros);
            if (expiredSeq > front.cutSeq) {
                more |= cut(front, expiredSeq) && expiredSeq == front.cutSeq + STEP_RECORDS;
            }
        }
        return more;
    }

    /** No more than the excess, so that a small store is not emptied. */
    private int hurriedStep(long used, List<Front> fronts) {
        double kept =
                fronts.stream().mapToLong(front -> front.lastSeq - front.cutSeq).sum();
        double excess = kept * (used - retention.maxBytes()) / used / fronts.size();
        return (int) Math.max(STEP_RECORDS, Math.min(HURRIED_STEP_RECORDS, excess));
    }

    private static List<Front> fronts(Sql sql) throws SQLException {
        return sql.list("""
                SELECT zone, cut_seq, last_seq,
                    (SELECT at_micros FROM audit WHERE audit.zone = zone.zone AND seq = cut_seq + 1)
                FROM zone JOIN audit_cut USING (zone) WHERE last_seq > cut_seq""", row -> new Front(row.getString(1), row.getLong(2), row.getLong(3), row.getLong(4)));
    }

    /** A record from a clock that was far ahead goes with the expired ones after it, instead of shielding them. */
    private long lastExpired(Front front, long nowMicros) {
        long ageMicros = retention.maxAge().toMillis() * 1000;
        long youngFrom = nowMicros - ageMicros;
        long youngTo = nowMicros + ageMicros;
        if (front.oldestMicros >= youngFrom && front.oldestMicros <= youngTo) {
            return front.cutSeq;
        }
        long endSeq = Math.min(front.lastSeq, front.cutSeq + STEP_RECORDS);
        return database.read(sql -> {
            long youngSeq = sql.number(
                    "SELECT min(seq) FROM audit WHERE zone = ? AND seq > ? AND seq <= ? AND at_micros BETWEEN ? AND ?",
                    front.zone,
                    front.cutSeq,
                    endSeq,
                    youngFrom,
                    youngTo);
            return sql.number(
                    "SELECT max(seq) FROM audit WHERE zone = ? AND seq > ? AND seq <= ? AND at_micros < ?",
                    front.zone,
                    front.cutSeq,
                    youngSeq == 0 ? endSeq : youngSeq,
                    youngFrom);
        });
    }

    /** Returns false if another coordinator got there first. */
    private boolean cut(Front front, long toSeq) {
        String zone = front.zone;
        long fromSeq = front.cutSeq;
        return database.write(sql -> {
            long toMicros = sql.number("SELECT at_micros FROM audit WHERE zone = ? AND seq = ?", zone, toSeq);
            String move = "UPDATE audit_cut SET cut_seq = ?, cut_micros = ? WHERE zone = ? AND cut_seq = ?";
            if (sql.update(move, toSeq, toMicros, zone, fromSeq) == 0) {
                return false;
            }
            String range = " FROM audit WHERE zone = ? AND seq > ? AND seq <= ?";
            sql.update(
                    "INSERT INTO audit_carried (" + AuditRows.NAMES + ") SELECT " + AuditRows.NAMES + range
                            + " AND event NOT IN ('RELEASED', 'OPERATED')",
                    zone,
                    fromSeq,
                    toSeq);
            List<Long> released = sql.list(
                    "SELECT grant_id" + range + " AND event = 'RELEASED'", row -> row.getLong(1), zone, fromSeq, toSeq);
            sql.updateEach("DELETE FROM audit_carried WHERE zone = ? AND grant_id = ?", released, id ->
                    new Object[] {zone, id});
            sql.update("""
                    DELETE FROM audit_carried WHERE zone = ? AND grant_id = 0 AND seq NOT IN (
                        SELECT max(seq) FROM audit_carried WHERE zone = ? AND grant_id = 0 GROUP BY event, band)""", zone, zone);
            sql.update("DELETE" + range, zone, fromSeq, toSeq);
            return true;
        });
    }

    /** Drops some histories of service that are a day old, of radios with no grant. Returns whether more are left. */
    boolean forgetAbsentRadios(long nowMicros) {
        long beforeMicros = nowMicros - SERVICE_KEPT_MICROS;
        List<@Nullable Object[]> absent = database.read(sql -> sql.list(
                "SELECT zone, radio FROM service WHERE at_micros < ?"
                        + " EXCEPT SELECT zone, radio FROM live_grant LIMIT " + STEP_RECORDS,
                row -> new Object[] {row.getString(1), row.getString(2), beforeMicros},
                beforeMicros));
        if (!absent.isEmpty()) {
            database.write(sql -> {
                sql.updateEach(
                        "DELETE FROM service WHERE zone = ? AND radio = ? AND at_micros < ?", absent, row -> row);
                return absent.size();
            });
        }
        return absent.size() == STEP_RECORDS;
    }
}
