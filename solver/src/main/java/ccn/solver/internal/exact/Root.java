package ccn.solver.internal.exact;

import ccn.solver.internal.Budget;
import ccn.solver.internal.knapsack.Grain;

/**
 * The root of the tree, where most small instances end. It takes turns between better charges and a {@link
 * NearBestSearch} ever further below their bound. Each miss lowers the proven bound, and the first hit is the optimum.
 */
final class Root {
    private static final int STEPS_PER_ROUND = 20;
    private static final int MOST_ROUNDS = 100;
    /** The charges are good enough once a round of short steps closes less than this share of the gap. */
    private static final double WORTHWHILE_FALL = 0.02;

    private static final double FIRST_SHARE_OF_GAP = 1.0 / 32;
    private static final double LEAST_SHARE_OF_GAP = 1e-6;
    private static final int FEW_FILLINGS = 50;
    private static final double BOLD_GROWTH = 2.5;
    private static final double CAREFUL_GROWTH = 1.35;

    private final Subgradient subgradient;
    private final NearBestSearch nearBest;
    private final Incumbent incumbent;
    private final Budget budget;
    private double shareOfGap = FIRST_SHARE_OF_GAP;
    private double closedGap;

    Root(Subgradient subgradient, NearBestSearch nearBest, Incumbent incumbent, Budget budget) {
        this.subgradient = subgradient;
        this.nearBest = nearBest;
        this.incumbent = incumbent;
        this.budget = budget;
    }

    /** Descends until the charges are good enough, with turns for near-best searches of at most this work. */
    void descend(long mostNearWork, Runnable interlude) {
        long descentWork = 0;
        long nextTurn = 0;
        for (int round = 1; round <= MOST_ROUNDS && !isOver(); round++) {
            long spentBefore = budget.spent();
            double boundBefore = subgradient.bound();
            subgradient.descend(STEPS_PER_ROUND);
            incumbent.tighten(subgradient.bound());
            descentWork += budget.spent() - spentBefore;
            double gap = subgradient.bound() - incumbent.value();
            if (subgradient.isSpent(boundBefore, WORTHWHILE_FALL * gap)) {
                return;
            }
            if (descentWork >= nextTurn) {
                widen(Math.min(mostNearWork, descentWork));
                nextTurn = 2 * descentWork;
            }
            interlude.run();
        }
    }

    /** Widens the near-best search until one takes, or is about to take, more than this work. */
    void widen(long work) {
        double bound = subgradient.bound();
        double distance =
                Math.max((bound - incumbent.value()) * shareOfGap, (bound - incumbent.bound()) * CAREFUL_GROWTH);
        long lastWork = 0;
        int lastFillings = 0;
        while (!isOver() && 2 * lastWork < work) {
            double floor = floorAt(distance);
            long spentBefore = budget.spent();
            boolean searched = nearBest.searchAbove(floor, work);
            long spent = budget.spent() - spentBefore;
            if (searched) {
                incumbent.tighten(floor);
                closedGap = bound - floor;
                // Once fillings multiply, the work grows like a high power of the distance.
                int fillings = nearBest.fillingsPerBand();
                distance = closedGap
                        * (fillings < FEW_FILLINGS || fillings == lastFillings ? BOLD_GROWTH : CAREFUL_GROWTH);
                lastFillings = fillings;
                lastWork = spent;
            } else {
                // If even the first was too wide, the next turn starts closer to the bound.
                shareOfGap = Math.max(LEAST_SHARE_OF_GAP, shareOfGap * (lastWork == 0 ? FIRST_SHARE_OF_GAP : 1));
                return;
            }
        }
    }

    /** The widest gap that a near-best search has closed. */
    double closedGap() {
        return closedGap;
    }

    /** A floor about this far below the charges' bound that would, on a miss, lower the proven bound. */
    private double floorAt(double distance) {
        Grain grain = incumbent.grain;
        double cutoff = incumbent.cutoff();
        double wanted = Math.min(incumbent.bound(), subgradient.bound() - distance);
        if (wanted - cutoff < distance / 4) {
            return cutoff;
        }
        double nextDown = grain.size() == 0
                ? incumbent.bound() - (incumbent.bound() - cutoff) * LEAST_SHARE_OF_GAP
                : grain.cutoff(grain.roundDown(incumbent.bound()) - grain.size());
        return Math.max(cutoff, Math.min(wanted, nextDown));
    }

    private boolean isOver() {
        return incumbent.isOptimal() || budget.exhausted();
    }
}
