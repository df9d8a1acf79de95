package ccn.coordinator.internal.store;

import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.model.BandRule;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Release;
import ccn.coordinator.internal.model.Span;
import ccn.solver.Protection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns an audit record into a row, and back. */
final class AuditRows {
    static final String NAMES = "zone, seq, term, at_micros, event, cause, " + GrantColumns.NAMES
            + ", limit_mw, protection, protection_level, silence_micros, operator, detail";

    // Places in NAMES, counted from 1 as JDBC does.
    private static final int ZONE = 1;
    private static final int SEQ = 2;
    private static final int TERM = 3;
    private static final int AT = 4;
    private static final int EVENT = 5;
    private static final int CAUSE = 6;
    private static final int GRANT = 7;
    private static final int RADIO = 8;
    private static final int BAND = 10;
    private static final int LOW = 11;
    private static final int HIGH = 12;
    private static final int LIMIT = GRANT + GrantColumns.COUNT;
    private static final int PROTECTION = LIMIT + 1;
    private static final int LEVEL = LIMIT + 2;
    private static final int SILENCE = LIMIT + 3;
    private static final int OPERATOR = LIMIT + 4;
    private static final int DETAIL = LIMIT + 5;

    static final String INSERT = "INSERT INTO audit (" + NAMES + ") VALUES (?" + ", ?".repeat(DETAIL - 1) + ")";

    private static final String STRANGERS = "STRANGERS";

    private AuditRows() {}

    static @Nullable Object[] write(AuditRecord record) {
        Entry entry = record.entry();
        @Nullable Object[] row = new Object[DETAIL];
        set(row, ZONE, record.zone());
        set(row, SEQ, record.sequence());
        set(row, TERM, record.term());
        set(row, AT, entry.unixMicros());
        set(row, EVENT, Objects.requireNonNull(AuditEvent.of(entry)).name());
        set(row, GRANT, 0L);
        if (entry instanceof Entry.Granted granted) {
            set(row, CAUSE, granted.cause().name());
            GrantColumns.write(granted.grant(), row, GRANT - 1);
        } else if (entry instanceof Entry.Revoked revoked) {
            set(row, CAUSE, revoked.cause().name());
            GrantColumns.write(revoked.grant(), row, GRANT - 1);
        } else if (entry instanceof Entry.Released released) {
            set(row, CAUSE, released.how().name());
            GrantColumns.write(released.grant(), row, GRANT - 1);
        } else if (entry instanceof Entry.Ruled ruled) {
            writeRule(ruled, row);
        } else if (entry instanceof Entry.Operated operated) {
            set(row, CAUSE, operated.action());
            set(row, RADIO, operated.radio());
            set(row, BAND, operated.band());
            set(row, OPERATOR, operated.operator());
            set(row, DETAIL, operated.detail());
        } else if (entry instanceof Entry.Horizon horizon) {
            set(row, CAUSE, horizon.strangers() ? STRANGERS : null);
            set(row, SILENCE, micros(horizon.silence()));
        }
        return row;
    }

    /** Rounded up, because waiting longer is safe. */
    static long micros(Duration silence) {
        return (silence.toNanos() + 999) / 1000;
    }

    private static void writeRule(Entry.Ruled ruled, @Nullable Object[] row) {
        set(row, CAUSE, ruled.rule().access().name());
        set(row, BAND, ruled.band());
        set(row, LOW, ruled.span().lowHz());
        set(row, HIGH, ruled.span().highHz());
        set(row, LIMIT, ruled.rule().limitMw());
        if (ruled.protection() instanceof Protection.Chance chance) {
            set(row, PROTECTION, "CHANCE");
            set(row, LEVEL, chance.epsilon());
        } else if (ruled.protection() instanceof Protection.Robust robust) {
            set(row, PROTECTION, "ROBUST");
            set(row, LEVEL, robust.gamma());
        } else {
            set(row, PROTECTION, "NOMINAL");
        }
    }

    private static void set(@Nullable Object[] row, int column, @Nullable Object value) {
        row[column - 1] = value;
    }

    static AuditRecord read(ResultSet row) throws SQLException {
        String zone = row.getString(ZONE);
        long sequence = row.getLong(SEQ);
        try {
            return new AuditRecord(zone, sequence, row.getLong(TERM), entry(row));
        } catch (IllegalArgumentException e) {
            throw new StoreException("record " + sequence + " of zone " + zone + " is damaged: " + e.getMessage(), e);
        }
    }

    private static Entry entry(ResultSet row) throws SQLException {
        long at = row.getLong(AT);
        String cause = text(row, CAUSE);
        return switch (AuditEvent.valueOf(row.getString(EVENT))) {
            case GRANTED -> new Entry.Granted(at, GrantColumns.read(row, GRANT), Cause.valueOf(cause));
            case REVOKED -> new Entry.Revoked(at, GrantColumns.read(row, GRANT), Cause.valueOf(cause));
            case RELEASED -> new Entry.Released(at, GrantColumns.read(row, GRANT), Release.valueOf(cause));
            case RULED ->
                new Entry.Ruled(
                        at,
                        text(row, BAND),
                        new Span(row.getLong(LOW), row.getLong(HIGH)),
                        protection(text(row, PROTECTION), row.getDouble(LEVEL)),
                        new BandRule(BandRule.Access.valueOf(cause), row.getDouble(LIMIT)));
            case OPERATED ->
                new Entry.Operated(
                        at, text(row, OPERATOR), cause, text(row, BAND), text(row, RADIO), text(row, DETAIL));
            case HORIZON ->
                new Entry.Horizon(at, Duration.of(row.getLong(SILENCE), ChronoUnit.MICROS), cause.equals(STRANGERS));
        };
    }

    private static Protection protection(String kind, double level) {
        return switch (kind) {
            case "NOMINAL" -> Protection.NOMINAL;
            case "CHANCE" -> new Protection.Chance(level);
            case "ROBUST" -> new Protection.Robust(level);
            default -> throw new IllegalArgumentException("no protection is called " + kind);
        };
    }

    private static String text(ResultSet row, int column) throws SQLException {
        return Objects.requireNonNullElse(row.getString(column), "");
    }
}
