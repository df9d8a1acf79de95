package ccn.coordinator.internal.plan;

import ccn.coordinator.internal.model.Demand;
import ccn.coordinator.internal.model.Grid;
import ccn.coordinator.internal.model.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The footprints in one band, in order of frequency, and the cheapest way to make room for one more.
 *
 * <p>Walls at both ends, and over whatever is not on offer, mean that gap g always lies between slots g and g + 1.
 */
final class BandLayout {
    private static final int WALL = -1;

    /** A footprint. Moving it costs something only the first time, and nothing if its radio is new to the place. */
    static final class Slot {
        final int bidder;
        final long widthHz;
        final boolean movable;
        long lowHz;
        double moveCost;

        Slot(int bidder, long lowHz, long widthHz, boolean movable, double moveCost) {
            this.bidder = bidder;
            this.lowHz = lowHz;
            this.widthHz = widthHz;
            this.movable = movable;
            this.moveCost = moveCost;
        }

        boolean wall() {
            return bidder == WALL;
        }

        long highHz() {
            return lowHz + widthHz;
        }
    }

    /** Moves that would free gaps {@code first} to {@code last} as one: by sliding, or by sending one slot elsewhere. */
    private record Opening(int first, int last, int refuge, double cost) {}

    private final Grid grid;
    private final Span band;
    private final List<Slot> slots = new ArrayList<>();
    private int moves;

    BandLayout(Grid grid, Span band, List<Span> free) {
        this.grid = grid;
        this.band = band;
        long nextHz = band.lowHz();
        for (Span piece : free) {
            slots.add(new Slot(WALL, nextHz, piece.lowHz() - nextHz, false, 0));
            nextHz = piece.highHz();
        }
        slots.add(new Slot(WALL, nextHz, 0, false, 0));
    }

    /** Puts a standing grant where it is, unless something is in the way. */
    boolean keep(int bidder, Demand demand, long lowHz, double moveCost) {
        Slot slot = slot(bidder, demand, lowHz, moveCost);
        int gap = gapFrom(lowHz);
        if (gap < 0 || gap >= gaps() || !gap(gap).contains(new Span(lowHz, slot.highHz()))) {
            return false;
        }
        slots.add(gap + 1, slot);
        return true;
    }

    /** Puts a newcomer in the tightest gap that holds it, or else makes room if the moves cost less than this. */
    boolean place(int bidder, Demand demand, double mostCost) {
        int gap = tightestGap(demand);
        if (gap < 0 && mostCost > 0) {
            Opening opening = cheapestDisplacement(demand, cheapestSlide(demand, mostCost), mostCost);
            if (opening != null) {
                open(opening);
                gap = tightestGap(demand);
            }
        }
        if (gap >= 0) {
            slots.add(gap + 1, slot(bidder, demand, grid.lowestFit(demand.ask(), gap(gap)), 0));
        }
        return gap >= 0;
    }

    /** The gaps that are at least this wide, narrowest first. */
    List<Span> freeGaps(long leastHz) {
        return IntStream.range(0, gaps())
                .filter(g -> gapHz(g) >= leastHz)
                .mapToObj(this::gap)
                .sorted(Comparator.comparingLong(Span::widthHz))
                .toList();
    }

    Stream<Slot> placed() {
        return slots.stream().filter(slot -> !slot.wall());
    }

    /** How many slots have been moved at a cost. */
    int moves() {
        return moves;
    }

    /** Walls included. */
    Slot[] slots() {
        return slots.toArray(Slot[]::new);
    }

    void remove(List<Slot> leaving) {
        slots.removeAll(leaving);
    }

    private Slot slot(int bidder, Demand demand, long lowHz, double moveCost) {
        return new Slot(bidder, lowHz, demand.request().bandwidthHz(), demand.canTune(band), moveCost);
    }

    private int tightestGap(Demand demand) {
        int best = -1;
        for (int g = 0; g < gaps(); g++) {
            boolean tighter = gapHz(g) >= demand.request().bandwidthHz() && (best < 0 || gapHz(g) < gapHz(best));
            if (tighter && grid.lowestFit(demand.ask(), gap(g)) >= 0) {
                best = g;
            }
        }
        return best;
    }

    /** The cheapest run of gaps that is wide enough once the slots between them slide down. */
    private @Nullable Opening cheapestSlide(Demand demand, double mostCost) {
        long needHz = demand.request().bandwidthHz();
        Opening best = null;
        int first = 0;
        long freeHz = 0;
        double cost = 0;
        for (int last = 0; last < gaps(); last++) {
            if (slots.get(last).movable) {
                cost += slots.get(last).moveCost;
            } else {
                first = last;
                freeHz = 0;
                cost = 0;
            }
            freeHz += gapHz(last);
            while (first < last && freeHz - gapHz(first) >= needHz) {
                freeHz -= gapHz(first++);
                cost -= slots.get(first).moveCost;
            }
            long highHz = slots.get(last + 1).lowHz;
            if (freeHz >= needHz
                    && cost < (best == null ? mostCost : best.cost)
                    && grid.lowestFit(demand.ask(), new Span(highHz - freeHz, highHz)) >= 0) {
                best = new Opening(first, last, -1, cost);
            }
        }
        return best;
    }

    /** One slot whose place would do, and which itself fits a gap elsewhere, if that is cheaper than the best so far. */
    private @Nullable Opening cheapestDisplacement(Demand demand, @Nullable Opening soFar, double mostCost) {
        int widest = 0;
        for (int g = 1; g < gaps(); g++) {
            widest = gapHz(g) > gapHz(widest) ? g : widest;
        }
        Opening best = soFar;
        for (int s = 1; s < gaps(); s++) {
            Slot slot = slots.get(s);
            if (slot.movable
                    && slot.widthHz <= gapHz(widest)
                    && widest != s - 1
                    && widest != s
                    && slot.moveCost < (best == null ? mostCost : best.cost)
                    && grid.lowestFit(demand.ask(), between(s - 1, s + 1)) >= 0) {
                best = new Opening(s - 1, s, widest, slot.moveCost);
            }
        }
        return best;
    }

    private void open(Opening opening) {
        if (opening.refuge >= 0) {
            long lowHz = slots.get(opening.refuge).highHz();
            Slot displaced = slots.remove(opening.last);
            move(displaced, lowHz);
            slots.add(gapFrom(lowHz) + 1, displaced);
            return;
        }
        for (int s = opening.first + 1; s <= opening.last; s++) {
            move(slots.get(s), slots.get(s - 1).highHz());
        }
    }

    private void move(Slot slot, long lowHz) {
        moves += slot.moveCost > 0 ? 1 : 0;
        slot.lowHz = lowHz;
        slot.moveCost = 0;
    }

    /** The last gap that starts at or below this frequency, or -1. */
    private int gapFrom(long hz) {
        int low = -1;
        int high = slots.size();
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (slots.get(middle).highHz() <= hz) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int gaps() {
        return slots.size() - 1;
    }

    private long gapHz(int gap) {
        return slots.get(gap + 1).lowHz - slots.get(gap).highHz();
    }

    private Span gap(int gap) {
        return between(gap, gap + 1);
    }

    Span between(int lowerSlot, int upperSlot) {
        long lowHz = slots.get(lowerSlot).highHz();
        long highHz = slots.get(upperSlot).lowHz;
        return new Span(lowHz, highHz);
    }
}
