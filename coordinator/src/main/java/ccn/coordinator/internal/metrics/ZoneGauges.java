package ccn.coordinator.internal.metrics;

import ccn.coordinator.internal.model.BandRule;
import ccn.coordinator.internal.sensing.FusionStatus;
import ccn.coordinator.internal.sensing.Verdict;
import ccn.coordinator.internal.view.BandView;
import ccn.coordinator.internal.view.EpochView;
import ccn.coordinator.internal.view.ZoneView;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How zones and bands stand. A series lives only while the views hold it, so none outlasts its band or zone. */
final class ZoneGauges {
    private record Series(String name, Tags tags) {}

    private final MeterRegistry registry;
    private final Map<Series, Number> values = new HashMap<>();
    private final Map<Series, Meter> gauges = new HashMap<>();

    ZoneGauges(MeterRegistry registry) {
        this.registry = registry;
    }

    void show(List<ZoneView> zones) {
        values.clear();
        zones.forEach(this::zone);
        for (Series series : List.copyOf(gauges.keySet())) {
            if (!values.containsKey(series)) {
                registry.remove(gauges.remove(series));
            }
        }
    }

    private void zone(ZoneView zone) {
        Tags tags = Tags.of("zone", zone.spec().id());
        set("ccn.zone.ready", "1 while the zone can grant", tags, zone.obstacle() == null ? 1 : 0);
        set("ccn.zone.term", "The number of this ownership of the zone", tags, zone.term());
        set("ccn.radios", "Radios registered", tags, zone.radios());
        set("ccn.granted.bps", "Throughput of the grants that stand", tags, zone.grantedBps());
        EpochView epoch = zone.epoch();
        if (epoch != null) {
            set("ccn.standing.requests", "Requests that the last epoch decided", tags, epoch.requests());
            set("ccn.planned.bps", "Throughput of the last plan", tags, epoch.plannedBps());
            set(
                    "ccn.upper.bound.bps",
                    "No plan for the same requests had more throughput",
                    tags,
                    epoch.upperBoundBps());
            set("ccn.gap.ratio", "Certified share of the objective that the last plan may miss", tags, epoch.gap());
            set("ccn.fairness.ratio", "Jain's index over the radios' shares of time served", tags, epoch.fairness());
        }
        zone.bands().forEach(band -> band(band, tags.and("band", band.spec().id())));
    }

    private void band(BandView band, Tags tags) {
        boolean open = band.rule().open();
        double limitMw = open ? band.rule().limitMw() : 0;
        for (BandRule.Access access : BandRule.Access.values()) {
            Tags state = tags.and("state", Meters.label(access));
            set("ccn.band.state", "1 for the band's state", state, band.rule().access() == access ? 1 : 0);
        }
        set("ccn.band.grants", "Grants that may be on the air", tags, band.grants());
        set("ccn.band.capacity.hertz", "Bandwidth that can be granted", tags, band.capacityHz());
        set("ccn.band.used.hertz", "Bandwidth taken, with guard bands", tags, band.usedHz());
        long freeHz = open ? band.capacityHz() - band.usedHz() : 0;
        set("ccn.band.headroom.hertz", "Bandwidth still to be had", tags, freeHz);
        set("ccn.band.limit.watts", "Interference that the primary tolerates now", tags, limitMw / 1e3);
        set("ccn.band.interference.watts", "Interference that the grants may cause", tags, band.usedMw() / 1e3);
        set("ccn.band.headroom.watts", "The limit less the interference", tags, (limitMw - band.usedMw()) / 1e3);
        FusionStatus sensing = band.sensing();
        if (sensing != null) {
            for (Verdict verdict : Verdict.values()) {
                Tags which = tags.and("verdict", Meters.label(verdict));
                set("ccn.band.verdict", "1 for what the sensors say", which, sensing.verdict() == verdict ? 1 : 0);
            }
            set("ccn.band.sensors", "Sensors with a fresh report", tags, sensing.freshReports());
            set("ccn.band.sensors.believed", "Fresh sensors that are not set aside", tags, sensing.believedReports());
            set("ccn.band.sensors.occupied", "Believed sensors that hear the primary", tags, sensing.occupiedReports());
        }
    }

    private void set(String name, String help, Tags tags, Number value) {
        Series series = new Series(name, tags);
        values.put(series, value);
        gauges.computeIfAbsent(series, key -> Gauge.builder(name, () -> values.get(key))
                .description(help)
                .tags(tags)
                .register(registry));
    }
}
