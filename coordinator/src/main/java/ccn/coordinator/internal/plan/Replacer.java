package ccn.coordinator.internal.plan;

import ccn.coordinator.internal.model.Demand;
import ccn.solver.Prices;
import ccn.solver.Request;
import ccn.solver.Solution;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a waiting bidder the place of one or two neighbours that are worth less, without moving anybody.
 *
 * <p>The solver cannot see where segments lie, so the radio that it drops is seldom where the one that it admits would
 * fit. Under steady churn these replacements earn most of what its answer would, and save the retunes.
 */
final class Replacer {
    private static final int MOST_REPLACED = 2;
    /** Bounds the work of an epoch. With more bidders than this to let in, the solver's answer is the better plan. */
    private static final int MOST_TRIED = 500;
    /** The share of a sliver's price that it is expected to earn once a neighbour leaves. */
    private static final double SLIVER_WORTH = 0.5;

    private record Contender(int bidder, double surplus) {}

    private record Swap(BandDraft band, List<BandLayout.Slot> replaced, long lowHz, double gain) {}

    private final Snapshot snapshot;
    private final Worth worth;
    private final Prices prices;
    private final List<BandDraft> bands;
    private final boolean[] placed;

    Replacer(Snapshot snapshot, Worth worth, Prices prices, List<BandDraft> bands, boolean[] placed) {
        this.snapshot = snapshot;
        this.worth = worth;
        this.prices = prices;
        this.bands = bands;
        this.placed = placed;
    }

    /** Tries the bidders that the solver admits and that have no place, in the band that it chose and in any nearly as good. */
    void admit(Solution solution) {
        List<Contender> contenders = IntStream.range(0, placed.length)
                .filter(i -> !placed[i] && solution.bandOf(i) != Solution.REFUSED)
                .mapToObj(i -> new Contender(i, surplus(i, solution.bandOf(i))))
                .sorted(Comparator.comparingDouble(Contender::surplus).reversed())
                .limit(MOST_TRIED)
                .toList();
        for (Contender contender : contenders) {
            int bidder = contender.bidder;
            Swap best = null;
            for (BandDraft band : bands) {
                if (band.index == solution.bandOf(bidder)
                        || (band.open()
                                && request(bidder).mayUse(band.index)
                                && surplus(bidder, band.index) > contender.surplus / 2)) {
                    best = bestSwap(bidder, band, best);
                }
            }
            if (best != null) {
                make(bidder, best);
            }
        }
    }

    private @Nullable Swap bestSwap(int bidder, BandDraft band, @Nullable Swap soFar) {
        Demand demand = snapshot.bidders().get(bidder).demand();
        int j = band.index;
        List<BandLayout.Slot> slots = band.layout.slots();
        Swap best = soFar;
        for (int first = 1; first < slots.size() - 1; first++) {
            double gain = worth.value(bidder, j);
            long freedHz = -demand.request().bandwidthHz();
            double freedMw = -demand.request().interferenceMw(j);
            for (int last = first;
                    last < first + MOST_REPLACED && !slots.get(last).wall();
                    last++) {
                int loser = slots.get(last).bidder;
                gain -= worth.value(loser, j) + slots.get(last).moveCost;
                freedHz += slots.get(last).widthHz;
                freedMw += request(loser).interferenceMw(j);
                double net = gain + SLIVER_WORTH * (prices.perHz(j) * freedHz + prices.perMw(j) * freedMw);
                if (net > (best == null ? 0 : best.gain)
                        && band.freeHz() + freedHz >= 0
                        && band.freeMw() + freedMw >= 0) {
                    long lowHz =
                            snapshot.grids().get(j).lowestFit(demand.ask(), band.layout.between(first - 1, last + 1));
                    best = lowHz < 0 ? best : new Swap(band, List.copyOf(slots.subList(first, last + 1)), lowHz, net);
                }
            }
        }
        return best;
    }

    private void make(int bidder, Swap swap) {
        BandDraft band = swap.band;
        swap.replaced.forEach(slot -> band.discount(request(slot.bidder)));
        if (!band.admits(request(bidder))) {
            swap.replaced.forEach(slot -> band.count(request(slot.bidder)));
            return;
        }
        band.layout.remove(swap.replaced);
        swap.replaced.forEach(slot -> placed[slot.bidder] = false);
        placed[bidder] = band.layout.keep(bidder, snapshot.bidders().get(bidder).demand(), swap.lowHz, 0);
        band.count(request(bidder));
    }

    private double surplus(int bidder, int band) {
        return worth.value(bidder, band) - Worth.rent(request(bidder), band, prices);
    }

    private Request request(int bidder) {
        return snapshot.bidders().get(bidder).demand().request();
    }
}
