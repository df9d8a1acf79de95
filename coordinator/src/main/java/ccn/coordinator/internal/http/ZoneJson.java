package ccn.coordinator.internal.http;

import ccn.coordinator.internal.model.BandOverride;
import ccn.coordinator.internal.model.BandRule;
import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.sensing.FusionStatus;
import ccn.coordinator.internal.view.BandView;
import ccn.coordinator.internal.view.EpochView;
import ccn.coordinator.internal.view.ZoneView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A zone as the API shows it. */
record ZoneJson(
        String id,
        long term,
        String time,
        @Nullable String obstacle,
        double epochSeconds,
        int connections,
        int radios,
        double grantedBps,
        @Nullable Epoch epoch,
        List<Band> bands) {
    record Epoch(
            long number,
            String time,
            int requests,
            int grants,
            int moves,
            double plannedBps,
            double upperBoundBps,
            double gap,
            double solveMs,
            double totalMs,
            double fairness) {
        static Epoch of(EpochView epoch) {
            return new Epoch(
                    epoch.number(),
                    Json.time(epoch.closedUnixMicros()),
                    epoch.requests(),
                    epoch.grants(),
                    epoch.moves(),
                    epoch.plannedBps(),
                    epoch.upperBoundBps(),
                    epoch.gap(),
                    epoch.solveNanos() / 1e6,
                    epoch.totalNanos() / 1e6,
                    epoch.fairness());
        }
    }

    record Band(
            String id,
            long lowHz,
            long highHz,
            BandRule.Access state,
            int grants,
            long capacityHz,
            long usedHz,
            double limitMw,
            double interferenceMw,
            Point primary,
            @Nullable FusionStatus sensing,
            @Nullable Span sensingWindow,
            Overrides overrides) {
        static Band of(BandView band, long unixMicros) {
            BandSpec.Sensing sensed = band.spec().sensing();
            BandOverride override = band.override();
            List<Window> windows = override.windows().stream()
                    .filter(window -> window.untilUnixMicros() > unixMicros)
                    .map(window -> new Window(
                            Json.time(window.fromUnixMicros()), Json.time(window.untilUnixMicros()), window.closed()))
                    .toList();
            return new Band(
                    band.spec().id(),
                    band.spec().span().lowHz(),
                    band.spec().span().highHz(),
                    band.rule().access(),
                    band.grants(),
                    band.capacityHz(),
                    band.usedHz(),
                    band.rule().limitMw(),
                    band.usedMw(),
                    Point.of(band.spec().primary()),
                    band.sensing(),
                    sensed == null || sensed.window().widthHz() == 0 ? null : sensed.window(),
                    new Overrides(override.closed(), override.limitMw(), override.primaryPresent(), windows));
        }
    }

    record Overrides(boolean closed, @Nullable Double limitMw, boolean primaryPresent, List<Window> windows) {}

    record Window(String from, String until, boolean closed) {}

    static ZoneJson of(ZoneView zone) {
        return new ZoneJson(
                zone.spec().id(),
                zone.term(),
                Json.time(zone.unixMicros()),
                zone.obstacle(),
                zone.spec().timers().epoch().toNanos() / 1e9,
                zone.connections(),
                zone.radios(),
                zone.grantedBps(),
                zone.epoch() == null ? null : Epoch.of(zone.epoch()),
                zone.bands().stream()
                        .map(band -> Band.of(band, zone.unixMicros()))
                        .toList());
    }
}
