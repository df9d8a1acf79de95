package ccn.coordinator.internal.model;

import ccn.solver.Protection;
import ccn.solver.Request;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request with its figures worked out for each band of a zone.
 *
 * @param request what the solver sees: its bandwidth is the footprint, and a band that cannot hold it is closed
 * @param bestBps its highest throughput in any band
 */
public record Demand(Ask ask, Request request, double bestBps) {
    /** Works out the figures. The bands of {@code shunned}, by place, are closed to the request. */
    public static Demand of(String radio, Ask ask, ZoneSpec zone, List<Grid> grids, BitSet shunned) {
        int bands = zone.bands().size();
        double capBps = ask.bandwidthHz() * zone.links().maxBitsPerHz();
        double[] interferenceMw = new double[bands];
        double[] errorMw = new double[bands];
        double[] throughputBps = new double[bands];
        double modelledBps = ask.link() instanceof Ask.Modelled link ? ask.bandwidthHz() * Capacity.bitsPerHz(link) : 0;
        double bestBps = 0;
        boolean robust = false;
        for (int j = 0; j < bands; j++) {
            BandSpec band = zone.bands().get(j);
            boolean fits = !shunned.get(j) && grids.get(j).widestHz(ask.tunable()) >= ask.bandwidthHz();
            Ask.Figures figures = fits ? figures(ask.link(), band, modelledBps) : null;
            interferenceMw[j] = figures == null ? Request.CLOSED : figures.interferenceMw();
            if (figures != null) {
                throughputBps[j] = Math.min(capBps, figures.throughputBps());
                bestBps = Math.max(bestBps, throughputBps[j]);
                if (band.protection() instanceof Protection.Robust) {
                    errorMw[j] = Math.max(figures.errorMw(), interferenceMw[j] * (ratio(band.errorDb()) - 1));
                    robust = true;
                }
            }
        }
        long footprintHz = Grid.footprintHz(
                ask.bandwidthHz(),
                zone.planning().guardBandHz(),
                zone.planning().rasterHz());
        Request request = ask.link() instanceof Ask.Modelled
                ? Request.of(radio, footprintHz, bestBps, interferenceMw)
                : Request.of(radio, footprintHz, throughputBps, interferenceMw);
        request = request.withShadowingDb(zone.links().shadowingDb());
        return new Demand(ask, robust ? request.withInterferenceErrorMw(errorMw) : request, bestBps);
    }

    public Span segmentAt(long lowHz) {
        return new Span(lowHz, lowHz + ask.bandwidthHz());
    }

    public boolean canTune(Span segment) {
        return ask.tunable().isEmpty() || ask.tunable().stream().anyMatch(range -> range.contains(segment));
    }

    private static Ask.@Nullable Figures figures(Ask.Link link, BandSpec band, double modelledBps) {
        if (link instanceof Ask.Modelled modelled) {
            double lossDb = band.pathLoss().lossDb(modelled.position().distanceM(band.primary()));
            return new Ask.Figures(ratio(modelled.powerDbm() - lossDb), modelledBps, 0);
        }
        return ((Ask.Measured) link).bands().get(band.id());
    }

    private static double ratio(double decibels) {
        return Math.pow(10, decibels / 10);
    }
}
