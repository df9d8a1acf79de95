package ccn.coordinator.internal.plan;

import ccn.coordinator.internal.model.Demand;
import ccn.coordinator.internal.model.Grid;
import ccn.coordinator.internal.model.Span;
import ccn.solver.Instance;
import ccn.solver.Prices;
import ccn.solver.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One way to lay out a whole zone. It starts empty; {@link #follow} or {@link #keepEverybody} fills it. */
final class Draft {
    /** The share of a gap's price that is lost when it goes to whoever fits it instead of the solver's choice. */
    private static final double SECOND_CHOICE_LOSS = 0.1;

    private static final double FAR_AHEAD = 1.1;

    private final Snapshot snapshot;
    private final Worth worth;
    private final Prices prices;
    private final List<BandDraft> bands = new ArrayList<>();
    private final boolean[] placed;
    private final Instance instance;
    private final Ration ration;

    Draft(Snapshot snapshot, Instance instance, Worth worth, Prices prices) {
        this.snapshot = snapshot;
        this.worth = worth;
        this.prices = prices;
        this.placed = new boolean[snapshot.bidders().size()];
        this.instance = instance;
        this.ration = new Ration(placed.length);
        for (int j = 0; j < instance.bands().size(); j++) {
            Grid grid = snapshot.grids().get(j);
            List<Span> fixed = snapshot.offers().get(j).fixtures().stream()
                    .map(Snapshot.Fixture::footprint)
                    .toList();
            BandLayout layout =
                    new BandLayout(grid, snapshot.spec().bands().get(j).span(), grid.gapsBeside(fixed));
            bands.add(new BandDraft(j, instance.bands().get(j), layout));
        }
    }

    /**
     * Lays out the solver's answer, as far as the ration goes. Those who keep their band keep their segment. A newcomer
     * that finds no gap has others moved only for as much as it is worth above whoever could have had the gaps.
     */
    void follow(Solution solution) {
        boolean[] followed = ration.bandsToFollow(snapshot, instance, worth, solution);
        List<Integer> newcomers = new ArrayList<>();
        for (int i = 0; i < placed.length; i++) {
            int band = solution.bandOf(i);
            Snapshot.Bidder bidder = snapshot.bidders().get(i);
            boolean stays = bidder.stands() && (band == bidder.band() || !followed[bidder.band()]) && keep(i);
            if (band != Solution.REFUSED && !stays) {
                newcomers.add(i);
            }
        }
        // The hardest to place go first: those that cannot tune everywhere, then the widest.
        newcomers.sort(
                Comparator.comparing((Integer i) -> demand(i).ask().tunable().isEmpty())
                        .thenComparingLong(i -> -demand(i).request().bandwidthHz()));
        for (int i : newcomers) {
            BandDraft band = bands.get(solution.bandOf(i));
            if (followed[band.index] || band.admits(demand(i).request())) {
                place(i, band, surplus(i, band.index));
            }
        }
        // A mover that found no room is better off where it was than anywhere else.
        for (int i : newcomers) {
            Snapshot.Bidder bidder = snapshot.bidders().get(i);
            if (!placed[i]
                    && bidder.stands()
                    && bands.get(bidder.band()).admits(demand(i).request())) {
                keep(i);
            }
        }
        fillGaps();
        gatherSlivers(solution);
    }

    /** The solver's choices that are still left out may spend their whole worth on moving others. */
    private void gatherSlivers(Solution solution) {
        for (int i : worth.byDensity()) {
            int j = solution.bandOf(i);
            if (!placed[i]
                    && j != Solution.REFUSED
                    && bands.get(j).admits(demand(i).request())) {
                place(i, bands.get(j), worth.value(i, j));
            }
        }
    }

    /** Leaves every grant as it is and fills the gaps. False if what stands is more than is on offer. */
    boolean keepEverybody() {
        for (int i = 0; i < placed.length; i++) {
            if (snapshot.bidders().get(i).stands() && !keep(i)) {
                return false;
            }
        }
        fillGaps();
        return bands.stream().allMatch(band -> band.freeHz() >= 0);
    }

    /** Then lets the solver's newcomers replace neighbours that are worth less, and fills what that frees. */
    void replace(Solution solution) {
        new Replacer(snapshot, worth, prices, bands, placed).admit(solution);
        fillGaps();
        gatherSlivers(solution);
    }

    /** Whether it gains so much on what stands that no gentler draft could match it. */
    boolean isFarAhead() {
        double standing = IntStream.range(0, placed.length)
                .filter(i -> snapshot.bidders().get(i).stands())
                .mapToDouble(i -> worth.value(i, snapshot.bidders().get(i).band()) + worth.switchingCost(i))
                .sum();
        return placed.length > Replacer.MOST_TRIED && objective() > FAR_AHEAD * standing;
    }

    /** Whether any standing grant is moved or dropped. */
    boolean disturbs() {
        long unmoved = bands.stream()
                .mapToLong(band ->
                        band.layout.placed().filter(slot -> unmoved(band, slot)).count())
                .sum();
        return unmoved
                < snapshot.bidders().stream().filter(Snapshot.Bidder::stands).count();
    }

    /** The worth of everybody placed, and the switching costs that are saved. */
    double objective() {
        return bands.stream()
                .flatMapToDouble(band -> band.layout
                        .placed()
                        .mapToDouble(slot -> worth.value(slot.bidder, band.index)
                                + (unmoved(band, slot) ? worth.switchingCost(slot.bidder) : 0)))
                .sum();
    }

    List<Plan.Decision> decisions() {
        Plan.Decision[] decisions = new Plan.Decision[placed.length];
        for (BandDraft band : bands) {
            band.layout.placed().forEach(slot -> decisions[slot.bidder] = new Plan.Place(band.index, slot.lowHz));
        }
        Explainer explainer = new Explainer(
                snapshot.spec(),
                snapshot.grids(),
                snapshot.offers().stream().map(Snapshot.Offer::rule).toList(),
                bands.stream().map(BandDraft::leftover).toList());
        for (int i = 0; i < placed.length; i++) {
            if (!placed[i]) {
                decisions[i] = new Plan.Refuse(explainer.explain(demand(i)));
            }
        }
        return List.of(decisions);
    }

    private void fillGaps() {
        GapFiller filler = new GapFiller(snapshot, worth, prices, placed);
        bands.forEach(filler::fill);
    }

    private boolean unmoved(BandDraft band, BandLayout.Slot slot) {
        Snapshot.Bidder bidder = snapshot.bidders().get(slot.bidder);
        return bidder.band() == band.index && bidder.lowHz() == slot.lowHz;
    }

    private double surplus(int i, int band) {
        double rent = Worth.rent(demand(i).request(), band, prices);
        double value = worth.value(i, band);
        return Math.max(0, value - rent) + SECOND_CHOICE_LOSS * Math.min(value, rent);
    }

    private boolean keep(int i) {
        Snapshot.Bidder bidder = snapshot.bidders().get(i);
        BandDraft band = bands.get(bidder.band());
        placed[i] = band.layout.keep(i, bidder.demand(), bidder.lowHz(), worth.switchingCost(i));
        if (placed[i]) {
            band.count(bidder.demand().request());
        }
        return placed[i];
    }

    private void place(int i, BandDraft band, double mostCost) {
        int movesBefore = band.layout.moves();
        placed[i] = band.layout.place(i, demand(i), ration.allow(mostCost));
        ration.spend(band.layout.moves() - movesBefore);
        if (placed[i]) {
            band.count(demand(i).request());
        }
    }

    private Demand demand(int i) {
        return snapshot.bidders().get(i).demand();
    }
}
