package ccn.solver.internal.knapsack;

import java.util.Arrays;

/**
 * Solves a knapsack in which only one row binds, after Pisinger's expanding core. It starts from the items before the
 * break item and works outwards, each item either flipped or not. It keeps only the states that no lighter one outearns
 * and whose linear bound beats the best answer, so its work follows the hardness of the numbers and not their size.
 */
final class ExpandingCore {
    private static final int MOST_FLIPS = 1 << 21;
    private static final int NO_FLIP = -1;

    private final Relaxation relaxation;
    private final Items items;
    private final Effort effort;
    private States states = new States();
    private States spare = new States();
    // A state's flips are a chain: each link names an item and the link before it.
    private int[] flipItem = new int[0];
    private int[] flipBefore = new int[0];
    private int flips;
    private long capacity;
    private double floor;
    private int bestFlip;

    ExpandingCore(Relaxation relaxation, Effort effort) {
        this.relaxation = relaxation;
        this.items = relaxation.sorted;
        this.effort = effort;
    }

    /** Improves {@code best}, which is at least the greedy answer. False if it ran out of effort or of memory. */
    boolean maximise(Selection best, Grain grain) {
        long[] weight = items.widthBinds() ? items.width : items.load;
        capacity = items.widthBinds() ? items.capacity : items.limit;
        int start = startFromGreedy(weight);
        floor = grain.cutoff(best.profit);
        flips = 0;
        bestFlip = NO_FLIP;
        int left = start - 1;
        int right = start;
        boolean going = true;
        while (going && states.count > 0 && (left >= 0 || right < items.count)) {
            boolean adding = left < 0 || (right < items.count && right - start < start - left);
            int item = adding ? right++ : left--;
            if (relaxation.bound() - Math.abs(relaxation.reducedProfit(item)) > floor) {
                double gainRate = right < items.count ? items.profit[right] / (double) weight[right] : 0;
                double lossRate = left >= 0 ? items.profit[left] / (double) weight[left] : Double.POSITIVE_INFINITY;
                int sign = adding ? 1 : -1;
                merge(item, sign * weight[item], sign * items.profit[item], gainRate, lossRate, grain);
                going = effort.charge(1 + states.count / 2) && flips < MOST_FLIPS;
            }
        }
        if (bestFlip != NO_FLIP) {
            keep(start, best);
        }
        return going;
    }

    private int startFromGreedy(long[] weight) {
        long used = 0;
        double profit = 0;
        int start = 0;
        for (; start < items.count && used + weight[start] <= capacity; start++) {
            used += weight[start];
            profit += items.profit[start];
        }
        states.reserve(1);
        states.add(used, profit, NO_FLIP);
        return start;
    }

    /** Merges the states with their flipped twins. Both lists rise in weight and in profit. */
    private void merge(
            int item, long weightChange, double profitChange, double gainRate, double lossRate, Grain grain) {
        States from = states;
        int count = from.count;
        spare.reserve(2 * count);
        reserveFlips(flips + count);
        double richest = Double.NEGATIVE_INFINITY;
        int plain = 0;
        int twin = 0;
        while (plain < count || twin < count) {
            boolean flipped = plain == count || (twin < count && from.weight[twin] + weightChange < from.weight[plain]);
            int source = flipped ? twin++ : plain++;
            double profit = from.profit[source] + (flipped ? profitChange : 0);
            if (profit <= richest) {
                continue;
            }
            richest = profit;
            long free = capacity - from.weight[source] - (flipped ? weightChange : 0);
            if (free < -capacity || profit + (double) free * (free >= 0 ? gainRate : lossRate) <= floor) {
                continue;
            }
            int flip = from.flip[source];
            if (flipped) {
                flipItem[flips] = item;
                flipBefore[flips] = flip;
                flip = flips++;
            }
            if (free >= 0 && profit > floor) {
                floor = grain.cutoff(profit);
                bestFlip = flip;
            }
            spare.add(capacity - free, profit, flip);
        }
        states = spare;
        spare = from;
    }

    private void reserveFlips(int count) {
        if (count > flipItem.length) {
            flipItem = Arrays.copyOf(flipItem, 2 * count);
            flipBefore = Arrays.copyOf(flipBefore, 2 * count);
        }
    }

    private void keep(int start, Selection best) {
        boolean[] flipped = new boolean[items.count];
        for (int flip = bestFlip; flip != NO_FLIP; flip = flipBefore[flip]) {
            flipped[flipItem[flip]] = true;
        }
        best.takeFlipped(items, start, flipped);
    }

    private static final class States {
        long[] weight = new long[0];
        double[] profit = new double[0];
        int[] flip = new int[0];
        int count;

        /** Empties the list, and makes room. */
        void reserve(int most) {
            count = 0;
            if (most > weight.length) {
                weight = new long[2 * most];
                profit = new double[2 * most];
                flip = new int[2 * most];
            }
        }

        /** Takes the place of a poorer state of the same weight. */
        void add(long newWeight, double newProfit, int newFlip) {
            if (count > 0 && weight[count - 1] == newWeight) {
                count--;
            }
            weight[count] = newWeight;
            profit[count] = newProfit;
            flip[count++] = newFlip;
        }
    }
}
