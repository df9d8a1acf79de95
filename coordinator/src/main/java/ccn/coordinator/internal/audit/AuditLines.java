package ccn.coordinator.internal.audit;

import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.store.AuditEvent;
import ccn.coordinator.internal.store.AuditRecord;
import ccn.input.internal.SafeText;
import ccn.input.internal.Units;
import ccn.solver.Protection;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A record as it is exported: as fields, as CSV, and as a line for people. */
public final class AuditLines {
    /** Every field that a record can have, in the order of the CSV. */
    public static final List<String> COLUMNS = List.of(
            "time",
            "zone",
            "sequence",
            "term",
            "event",
            "cause",
            "radio",
            "band",
            "low_hz",
            "high_hz",
            "grant_id",
            "instance",
            "epoch",
            "throughput_bps",
            "interference_mw",
            "shadowing_db",
            "interference_error_mw",
            "limit_mw",
            "protection",
            "epsilon",
            "gamma",
            "silence_ms",
            "operator",
            "detail");

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSSSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    /** What makes a spreadsheet take a cell for a formula, with the full-width forms, and the mark that prevents it. */
    private static final String FORMULA_STARTS = "=+-@＝＋－＠'";

    private AuditLines() {}

    public static String time(long unixMicros) {
        return TIME.format(Instant.EPOCH.plus(unixMicros, ChronoUnit.MICROS));
    }

    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** The fields that this record has, by their names in {@link #COLUMNS}. */
    public static Map<String, Object> fields(AuditRecord record) {
        Entry entry = record.entry();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("time", time(entry.unixMicros()));
        fields.put("zone", record.zone());
        fields.put("sequence", record.sequence());
        fields.put("term", record.term());
        fields.put("event", word(Objects.requireNonNull(AuditEvent.of(entry))));
        if (entry instanceof Entry.Granted granted) {
            putGrant(fields, granted.cause(), granted.grant());
        } else if (entry instanceof Entry.Revoked revoked) {
            putGrant(fields, revoked.cause(), revoked.grant());
        } else if (entry instanceof Entry.Released released) {
            putGrant(fields, released.how(), released.grant());
        } else if (entry instanceof Entry.Ruled ruled) {
            putRule(fields, ruled);
        } else if (entry instanceof Entry.Operated operated) {
            fields.put("cause", operated.action());
            fields.put("radio", operated.radio());
            fields.put("band", operated.band());
            fields.put("operator", operated.operator());
            fields.put("detail", operated.detail());
            fields.values().removeIf(""::equals);
        } else if (entry instanceof Entry.Horizon horizon) {
            fields.put("cause", horizon.strangers() ? "leases_unknown" : "leases_known");
            fields.put("silence_ms", horizon.silence().toMillis());
        }
        return fields;
    }

    private static void putGrant(Map<String, Object> fields, Enum<?> cause, Grant grant) {
        fields.put("cause", word(cause));
        fields.put("radio", grant.radio());
        putPlace(fields, grant.band(), grant.segment());
        fields.put("grant_id", grant.id());
        fields.put("instance", grant.instance());
        fields.put("epoch", grant.epoch());
        fields.put("throughput_bps", grant.throughputBps());
        fields.put("interference_mw", grant.emission().interferenceMw());
        fields.put("shadowing_db", grant.emission().shadowingDb());
        fields.put("interference_error_mw", grant.emission().errorMw());
    }

    private static void putRule(Map<String, Object> fields, Entry.Ruled ruled) {
        fields.put("cause", word(ruled.rule().access()));
        putPlace(fields, ruled.band(), ruled.span());
        fields.put("limit_mw", ruled.rule().limitMw());
        fields.put("protection", "nominal");
        if (ruled.protection() instanceof Protection.Chance chance) {
            fields.put("protection", "chance");
            fields.put("epsilon", chance.epsilon());
        } else if (ruled.protection() instanceof Protection.Robust robust) {
            fields.put("protection", "robust");
            fields.put("gamma", Double.isInfinite(robust.gamma()) ? "all" : robust.gamma());
        }
    }

    private static void putPlace(Map<String, Object> fields, String band, Span span) {
        fields.put("band", band);
        fields.put("low_hz", span.lowHz());
        fields.put("high_hz", span.highHz());
    }

    /** One line of RFC 4180, without its end. */
    public static String csv(AuditRecord record) {
        Map<String, Object> fields = fields(record);
        StringJoiner line = new StringJoiner(",");
        COLUMNS.forEach(column -> line.add(cell(fields.get(column))));
        return line.toString();
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double number) {
            return number == number.longValue() ? Long.toString(number.longValue()) : number.toString();
        }
        if (!(value instanceof String raw)) {
            return value == null ? "" : value.toString();
        }
        String text = SafeText.line(raw);
        String start = text.stripLeading();
        if (!start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0) {
            text = "'" + text;
        }
        // Some locales' spreadsheets split at a semicolon.
        boolean quoted = text.indexOf(',') >= 0 || text.indexOf('"') >= 0 || text.indexOf(';') >= 0;
        return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    public static String text(AuditRecord record) {
        Map<String, Object> fields = fields(record);
        StringJoiner line = new StringJoiner("  ");
        line.add(String.format(
                Locale.ROOT,
                "%s  %s  %-8s  %-15s",
                fields.get("time"),
                record.zone(),
                fields.get("event"),
                fields.get("cause")));
        for (String key : List.of("radio", "band", "detail")) {
            if (fields.containsKey(key)) {
                line.add(String.valueOf(fields.get(key)));
            }
        }
        if (fields.get("low_hz") instanceof Long lowHz && fields.get("high_hz") instanceof Long highHz) {
            line.add(Units.formatHertz(lowHz) + " to " + Units.formatHertz(highHz));
        }
        if (fields.get("interference_mw") instanceof Double milliwatts) {
            line.add(Units.formatPower(milliwatts));
        } else if (fields.get("limit_mw") instanceof Double milliwatts) {
            line.add("limit " + Units.formatPower(milliwatts) + ", " + fields.get("protection"));
        } else if (record.entry() instanceof Entry.Operated operated) {
            line.add("by " + operated.operator());
        } else if (record.entry() instanceof Entry.Horizon horizon) {
            line.add("term " + record.term() + ", lease and guard " + Units.formatDuration(horizon.silence()));
        }
        return SafeText.line(line.toString());
    }
}
