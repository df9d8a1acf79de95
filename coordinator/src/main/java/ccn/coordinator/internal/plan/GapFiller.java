package ccn.coordinator.internal.plan;

import ccn.coordinator.internal.model.Demand;
import ccn.coordinator.internal.model.Grid;
import ccn.coordinator.internal.model.Span;
import ccn.solver.Prices;
import ccn.solver.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Gives the gaps of a layout to bidders that have no place, without moving anybody.
 *
 * <p>A gap is a small knapsack. Taking the densest bidder each time would leave a sliver in every one, so the end of a
 * gap goes to the pair or single bidder that is worth most in it.
 */
final class GapFiller {
    private static final int SHORTLIST = 96;

    /** A bidder that would fit the band. Its gain is its worth less the price of its interference. */
    private record Candidate(int bidder, Demand demand, long widthHz, double loadMw, double gain, double density) {}

    private static final Comparator<Candidate> BY_DENSITY = (one, other) -> Double.compare(one.density, other.density);

    private final Snapshot snapshot;
    private final Worth worth;
    private final Prices prices;
    private final boolean[] placed;
    private final int[] waiting;
    private final long[] waitingHz;
    private final long narrowestHz;

    GapFiller(Snapshot snapshot, Worth worth, Prices prices, boolean[] placed) {
        this.snapshot = snapshot;
        this.worth = worth;
        this.prices = prices;
        this.placed = placed;
        this.waiting = Arrays.stream(worth.byDensity()).filter(i -> !placed[i]).toArray();
        this.waitingHz = Arrays.stream(waiting)
                .mapToLong(i -> snapshot.bidders().get(i).demand().request().bandwidthHz())
                .toArray();
        this.narrowestHz = Arrays.stream(waitingHz).min().orElse(Long.MAX_VALUE);
    }

    void fill(BandDraft band) {
        boolean more = true;
        while (more) {
            List<Span> gaps = band.layout.freeGaps(narrowestHz);
            if (gaps.isEmpty() || band.freeHz() < narrowestHz) {
                return;
            }
            List<Candidate> shortlist =
                    shortlist(band, gaps.get(gaps.size() - 1).widthHz());
            int listed = shortlist.size();
            int taken = 0;
            for (Span gap : gaps) {
                taken += fill(band, gap, shortlist);
            }
            more = listed == SHORTLIST && taken > 0;
        }
    }

    private int fill(BandDraft band, Span gap, List<Candidate> shortlist) {
        Grid grid = snapshot.grids().get(band.index);
        int taken = 0;
        Span rest = gap;
        for (Candidate next = best(band, rest, shortlist); next != null; next = best(band, rest, shortlist)) {
            shortlist.remove(next);
            long lowHz = grid.lowestFit(next.demand.ask(), rest);
            if (band.admits(next.demand.request()) && band.layout.keep(next.bidder, next.demand, lowHz, 0)) {
                band.count(next.demand.request());
                placed[next.bidder] = true;
                rest = new Span(lowHz + next.widthHz, gap.highHz());
                taken++;
            }
        }
        return taken;
    }

    /** The densest bidders that fit, densest first. */
    private List<Candidate> shortlist(BandDraft band, long widestHz) {
        PriorityQueue<Candidate> best = new PriorityQueue<>(BY_DENSITY);
        double barDensity = 0;
        for (int w = 0; w < waiting.length && worth.density(waiting[w]) > barDensity; w++) {
            int i = waiting[w];
            if (placed[i] || waitingHz[w] > widestHz) {
                continue;
            }
            Demand demand = snapshot.bidders().get(i).demand();
            Request request = demand.request();
            if (!band.mayAdmit(request)) {
                continue;
            }
            double value = worth.value(i, band.index);
            double loadMw = request.interferenceMw(band.index);
            // Interference that is left over is worth nothing, so even a bidder that cannot pay for it gains a little.
            double gain = Math.max(value - prices.perMw(band.index) * loadMw, value / 100);
            if (gain / waitingHz[w] > barDensity) {
                best.add(new Candidate(i, demand, waitingHz[w], loadMw, gain, gain / waitingHz[w]));
                if (best.size() > SHORTLIST) {
                    best.remove();
                    barDensity = best.element().density;
                }
            }
        }
        List<Candidate> shortlist = new ArrayList<>(best);
        shortlist.sort(BY_DENSITY.reversed());
        return shortlist;
    }

    private @Nullable Candidate best(BandDraft band, Span gap, List<Candidate> shortlist) {
        Grid grid = snapshot.grids().get(band.index);
        List<Candidate> fitting = new ArrayList<>();
        long widestHz = 0;
        for (Candidate candidate : shortlist) {
            if (candidate.widthHz <= gap.widthHz()
                    && band.mayAdmit(candidate.demand.request())
                    && grid.lowestFit(candidate.demand.ask(), gap) >= 0) {
                fitting.add(candidate);
                widestHz = Math.max(widestHz, candidate.widthHz);
            }
        }
        if (fitting.isEmpty()) {
            return null;
        }
        return gap.widthHz() > 2 * widestHz ? fitting.get(0) : firstOfBestPair(fitting, gap.widthHz(), band.freeMw());
    }

    private static Candidate firstOfBestPair(List<Candidate> fitting, long roomHz, double roomMw) {
        Candidate best = fitting.get(0);
        double bestGain = 0;
        for (int a = 0; a < fitting.size(); a++) {
            Candidate first = fitting.get(a);
            double partnerGain = 0;
            for (int b = a + 1; b < fitting.size(); b++) {
                Candidate second = fitting.get(b);
                if (first.widthHz + second.widthHz <= roomHz && first.loadMw + second.loadMw <= roomMw) {
                    partnerGain = Math.max(partnerGain, second.gain);
                }
            }
            if (first.gain + partnerGain > bestGain) {
                best = first;
                bestGain = first.gain + partnerGain;
            }
        }
        return best;
    }
}
