package ccn.coordinator.internal.store;

import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.journal.ZoneImage;
import ccn.coordinator.internal.model.BandOverride;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.RadioOverride;
import ccn.coordinator.internal.model.Service;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Begins a zone's term, and reads back the state that {@link BatchWriter} keeps. */
final class ZoneTables {
    /** An image keeps neither the time of an entry nor why a grant was made. */
    private static final long NO_TIME = 0;

    private ZoneTables() {}

    /** The zone's latest term, or 0. */
    static long term(Sql sql, String zone) throws SQLException {
        return sql.number("SELECT term FROM zone WHERE zone = ?", zone);
    }

    /** Makes this the only term that may write, and returns it. Fails if it is not the highest so far. */
    static long beginTerm(Sql sql, String zone, long term) throws SQLException {
        int changed = sql.update("""
                INSERT INTO zone (zone, term, last_batch, last_seq, silence_micros, strangers)
                VALUES (?, ?, 0, 0, 0, TRUE)
                ON CONFLICT (zone) DO UPDATE SET term = excluded.term, last_batch = 0
                WHERE zone.term < excluded.term""", zone, term);
        if (changed == 0) {
            throw new StoreException("zone " + zone + " is past term " + term);
        }
        // Not ON CONFLICT, which would wait for whoever is pruning.
        sql.update(
                "INSERT INTO audit_cut (zone, cut_seq, cut_micros) SELECT ?, 0, 0"
                        + " WHERE NOT EXISTS (SELECT 1 FROM audit_cut WHERE zone = ?)",
                zone,
                zone);
        return term;
    }

    static ZoneImage load(Sql sql, String zone) throws SQLException {
        ZoneImage image = new ZoneImage();
        sql.forEach(
                "SELECT silence_micros, strangers FROM zone WHERE zone = ?",
                row -> image.apply(
                        new Entry.Horizon(NO_TIME, Duration.of(row.getLong(1), ChronoUnit.MICROS), row.getBoolean(2))),
                zone);
        sql.forEach(
                "SELECT revoked_for, " + GrantColumns.NAMES + " FROM live_grant WHERE zone = ? ORDER BY grant_id",
                row -> loadGrant(row, image),
                zone);
        sql.forEach(
                "SELECT radio, average_bps, rate_bps, at_micros, waiting_since_micros FROM service WHERE zone = ?",
                row -> image.apply(new Entry.Served(
                        NO_TIME,
                        row.getString(1),
                        new Service(row.getDouble(2), row.getDouble(3), row.getLong(4), row.getLong(5)))),
                zone);
        sql.forEach(
                "SELECT radio, banned, weight FROM radio_override WHERE zone = ?",
                row -> image.apply(new Entry.RadioOverridden(
                        NO_TIME, row.getString(1), new RadioOverride(row.getBoolean(2), optional(row, 3)))),
                zone);
        loadBandOverrides(sql, zone, image);
        return image;
    }

    private static void loadGrant(ResultSet row, ZoneImage image) throws SQLException {
        String revokedFor = row.getString(1);
        Grant grant = GrantColumns.read(row, 2);
        image.apply(new Entry.Granted(NO_TIME, grant, Cause.PLANNED));
        if (revokedFor != null) {
            image.apply(new Entry.Revoked(NO_TIME, grant, Cause.valueOf(revokedFor)));
        }
    }

    private static void loadBandOverrides(Sql sql, String zone, ZoneImage image) throws SQLException {
        Map<String, List<BandOverride.Window>> windows = new HashMap<>();
        sql.forEach(
                "SELECT band, from_micros, until_micros, closed FROM band_window WHERE zone = ? ORDER BY band, place",
                row -> windows.computeIfAbsent(row.getString(1), band -> new ArrayList<>())
                        .add(new BandOverride.Window(row.getLong(2), row.getLong(3), row.getBoolean(4))),
                zone);
        sql.forEach(
                "SELECT band, closed, limit_mw, primary_present FROM band_override WHERE zone = ?",
                row -> {
                    String band = row.getString(1);
                    BandOverride override = new BandOverride(
                            row.getBoolean(2),
                            windows.getOrDefault(band, List.of()),
                            optional(row, 3),
                            row.getBoolean(4));
                    image.apply(new Entry.BandOverridden(NO_TIME, band, override));
                },
                zone);
    }

    private static @Nullable Double optional(ResultSet row, int column) throws SQLException {
        double value = row.getDouble(column);
        return row.wasNull() ? null : value;
    }
}
