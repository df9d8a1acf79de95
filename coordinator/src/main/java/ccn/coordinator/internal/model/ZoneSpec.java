package ccn.coordinator.internal.model;

import java.util.List;

/**
 * A zone as configured. The config reader has checked it: ids are unique, and bands do not overlap.
 *
 * @param maxRadios how many radios may be registered at once
 */
public record ZoneSpec(
        String id,
        List<BandSpec> bands,
        Timers timers,
        Planning planning,
        Links links,
        Fairness fairness,
        Online online,
        int maxRadios) {
    public static final int DEFAULT_MAX_RADIOS = 200_000;

    public ZoneSpec {
        bands = List.copyOf(bands);
    }

    public static ZoneSpec of(String id, List<BandSpec> bands) {
        return new ZoneSpec(
                id,
                bands,
                Timers.DEFAULTS,
                Planning.DEFAULTS,
                Links.DEFAULTS,
                Fairness.DEFAULTS,
                Online.DEFAULTS,
                DEFAULT_MAX_RADIOS);
    }

    public ZoneSpec withBands(List<BandSpec> value) {
        return new ZoneSpec(id, value, timers, planning, links, fairness, online, maxRadios);
    }

    public ZoneSpec withTimers(Timers value) {
        return new ZoneSpec(id, bands, value, planning, links, fairness, online, maxRadios);
    }

    public ZoneSpec withPlanning(Planning value) {
        return new ZoneSpec(id, bands, timers, value, links, fairness, online, maxRadios);
    }

    public ZoneSpec withLinks(Links value) {
        return new ZoneSpec(id, bands, timers, planning, value, fairness, online, maxRadios);
    }

    public ZoneSpec withFairness(Fairness value) {
        return new ZoneSpec(id, bands, timers, planning, links, value, online, maxRadios);
    }

    public ZoneSpec withOnline(Online value) {
        return new ZoneSpec(id, bands, timers, planning, links, fairness, value, maxRadios);
    }
}
