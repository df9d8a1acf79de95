package ccn.coordinator.internal.http;

import ccn.coordinator.internal.model.Ask;
import ccn.coordinator.internal.model.BandRule;
import ccn.coordinator.internal.model.Demand;
import ccn.coordinator.internal.model.Grid;
import ccn.coordinator.internal.view.BandView;
import ccn.coordinator.internal.view.RadioView;
import ccn.coordinator.internal.view.ZoneView;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a radio's request stands against one band, by nominal figures.
 *
 * @param interferenceMw what it would cause there, or null where it has no figure
 * @param freeHz what all grants leave, its own included; likewise {@code headroomMw}
 */
record Prospect(String band, Fit fit, @Nullable Double interferenceMw, double limitMw, double headroomMw, long freeHz) {
    /** The first thing that speaks against the band. */
    enum Fit {
        HELD,
        CANNOT_TUNE,
        TOO_WIDE,
        BAND_CLOSED,
        PRIMARY_PRESENT,
        TOO_LOUD,
        /** Only by displacing others. */
        TAKEN,
        /** The totals leave room, though gaps or a protection margin may not. */
        POSSIBLE
    }

    static List<Prospect> of(RadioView radio, ZoneView zone) {
        Ask ask = radio.ask();
        if (ask == null) {
            return List.of();
        }
        List<Grid> grids = Grid.of(zone.spec());
        Demand demand = Demand.of(radio.id(), ask, zone.spec(), grids, new BitSet());
        return IntStream.range(0, grids.size())
                .mapToObj(index -> of(radio, demand, index, zone.bands().get(index), grids.get(index)))
                .toList();
    }

    private static Prospect of(RadioView radio, Demand demand, int index, BandView band, Grid grid) {
        double interferenceMw = demand.request().interferenceMw(index);
        boolean usable = demand.request().mayUse(index);
        double limitMw = band.rule().limitMw();
        double headroomMw = Math.max(0, limitMw - band.usedMw());
        long freeHz = Math.max(0, band.capacityHz() - band.usedHz());
        Fit fit;
        if (radio.grant() != null && radio.grant().band().equals(band.spec().id())) {
            fit = Fit.HELD;
        } else if (!usable) {
            long widestHz = grid.widestHz(demand.ask().tunable());
            fit = widestHz > 0 && widestHz < demand.ask().bandwidthHz() ? Fit.TOO_WIDE : Fit.CANNOT_TUNE;
        } else if (!band.rule().open()) {
            fit = band.rule().access() == BandRule.Access.CLOSED ? Fit.BAND_CLOSED : Fit.PRIMARY_PRESENT;
        } else if (interferenceMw > limitMw) {
            fit = Fit.TOO_LOUD;
        } else {
            fit = interferenceMw > headroomMw || demand.request().bandwidthHz() > freeHz ? Fit.TAKEN : Fit.POSSIBLE;
        }
        return new Prospect(band.spec().id(), fit, usable ? interferenceMw : null, limitMw, headroomMw, freeHz);
    }
}
