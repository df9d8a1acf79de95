package ccn.coordinator.internal.plan;

import ccn.coordinator.internal.model.Demand;
import ccn.solver.Prices;
import ccn.solver.Request;
import ccn.solver.Solution;
import java.util.Arrays;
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
    private static final int MOST_OTHER_BANDS = 8;
    /** Bounds the work of an epoch. With more bidders than this to let in, the solver's answer is the better plan. */
    static final int MOST_TRIED = 500;
    /** The share of a sliver's price that it is expected to earn once a neighbour leaves. */
    private static final double SLIVER_WORTH = 0.5;

    private record Contender(int bidder, double surplus) {}

    /** A band's slots, with what dropping each would lose and free. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Row(BandDraft band, BandLayout.Slot[] slots, double[] loss, double[] loadMw) {}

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

    /** Tries the bidders that the solver admits and that have no place, in the band that it chose and in some nearly as good. */
    void admit(Solution solution) {
        List<Contender> contenders = IntStream.range(0, placed.length)
                .filter(i -> !placed[i] && solution.bandOf(i) != Solution.REFUSED)
                .mapToObj(i -> new Contender(i, surplus(i, solution.bandOf(i))))
                .sorted(Comparator.comparingDouble(Contender::surplus).reversed())
                .limit(MOST_TRIED)
                .toList();
        Row[] rows = bands.stream().map(this::row).toArray(Row[]::new);
        for (Contender contender : contenders) {
            int bidder = contender.bidder;
            int chosen = solution.bandOf(bidder);
            Swap best = bestSwap(bidder, rows[chosen], null);
            int others = 0;
            // Starting after its own band spreads the contenders over bands that are equally good.
            for (int step = 1; step < rows.length && others < MOST_OTHER_BANDS; step++) {
                int j = (chosen + step) % rows.length;
                if (bands.get(j).open() && request(bidder).mayUse(j) && surplus(bidder, j) > contender.surplus / 2) {
                    best = bestSwap(bidder, rows[j], best);
                    others++;
                }
            }
            if (best != null) {
                make(bidder, best);
                rows[best.band.index] = row(best.band);
            }
        }
    }

    private Row row(BandDraft band) {
        BandLayout.Slot[] slots = band.layout.slots();
        double[] loss = new double[slots.length];
        double[] loadMw = new double[slots.length];
        for (int s = 0; s < slots.length; s++) {
            if (!slots[s].wall()) {
                loss[s] = worth.value(slots[s].bidder, band.index) + slots[s].moveCost;
                loadMw[s] = request(slots[s].bidder).interferenceMw(band.index);
            }
        }
        return new Row(band, slots, loss, loadMw);
    }

    private @Nullable Swap bestSwap(int bidder, Row row, @Nullable Swap soFar) {
        Demand demand = snapshot.bidders().get(bidder).demand();
        BandDraft band = row.band;
        int j = band.index;
        double value = worth.value(bidder, j);
        long widthHz = demand.request().bandwidthHz();
        double loadMw = demand.request().interferenceMw(j);
        Swap best = soFar;
        for (int first = 1; first < row.slots.length - 1; first++) {
            double gain = value;
            long freedHz = -widthHz;
            double freedMw = -loadMw;
            for (int last = first; last < first + MOST_REPLACED && !row.slots[last].wall(); last++) {
                gain -= row.loss[last];
                freedHz += row.slots[last].widthHz;
                freedMw += row.loadMw[last];
                double net = gain + SLIVER_WORTH * (prices.perHz(j) * freedHz + prices.perMw(j) * freedMw);
                if (net > (best == null ? 0 : best.gain)
                        && band.freeHz() + freedHz >= 0
                        && band.freeMw() + freedMw >= 0) {
                    long lowHz =
                            snapshot.grids().get(j).lowestFit(demand.ask(), band.layout.between(first - 1, last + 1));
                    best = lowHz < 0
                            ? best
                            : new Swap(band, List.of(Arrays.copyOfRange(row.slots, first, last + 1)), lowHz, net);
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
