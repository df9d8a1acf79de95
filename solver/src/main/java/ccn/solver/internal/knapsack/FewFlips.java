package ccn.solver.internal.knapsack;

import ccn.solver.internal.greedy.Ranking;

/**
 * Solves a long knapsack by flipping a few items of its linear answer in or out. Each flip takes its reduced profit off
 * the bound, so only sets of flips that together lose less than the gap can help. It spends one step on each such set,
 * which is far less than a walk through all the items would, but it is lost when many flips cost nothing.
 */
final class FewFlips {
    private static final int STEPS_PER_CHARGE = 1024;
    private static final int MOST_FLIPS = 64;
    private static final double FIRST_SHARE_OF_GAP = 1.0 / 64;
    private static final double GROWTH = 1.4;

    private final Relaxation relaxation;
    private final Effort effort;
    private final Selection best;
    private final Grain grain;
    private final Items items;
    // By rising loss: each flip's item, and what it does to the bound, the profit and the two sums.
    private final int[] item;
    private final double[] loss;
    private final double[] profit;
    private final long[] width;
    private final long[] load;
    private final int[] path = new int[MOST_FLIPS];
    private long startWidth;
    private long startLoad;
    private double startProfit;
    private double floor;
    private double mostLoss;
    private long stepsLeft;

    /** For the relaxation as it is sorted now. */
    FewFlips(Relaxation relaxation, Effort effort, Selection best, Grain grain) {
        this.relaxation = relaxation;
        this.effort = effort;
        this.best = best;
        this.grain = grain;
        items = relaxation.sorted;
        double[] gain = new double[items.count];
        for (int k = 0; k < gain.length; k++) {
            gain[k] = -Math.abs(relaxation.reducedProfit(k));
        }
        item = Ranking.descending(gain);
        loss = new double[item.length];
        profit = new double[item.length];
        width = new long[item.length];
        load = new long[item.length];
        for (int flip = 0; flip < item.length; flip++) {
            int k = item[flip];
            int sign = k < relaxation.breakItem() ? -1 : 1;
            loss[flip] = -gain[k];
            profit[flip] = sign * items.profit[k];
            width[flip] = sign * items.width[k];
            load[flip] = sign * items.load[k];
        }
    }

    /** The loss of the flip at this place in the order, or infinity if there are not so many. */
    double lossAt(int place) {
        return place < loss.length ? loss[place] : Double.POSITIVE_INFINITY;
    }

    /** Improves the best set, looking ever further below the bound. Says whether it proved that set the best. */
    boolean maximise(long steps) {
        for (int k = 0; k < relaxation.breakItem(); k++) {
            startWidth += items.width[k];
            startLoad += items.load[k];
            startProfit += items.profit[k];
            if (startLoad > 2 * items.limit) {
                // Only a poor tilt gets here, and the sums could overflow.
                return false;
            }
        }
        stepsLeft = steps;
        floor = grain.cutoff(best.profit);
        double reach = (relaxation.bound() - floor) * FIRST_SHARE_OF_GAP;
        for (; ; reach *= GROWTH) {
            mostLoss = Math.min(reach, relaxation.bound() - floor);
            if (!descend(0, 0, 0, startProfit, items.capacity - startWidth, items.limit - startLoad)) {
                return false;
            }
            if (relaxation.bound() - floor <= reach) {
                return true;
            }
        }
    }

    private boolean descend(int depth, int first, double lost, double earned, long freeWidth, long freeLoad) {
        if (earned > floor && (freeWidth | freeLoad) >= 0) {
            keep(depth);
        }
        if (--stepsLeft % STEPS_PER_CHARGE == 0 && (!effort.charge(STEPS_PER_CHARGE / 2) || stepsLeft <= 0)) {
            return false;
        }
        if (freeWidth < -startWidth || freeLoad < -startLoad) {
            return true;
        }
        for (int flip = first; flip < loss.length && lost + loss[flip] < mostLoss; flip++) {
            if (depth == MOST_FLIPS) {
                return false;
            }
            path[depth] = flip;
            if (!descend(
                    depth + 1,
                    flip + 1,
                    lost + loss[flip],
                    earned + profit[flip],
                    freeWidth - width[flip],
                    freeLoad - load[flip])) {
                return false;
            }
        }
        return true;
    }

    private void keep(int depth) {
        boolean[] flipped = new boolean[items.count];
        for (int step = 0; step < depth; step++) {
            flipped[item[path[step]]] = true;
        }
        best.takeFlipped(items, relaxation.breakItem(), flipped);
        floor = grain.cutoff(best.profit);
        mostLoss = Math.min(mostLoss, relaxation.bound() - floor);
    }
}
