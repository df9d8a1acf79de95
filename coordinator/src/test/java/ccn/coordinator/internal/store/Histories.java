package ccn.coordinator.internal.store;

import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.journal.ZoneImage;
import ccn.coordinator.internal.model.BandOverride;
import ccn.coordinator.internal.model.BandRule;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.RadioOverride;
import ccn.coordinator.internal.model.Release;
import ccn.coordinator.internal.model.Service;
import ccn.coordinator.internal.model.Span;
import ccn.solver.Emission;
import ccn.solver.Protection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Journals for tests, and ways to compare what comes back. */
public final class Histories {
    /** 2026-01-01T00:00:00Z. */
    public static final long START_MICROS = 1_767_225_600_000_000L;

    public static final Duration SILENCE = Duration.ofMillis(5500);
    public static final Retention FOR_EVER = new Retention(Duration.ofDays(36_500), Long.MAX_VALUE);

    private Histories() {}

    /** A grant of band {@code a}, 1 kHz wide, at a place that its number decides. */
    public static Grant grant(long id, double interferenceMw) {
        Span segment = new Span(id * 1000, id * 1000 + 1000);
        return new Grant(id, "radio-" + id, "run-1", "a", segment, new Emission(interferenceMw, 0, 0), 4e3, 1);
    }

    public static Entry.Ruled rule(long micros, BandRule.Access access, double limitMw) {
        return new Entry.Ruled(micros, "a", new Span(0, 1L << 40), Protection.NOMINAL, new BandRule(access, limitMw));
    }

    /** How a term of a zone with one open band begins. */
    public static List<Entry> opening(long micros, double limitMw) {
        return List.of(new Entry.Horizon(micros, SILENCE, false), rule(micros, BandRule.Access.OPEN, limitMw));
    }

    /** Grants that are each made, revoked and released. */
    public static List<Entry> churn(long micros, long firstId, int grants) {
        List<Entry> entries = new ArrayList<>();
        for (long id = firstId; id < firstId + grants; id++) {
            entries.add(new Entry.Granted(micros, grant(id, 1e-6), Cause.PLANNED));
            entries.add(new Entry.Revoked(micros, grant(id, 1e-6), Cause.OUTBID));
            entries.add(new Entry.Released(micros, grant(id, 1e-6), Release.CONFIRMED));
        }
        return entries;
    }

    /** A safe history with every kind of entry and awkward values. The kept database holds it, so it never changes. */
    public static List<Entry> everyKind() {
        long at = START_MICROS;
        Grant standing = new Grant(
                (1L << 40) + 1,
                "=räd'io\"; DROP TABLE zone; --,📻",
                "gateway/18446744073709551615",
                "tv-21",
                new Span(470_000_000, 470_200_000),
                new Emission(1.234567890123e-13, 8, 5e-324),
                1_234_567.891,
                Long.MAX_VALUE);
        BandOverride override = new BandOverride(
                true,
                List.of(new BandOverride.Window(at + 9, at + 10, false), new BandOverride.Window(at + 1, at + 2, true)),
                1e-9,
                true);
        return List.of(
                new Entry.Horizon(at, Duration.ofSeconds(7), true),
                rule(at, BandRule.Access.OPEN, 1),
                new Entry.Ruled(
                        at,
                        "tv-21",
                        new Span(470_000_000, 478_000_000),
                        new Protection.Chance(0.01),
                        new BandRule(BandRule.Access.OPEN, 1e-9)),
                new Entry.Horizon(at + 1, SILENCE, false),
                new Entry.Granted(at + 2, standing, Cause.PLANNED),
                new Entry.Granted(at + 3, grant(2, 0.25), Cause.IMMEDIATE),
                new Entry.Granted(at + 4, grant(3, 0.25), Cause.MOVED),
                new Entry.Served(at + 4, "radio-3", new Service(0.5, 4e3, at + 4, 0)),
                new Entry.Served(at + 4, "radio-9", new Service(17.25, 0, at + 4, at)),
                new Entry.Operated(at + 5, "night shift", "ban", "", "radio-2", "line one\nline two"),
                new Entry.RadioOverridden(at + 5, "radio-2", new RadioOverride(true, null)),
                new Entry.RadioOverridden(at + 5, "radio-3", new RadioOverride(false, 2.5)),
                new Entry.Revoked(at + 5, grant(2, 0.25), Cause.BANNED),
                new Entry.Revoked(at + 6, grant(3, 0.25), Cause.WITHDRAWN),
                new Entry.Released(at + 7, grant(3, 0.25), Release.EXPIRED),
                new Entry.BandOverridden(at + 8, "tv-22", override),
                new Entry.Ruled(
                        at + 8,
                        "tv-22",
                        new Span(478_000_000, 486_000_000),
                        new Protection.Robust(Double.POSITIVE_INFINITY),
                        new BandRule(BandRule.Access.CLOSED, 1e-9)));
    }

    public static ZoneImage fold(List<Entry> entries) {
        ZoneImage image = new ZoneImage();
        entries.forEach(image::apply);
        return image;
    }

    /** All that an image says, as a value that can be compared. */
    public static List<Object> contents(ZoneImage image) {
        Map<Grant, Cause> grants = new HashMap<>();
        image.grants().forEach(grant -> grants.put(grant, image.revocation(grant)));
        Map<String, BandOverride> bands = new HashMap<>(image.bandOverrides());
        bands.values().removeIf(BandOverride.NONE::equals);
        Map<String, RadioOverride> radios = new HashMap<>(image.radioOverrides());
        radios.values().removeIf(RadioOverride.NONE::equals);
        return List.of(grants, bands, radios, new HashMap<>(image.services()), image.silence(), image.strangers());
    }

    /** The records that a query finds, those that pruning carried among them. */
    public static List<AuditRecord> records(Location location, String zone, AuditQuery query) {
        List<AuditRecord> records = new ArrayList<>();
        try (AuditReader reader = AuditReader.open(location)) {
            reader.read(zone, query, new AuditReader.Visitor() {
                @Override
                public void begin(AuditReader.Cut cut) {
                    records.clear();
                    records.addAll(cut.carried());
                }

                @Override
                public boolean visit(AuditRecord record) {
                    return records.add(record);
                }
            });
        }
        return records;
    }

    public static List<Entry> audit(Location location, String zone) {
        return records(location, zone, AuditQuery.ALL).stream()
                .map(AuditRecord::entry)
                .toList();
    }

    public static List<Entry> audited(List<Entry> entries) {
        return entries.stream().filter(entry -> AuditEvent.of(entry) != null).toList();
    }
}
