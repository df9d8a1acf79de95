package ccn.coordinator.internal.store;

import ccn.coordinator.internal.journal.Batch;
import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.model.BandOverride;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.RadioOverride;
import ccn.coordinator.internal.model.Service;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes one batch: a record for each audited entry, and the net change to the zone's state. */
final class BatchWriter {
    private static final String INSERT_GRANT = "INSERT INTO live_grant (zone, " + GrantColumns.NAMES + ") VALUES (?"
            + ", ?".repeat(GrantColumns.COUNT) + ")";
    private static final String REPLACE_SERVICE = """
            INSERT INTO service (zone, radio, average_bps, rate_bps, at_micros, waiting_since_micros)
            VALUES (?, ?, ?, ?, ?, ?)
            ON CONFLICT (zone, radio) DO UPDATE SET average_bps = excluded.average_bps, rate_bps = excluded.rate_bps,
                at_micros = excluded.at_micros, waiting_since_micros = excluded.waiting_since_micros""";

    private final Batch batch;
    private final String zone;
    private final List<Entry> audited = new ArrayList<>();
    private final Map<Long, Grant> granted = new LinkedHashMap<>();
    private final Map<Long, Cause> revoked = new LinkedHashMap<>();
    private final List<Long> released = new ArrayList<>();
    /** Sorted, so that neighbouring rows are written together. */
    private final Map<String, Service> services = new TreeMap<>();

    private final Map<String, BandOverride> bandOverrides = new LinkedHashMap<>();
    private final Map<String, RadioOverride> radioOverrides = new LinkedHashMap<>();
    private Entry.@Nullable Horizon horizon;

    BatchWriter(Batch batch) {
        this.batch = batch;
        zone = batch.zone();
        batch.entries().forEach(this::fold);
    }

    private void fold(Entry entry) {
        if (AuditEvent.of(entry) != null) {
            audited.add(entry);
        }
        if (entry instanceof Entry.Granted made) {
            granted.put(made.grant().id(), made.grant());
        } else if (entry instanceof Entry.Revoked ended) {
            revoked.put(ended.grant().id(), ended.cause());
        } else if (entry instanceof Entry.Released gone) {
            revoked.remove(gone.grant().id());
            if (granted.remove(gone.grant().id()) == null) {
                released.add(gone.grant().id());
            }
        } else if (entry instanceof Entry.Served served) {
            services.put(served.radio(), served.service());
        } else if (entry instanceof Entry.BandOverridden change) {
            bandOverrides.put(change.band(), change.override());
        } else if (entry instanceof Entry.RadioOverridden change) {
            radioOverrides.put(change.radio(), change.override());
        } else if (entry instanceof Entry.Horizon latest) {
            horizon = latest;
        }
    }

    /** Returns false if the store had the batch already. */
    boolean write(Sql sql) throws SQLException {
        // This comes first: it locks the zone's row, so the term cannot change before the commit.
        List<Long> lastSeq = sql.list(
                "UPDATE zone SET last_batch = ?, last_seq = last_seq + ?"
                        + " WHERE zone = ? AND term = ? AND last_batch = ? RETURNING last_seq",
                row -> row.getLong(1),
                batch.number(),
                audited.size(),
                zone,
                batch.term(),
                batch.number() - 1);
        if (lastSeq.isEmpty()) {
            requireTaken(sql);
            return false;
        }
        List<AuditRecord> records = new ArrayList<>(audited.size());
        for (Entry entry : audited) {
            records.add(
                    new AuditRecord(zone, lastSeq.get(0) - audited.size() + records.size() + 1, batch.term(), entry));
        }
        sql.updateEach(AuditRows.INSERT, records, AuditRows::write);
        writeGrants(sql);
        writeServices(sql);
        writeRadioOverrides(sql);
        for (Map.Entry<String, BandOverride> change : bandOverrides.entrySet()) {
            writeBandOverride(sql, change.getKey(), change.getValue());
        }
        if (horizon != null) {
            sql.update(
                    "UPDATE zone SET silence_micros = ?, strangers = ? WHERE zone = ?",
                    AuditRows.micros(horizon.silence()),
                    horizon.strangers(),
                    zone);
        }
        return true;
    }

    private void requireTaken(Sql sql) throws SQLException {
        long lastBatch = sql.number("SELECT last_batch FROM zone WHERE zone = ? AND term = ?", zone, batch.term());
        if (lastBatch >= batch.number()) {
            return;
        }
        long term = ZoneTables.term(sql, zone);
        throw new StoreException(
                term == batch.term()
                        ? "zone " + zone + " offered batch " + batch.number() + ", but the store has only " + lastBatch
                        : "zone " + zone + " is in term " + term + ", not " + batch.term());
    }

    private void writeGrants(Sql sql) throws SQLException {
        sql.updateEach(
                "DELETE FROM live_grant WHERE zone = ? AND grant_id = ?", released, id -> new Object[] {zone, id});
        sql.updateEach(INSERT_GRANT, granted.values(), grant -> {
            @Nullable Object[] row = new Object[1 + GrantColumns.COUNT];
            row[0] = zone;
            GrantColumns.write(grant, row, 1);
            return row;
        });
        sql.updateEach(
                "UPDATE live_grant SET revoked_for = ? WHERE zone = ? AND grant_id = ?", revoked.entrySet(), change ->
                        new Object[] {change.getValue().name(), zone, change.getKey()});
    }

    private void writeServices(Sql sql) throws SQLException {
        List<String> forgotten = services.keySet().stream()
                .filter(radio -> Service.NONE.equals(services.get(radio)))
                .toList();
        sql.updateEach(
                "DELETE FROM service WHERE zone = ? AND radio = ?", forgotten, radio -> new Object[] {zone, radio});
        List<Map.Entry<String, Service>> kept = services.entrySet().stream()
                .filter(change -> !change.getValue().equals(Service.NONE))
                .toList();
        sql.updateEach(REPLACE_SERVICE, kept, change -> {
            Service service = change.getValue();
            return new Object[] {
                zone,
                change.getKey(),
                service.averageBps(),
                service.rateBps(),
                service.atUnixMicros(),
                service.waitingSinceUnixMicros()
            };
        });
    }

    private void writeRadioOverrides(Sql sql) throws SQLException {
        for (Map.Entry<String, RadioOverride> change : radioOverrides.entrySet()) {
            RadioOverride override = change.getValue();
            sql.update("DELETE FROM radio_override WHERE zone = ? AND radio = ?", zone, change.getKey());
            if (!override.equals(RadioOverride.NONE)) {
                sql.update(
                        "INSERT INTO radio_override (zone, radio, banned, weight) VALUES (?, ?, ?, ?)",
                        zone,
                        change.getKey(),
                        override.banned(),
                        override.weight());
            }
        }
    }

    private void writeBandOverride(Sql sql, String band, BandOverride override) throws SQLException {
        sql.update("DELETE FROM band_override WHERE zone = ? AND band = ?", zone, band);
        sql.update("DELETE FROM band_window WHERE zone = ? AND band = ?", zone, band);
        if (override.equals(BandOverride.NONE)) {
            return;
        }
        sql.update(
                "INSERT INTO band_override (zone, band, closed, limit_mw, primary_present) VALUES (?, ?, ?, ?, ?)",
                zone,
                band,
                override.closed(),
                override.limitMw(),
                override.primaryPresent());
        int place = 0;
        for (BandOverride.Window window : override.windows()) {
            sql.update(
                    "INSERT INTO band_window (zone, band, place, from_micros, until_micros, closed)"
                            + " VALUES (?, ?, ?, ?, ?, ?)",
                    zone,
                    band,
                    place++,
                    window.fromUnixMicros(),
                    window.untilUnixMicros(),
                    window.closed());
        }
    }
}
