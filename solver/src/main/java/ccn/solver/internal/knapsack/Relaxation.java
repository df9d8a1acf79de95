package ccn.solver.internal.knapsack;

import ccn.solver.internal.Budget;
import ccn.solver.internal.greedy.Ranking;

/**
 * The linear bound of a knapsack. Its two rows are blended into one, and items are taken by profit per blended size
 * until one, the break item, fits only in part.
 *
 * <pre>
 * size = (width / capacity + e^tilt * load / limit) / (1 + e^tilt)
 * </pre>
 *
 * Every tilt gives a valid bound, and the best one gives the bound of the linear programme.
 */
final class Relaxation {
    private static final double STEEPEST = 30;
    private static final double NUDGE = 0.05;

    /** The items by falling efficiency, then those without profit by falling profit. */
    final Items sorted;

    private final double[] key;
    private final int[] order;
    private final double[] efficiency;
    private final double[] sizeBefore;
    private final double[] profitBefore;
    private double perWidth;
    private double perLoad;
    private int profitable;
    private int cursor;
    private int breakItem;
    private double bound;

    Relaxation(int most) {
        sorted = new Items(most);
        key = new double[most];
        order = new int[most];
        efficiency = new double[most + 1];
        sizeBefore = new double[most + 2];
        profitBefore = new double[most + 1];
    }

    void sort(Items items, double tilt) {
        blend(items, tilt);
        for (int k = 0; k < items.count; k++) {
            key[k] = items.profit[k] > 0 ? items.profit[k] / size(items.width[k], items.load[k]) : items.profit[k];
        }
        Ranking.descending(key, items.count, order);
        sorted.clear(items.capacity, items.limit);
        profitable = 0;
        for (int place = 0; place < items.count; place++) {
            int k = order[place];
            sorted.add(items, k);
            if (items.profit[k] > 0) {
                efficiency[place] = key[k];
                sizeBefore[place + 1] = sizeBefore[place] + size(items.width[k], items.load[k]);
                profitBefore[place + 1] = profitBefore[place] + items.profit[k];
                profitable++;
            }
        }
        efficiency[profitable] = 0;
        sizeBefore[profitable + 1] = Double.POSITIVE_INFINITY;
        cursor = 0;
        bound = profitable == 0 ? 0 : boundFrom(0, items.capacity, items.limit);
        breakItem = cursor;
    }

    double bound() {
        return bound;
    }

    int breakItem() {
        return breakItem;
    }

    /** The most that one or more of the sorted items from {@code first} on can add within this room. */
    double boundFrom(int first, long freeWidth, long freeLoad) {
        if (first >= profitable) {
            return sorted.profit[first];
        }
        double end = sizeBefore[first] + size(freeWidth, freeLoad);
        int last = cursor;
        while (sizeBefore[last + 1] <= end) {
            last++;
        }
        while (sizeBefore[last] > end) {
            last--;
        }
        cursor = last;
        return profitBefore[last] - profitBefore[first] + (end - sizeBefore[last]) * efficiency[last];
    }

    /** A sorted item's profit less the worth of its room. The bound falls by this much if it goes the other way. */
    double reducedProfit(int item) {
        return sorted.profit[item] - efficiency[breakItem] * size(sorted.width[item], sorted.load[item]);
    }

    double pricePerLoad() {
        return efficiency[breakItem] * perLoad;
    }

    /** A step towards the best tilt, which costs nothing and keeps up with profits that change slowly. */
    double nudged(double tilt) {
        double overload = 0;
        for (int k = 0; k < breakItem; k++) {
            overload += overload(sorted, k);
        }
        if (breakItem < profitable) {
            double room = size(sorted.capacity, sorted.limit) - sizeBefore[breakItem];
            overload += overload(sorted, breakItem) * room / size(sorted.width[breakItem], sorted.load[breakItem]);
        }
        return Math.max(-STEEPEST, Math.min(STEEPEST, tilt + Math.copySign(NUDGE, overload)));
    }

    /** Bisects for the tilt at which both rows are equally full. Sort again afterwards. */
    double bestTilt(Items items, double precision, Budget budget) {
        double low = -STEEPEST;
        double high = STEEPEST;
        while (high - low > precision && budget.spend(2L * items.count)) {
            double middle = (low + high) / 2;
            blend(items, middle);
            if (overloadOfLinearAnswer(items) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    /** Finds the break item by partitioning, which needs no sort. */
    private double overloadOfLinearAnswer(Items items) {
        int undecided = 0;
        for (int k = 0; k < items.count; k++) {
            key[k] = items.profit[k] / size(items.width[k], items.load[k]);
            order[undecided] = k;
            undecided += items.profit[k] > 0 ? 1 : 0;
        }
        double room = size(items.capacity, items.limit);
        double overload = 0;
        while (undecided > 0) {
            double pivot = key[order[undecided / 2]];
            double sizeAbove = 0;
            double sizeEqual = 0;
            double overloadAbove = 0;
            double overloadEqual = 0;
            for (int place = 0; place < undecided; place++) {
                int k = order[place];
                if (key[k] > pivot) {
                    sizeAbove += size(items.width[k], items.load[k]);
                    overloadAbove += overload(items, k);
                } else if (key[k] == pivot) {
                    sizeEqual += size(items.width[k], items.load[k]);
                    overloadEqual += overload(items, k);
                }
            }
            boolean breaksAbove = sizeAbove > room;
            if (!breaksAbove) {
                if (sizeAbove + sizeEqual > room) {
                    return overload + overloadAbove + overloadEqual * (room - sizeAbove) / sizeEqual;
                }
                room -= sizeAbove + sizeEqual;
                overload += overloadAbove + overloadEqual;
            }
            undecided = keepOneSide(undecided, pivot, breaksAbove);
        }
        return overload;
    }

    private int keepOneSide(int count, double pivot, boolean above) {
        int kept = 0;
        for (int place = 0; place < count; place++) {
            int k = order[place];
            order[kept] = k;
            kept += (above ? key[k] > pivot : key[k] < pivot) ? 1 : 0;
        }
        return kept;
    }

    /** By how much the item takes a greater share of the limit than of the capacity. */
    private static double overload(Items items, int item) {
        return (double) items.load[item] * (double) items.capacity - (double) items.width[item] * (double) items.limit;
    }

    private void blend(Items items, double tilt) {
        double loadShare = !items.loadBinds() ? 0 : !items.widthBinds() ? 1 : 1 / (1 + Math.exp(-tilt));
        perWidth = (1 - loadShare) / (double) Math.max(1, items.capacity);
        perLoad = loadShare / (double) Math.max(1, items.limit);
    }

    private double size(long width, long load) {
        return perWidth * (double) width + perLoad * (double) load;
    }
}
