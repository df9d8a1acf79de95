package ccn.coordinator.internal.plan;

import ccn.coordinator.internal.model.Ask;
import ccn.coordinator.internal.model.BandRule;
import ccn.coordinator.internal.model.Demand;
import ccn.coordinator.internal.model.Grid;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.solver.Protection;
import ccn.solver.Request;
import java.util.List;
import org.apache.commons.math3.special.Erf;

/** Says why a request has no grant, by the band where it came closest, and what would have been accepted there. */
public final class Explainer {
    /** The widest gap of a band and its spare interference, once the plan is laid out. */
    public record Leftover(Span gap, double mw) {
        public static final Leftover NOTHING = new Leftover(new Span(0, 0), 0);
    }

    private final ZoneSpec spec;
    private final List<Grid> grids;
    private final List<BandRule> rules;
    private final List<Leftover> leftovers;
    /** How far above its median one link is protected against, as a ratio. */
    private final double[] shadowingMargin;

    public Explainer(ZoneSpec spec, List<Grid> grids, List<BandRule> rules, List<Leftover> leftovers) {
        this.spec = spec;
        this.grids = grids;
        this.rules = rules;
        this.leftovers = leftovers;
        this.shadowingMargin = spec.bands().stream()
                .mapToDouble(band -> band.protection() instanceof Protection.Chance chance
                        ? Math.pow(
                                10, spec.links().shadowingDb() * Math.sqrt(2) * Erf.erfcInv(2 * chance.epsilon()) / 10)
                        : 1)
                .toArray();
    }

    public Refusal explain(Demand demand) {
        // How loud the request is against each band's limit; the quietest of each kind of band speaks for it.
        int open = -1;
        int shut = -1;
        double openLoudness = Double.POSITIVE_INFINITY;
        double shutLoudness = Double.POSITIVE_INFINITY;
        for (int j = 0; j < rules.size(); j++) {
            if (!demand.request().mayUse(j)) {
                continue;
            }
            double aloneMw = aloneMw(demand.request(), j);
            double loudness = aloneMw == 0 ? 0 : aloneMw / rules.get(j).limitMw();
            if (rules.get(j).open() && (open < 0 || loudness < openLoudness)) {
                open = j;
                openLoudness = loudness;
            } else if (!rules.get(j).open() && (shut < 0 || loudness < shutLoudness)) {
                shut = j;
                shutLoudness = loudness;
            }
        }
        if (openLoudness <= 1) {
            return outbid(demand, open);
        }
        if (shut >= 0 && (shutLoudness <= 1 || open < 0)) {
            boolean closed = rules.get(shut).access() == BandRule.Access.CLOSED;
            return Refusal.of(closed ? Refusal.Reason.BAND_CLOSED : Refusal.Reason.PRIMARY_PRESENT, id(shut));
        }
        if (open >= 0) {
            return new Refusal(
                    Refusal.Reason.TOO_LOUD, id(open), Double.isFinite(openLoudness) ? decibelsUp(openLoudness) : 0, 0);
        }
        return fitsNoBand(demand.ask());
    }

    private double aloneMw(Request request, int band) {
        double errorShare = spec.bands().get(band).protection() instanceof Protection.Robust robust
                ? Math.min(1, robust.gamma())
                : 0;
        return request.interferenceMw(band) * shadowingMargin[band] + errorShare * request.interferenceErrorMw(band);
    }

    /** Of the changes that would have fitted what is left, suggests the one that keeps most of the request. */
    private Refusal outbid(Demand demand, int quietest) {
        Ask ask = demand.ask();
        int band = quietest;
        double mostKept = 0;
        boolean quieter = false;
        long narrowerHz = 0;
        for (int j = 0; j < rules.size(); j++) {
            Leftover left = leftovers.get(j);
            if (left.mw <= 0 || !demand.request().mayUse(j)) {
                continue;
            }
            long widthHz = Math.min(ask.bandwidthHz(), grids.get(j).widestHz(ask.tunable(), left.gap));
            double keptPower = Math.min(1, left.mw / demand.request().interferenceMw(j));
            double keptWidth = (double) widthHz / ask.bandwidthHz();
            if ((keptPower == 1) != (keptWidth == 1) && keptPower * keptWidth > mostKept) {
                band = j;
                mostKept = keptPower * keptWidth;
                quieter = keptPower < 1;
                narrowerHz = ask.bandwidthHz() - widthHz;
            }
        }
        return new Refusal(Refusal.Reason.OUTBID, id(band), quieter ? decibelsUp(1 / mostKept) : 0, narrowerHz);
    }

    private Refusal fitsNoBand(Ask ask) {
        int band = -1;
        long widestHz = 0;
        for (int j = 0; j < grids.size(); j++) {
            boolean listed = !(ask.link() instanceof Ask.Measured measured)
                    || measured.bands().containsKey(id(j));
            long widthHz = listed ? grids.get(j).widestHz(ask.tunable()) : 0;
            if (widthHz > widestHz) {
                band = j;
                widestHz = widthHz;
            }
        }
        // A band that is wide enough and still closed to the request is one whose grant the radio refused.
        return band < 0 || widestHz >= ask.bandwidthHz()
                ? Refusal.of(Refusal.Reason.CANNOT_TUNE, "")
                : new Refusal(Refusal.Reason.TOO_WIDE, id(band), 0, ask.bandwidthHz() - widestHz);
    }

    /** Rounded up to a tenth, so that following the advice is enough. */
    private static double decibelsUp(double ratio) {
        return Math.ceil(100 * Math.log10(ratio)) / 10;
    }

    private String id(int band) {
        return spec.bands().get(band).id();
    }
}
