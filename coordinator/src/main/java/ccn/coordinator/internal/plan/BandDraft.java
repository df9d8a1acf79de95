package ccn.coordinator.internal.plan;

import ccn.coordinator.internal.model.Span;
import ccn.solver.Band;
import ccn.solver.Emission;
import ccn.solver.Protection;
import ccn.solver.Request;
import ccn.solver.internal.protection.InterferenceBudget;
import java.util.List;

/** One band of a draft: its layout, and how much of its bandwidth and interference is spoken for. */
final class BandDraft {
    /** Under uncertainty a refusal can take a convolution to find, so a band that keeps refusing counts as full. */
    private static final int MOST_COSTLY_REFUSALS = 6;

    final int index;
    final BandLayout layout;
    private final Band band;
    private final InterferenceBudget budget;
    private long freeHz;
    private double freeMw;
    private int costlyRefusals;

    BandDraft(int index, Band band, BandLayout layout) {
        this.index = index;
        this.band = band;
        this.layout = layout;
        this.budget = InterferenceBudget.of(band.protection());
        this.freeHz = band.bandwidthHz();
        this.freeMw = band.interferenceLimitMw();
        band.background().forEach(this::hear);
    }

    /** Counts a request that the layout has taken. */
    void count(Request request) {
        freeHz -= request.bandwidthHz();
        hear(request.emission(index));
    }

    void discount(Request request) {
        freeHz += request.bandwidthHz();
        freeMw += request.interferenceMw(index);
        budget.remove(request.emission(index));
    }

    boolean open() {
        return band.bandwidthHz() > 0;
    }

    /** A quick test on the plain sums, which any request that is admitted also passes. */
    boolean mayAdmit(Request request) {
        return request.bandwidthHz() <= freeHz
                && request.interferenceMw(index) <= freeMw
                && costlyRefusals < MOST_COSTLY_REFUSALS;
    }

    boolean admits(Request request) {
        if (!mayAdmit(request)) {
            return false;
        }
        boolean admitted = budget.admits(request.emission(index), band.interferenceLimitMw());
        costlyRefusals += !admitted && band.protection() instanceof Protection.Chance ? 1 : 0;
        return admitted;
    }

    long freeHz() {
        return freeHz;
    }

    double freeMw() {
        return freeMw;
    }

    /** What an outbid request could still have had here. Only a plain sum says how much quieter is quiet enough. */
    Explainer.Leftover leftover() {
        List<Span> gaps = layout.freeGaps(1);
        if (gaps.isEmpty() || freeHz <= 0 || !(band.protection() instanceof Protection.Nominal)) {
            return Explainer.Leftover.NOTHING;
        }
        Span widest = gaps.get(gaps.size() - 1);
        return new Explainer.Leftover(
                new Span(widest.lowHz(), Math.min(widest.highHz(), widest.lowHz() + freeHz)), freeMw);
    }

    private void hear(Emission emission) {
        freeMw -= emission.interferenceMw();
        budget.add(emission);
    }
}
