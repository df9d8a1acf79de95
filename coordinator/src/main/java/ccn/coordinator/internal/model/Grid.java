package ccn.coordinator.internal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * Where segments may lie in a band.
 *
 * <p>A segment's footprint is its width and the guard band, rounded up to the raster. Footprints that start on the
 * raster and do not overlap are therefore legal, and the solver can simply add them up.
 *
 * @param room where footprints may lie: the band without its sensing window, in rising order, with ends on the raster
 */
public record Grid(long originHz, long rasterHz, long guardBandHz, List<Span> room) {
    /** One grid for each band of the zone, in order. */
    public static List<Grid> of(ZoneSpec zone) {
        return zone.bands().stream().map(band -> of(band, zone)).toList();
    }

    private static Grid of(BandSpec band, ZoneSpec zone) {
        long guardHz = zone.planning().guardBandHz();
        long lowHz = band.span().lowHz();
        // The last segment's guard band may stick out of the band, but not into the next one.
        long endHz = band.span().highHz() + guardHz;
        for (BandSpec other : zone.bands()) {
            if (other.span().lowHz() >= band.span().highHz()) {
                endHz = Math.min(endHz, other.span().lowHz());
            }
        }
        Span window = band.sensing() == null ? new Span(0, 0) : band.sensing().window();
        List<Span> pieces = window.widthHz() == 0
                ? List.of(new Span(lowHz, endHz))
                : List.of(new Span(lowHz, window.lowHz()), new Span(window.highHz() + guardHz, endHz));
        Grid bare = new Grid(lowHz, zone.planning().rasterHz(), guardHz, List.of());
        List<Span> room = pieces.stream()
                .map(piece -> new Span(bare.up(piece.lowHz()), bare.down(piece.highHz())))
                .filter(piece -> piece.widthHz() > guardHz)
                .toList();
        return new Grid(lowHz, bare.rasterHz, guardHz, room);
    }

    public static long footprintHz(long widthHz, long guardBandHz, long rasterHz) {
        return (widthHz + guardBandHz + rasterHz - 1) / rasterHz * rasterHz;
    }

    public Span footprint(Span segment) {
        return new Span(segment.lowHz(), segment.lowHz() + footprintHz(segment.widthHz(), guardBandHz, rasterHz));
    }

    public boolean allows(Span segment) {
        Span footprint = footprint(segment);
        return down(segment.lowHz()) == segment.lowHz() && room.stream().anyMatch(piece -> piece.contains(footprint));
    }

    public long capacityHz() {
        return room.stream().mapToLong(Span::widthHz).sum();
    }

    /** The lowest start of a segment of this request whose footprint lies in the gap, or -1. */
    public long lowestFit(Ask ask, Span gap) {
        long lastHz = gap.highHz() - footprintHz(ask.bandwidthHz(), guardBandHz, rasterHz);
        if (ask.tunable().isEmpty()) {
            return gap.lowHz() <= lastHz ? gap.lowHz() : -1;
        }
        long bestHz = -1;
        for (Span range : ask.tunable()) {
            long lowHz = up(Math.max(gap.lowHz(), range.lowHz()));
            if (lowHz <= lastHz && lowHz + ask.bandwidthHz() <= range.highHz() && (bestHz < 0 || lowHz < bestHz)) {
                bestHz = lowHz;
            }
        }
        return bestHz;
    }

    /** The widest segment that a radio with these ranges could have in the gap, or 0. */
    public long widestHz(List<Span> tunable, Span gap) {
        long endHz = gap.highHz() - guardBandHz;
        long widestHz = tunable.isEmpty() ? Math.max(0, endHz - gap.lowHz()) : 0;
        for (Span range : tunable) {
            widestHz = Math.max(widestHz, Math.min(endHz, range.highHz()) - up(Math.max(gap.lowHz(), range.lowHz())));
        }
        return widestHz;
    }

    /** The same over the whole band. */
    public long widestHz(List<Span> tunable) {
        long widestHz = 0;
        for (Span piece : room) {
            widestHz = Math.max(widestHz, widestHz(tunable, piece));
        }
        return widestHz;
    }

    /** What is left of the room beside these footprints, which may overlap and come in any order. */
    public List<Span> gapsBeside(Collection<Span> footprints) {
        List<Span> taken = new ArrayList<>(footprints);
        taken.sort(Comparator.comparingLong(Span::lowHz));
        List<Span> gaps = new ArrayList<>();
        for (Span piece : room) {
            long nextHz = piece.lowHz();
            for (Span footprint : taken) {
                if (footprint.overlaps(piece)) {
                    if (footprint.lowHz() > nextHz) {
                        gaps.add(new Span(nextHz, footprint.lowHz()));
                    }
                    nextHz = Math.max(nextHz, footprint.highHz());
                }
            }
            if (nextHz < piece.highHz()) {
                gaps.add(new Span(nextHz, piece.highHz()));
            }
        }
        return gaps;
    }

    private long down(long hz) {
        return hz - Math.floorMod(hz - originHz, rasterHz);
    }

    private long up(long hz) {
        return down(hz + rasterHz - 1);
    }
}
