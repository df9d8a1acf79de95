package ccn.solver.internal.knapsack;

/** Walks the subsets of a knapsack's sorted items, and turns back wherever a bound says that nothing better lies. */
final class DepthFirst {
    private static final int STEPS_PER_CHARGE = 256;
    private static final int CELLS_PER_STEP = 16;
    /** The second table prices the whole limit at this share of the bound, to see when too little load is left. */
    private static final double DEAR_LOAD = 0.05;

    private static final double SPREAD = 0;
    private final Relaxation relaxation;
    private final Items items;
    private final Effort effort;
    private final WidthTable[] tables = {new WidthTable(), new WidthTable(), new WidthTable()};
    private final int[] path;
    private final double[] profitAt;
    private int tablesInUse;

    DepthFirst(Relaxation relaxation, Effort effort) {
        this.relaxation = relaxation;
        this.items = relaxation.sorted;
        this.effort = effort;
        this.path = new int[items.request.length];
        this.profitAt = new double[items.request.length + 1];
    }

    /** Call after each sort. Tables cost more than an easy knapsack does, and prune a hard one far better. */
    void prepare(boolean withTables) {
        tablesInUse = 0;
        if (withTables && items.widthBinds() && items.count <= WidthTable.MOST_ITEMS) {
            double price = relaxation.pricePerLoad();
            effort.charge(tables[tablesInUse++].fill(items, price) / CELLS_PER_STEP);
            double dear = DEAR_LOAD * relaxation.bound() / (double) items.limit;
            if (items.loadBinds() && dear > 2 * price) {
                effort.charge(tables[tablesInUse++].fill(items, dear) / CELLS_PER_STEP);
            } else if (items.loadBinds() && SPREAD > 0) {
                effort.charge(tables[tablesInUse++].fill(items, price * (1 + SPREAD)) / CELLS_PER_STEP);
                effort.charge(tables[tablesInUse++].fill(items, price * (1 - SPREAD)) / CELLS_PER_STEP);
            }
        }
    }

    /** Improves {@code best} with sets made of {@code base} and some items. Says whether it saw them all. */
    boolean maximise(Selection base, Selection best, Grain grain, long mostSteps) {
        long[] width = items.width;
        long[] load = items.load;
        long freeWidth = items.capacity;
        long freeLoad = items.limit;
        double floor = grain.cutoff(best.profit);
        long stepsLeft = mostSteps;
        int steps = 0;
        int depth = 0;
        profitAt[0] = base.profit;
        for (int k = 0; ; k++) {
            int from = k;
            k = nextThatFits(k, freeWidth, freeLoad);
            steps += 1 + ((k - from) >> 3);
            if (k < items.count && canAdd(floor - profitAt[depth], k, freeWidth, freeLoad)) {
                freeWidth -= width[k];
                freeLoad -= load[k];
                profitAt[depth + 1] = profitAt[depth] + items.profit[k];
                path[depth++] = k;
                continue;
            }
            if (profitAt[depth] > floor) {
                keep(base, depth, best);
                floor = grain.cutoff(best.profit);
                steps += depth >> 2;
            }
            if (depth == 0) {
                effort.charge(steps);
                return true;
            }
            if (steps >= STEPS_PER_CHARGE) {
                stepsLeft -= steps;
                if (!effort.charge(steps) || stepsLeft <= 0) {
                    return false;
                }
                steps = 0;
            }
            k = path[--depth];
            freeWidth += width[k];
            freeLoad += load[k];
            k = lastNoBetterThan(k);
        }
    }

    /** Tells the listener of every set worth more than the floor. Says whether it told of them all. */
    boolean list(double floor, Knapsack.Listener listener, int[] requests) {
        long freeWidth = items.capacity;
        long freeLoad = items.limit;
        int steps = 0;
        int depth = 0;
        profitAt[0] = 0;
        boolean wanted = floor >= 0 || listener.accept(requests, 0, 0);
        for (int k = 0; wanted; k++) {
            k = nextThatFits(k, freeWidth, freeLoad);
            if (k < items.count && canAdd(floor - profitAt[depth], k, freeWidth, freeLoad)) {
                freeWidth -= items.width[k];
                freeLoad -= items.load[k];
                profitAt[depth + 1] = profitAt[depth] + items.profit[k];
                requests[depth] = items.request[k];
                path[depth++] = k;
                wanted = profitAt[depth] <= floor || listener.accept(requests, depth, profitAt[depth]);
            } else if (depth == 0) {
                effort.charge(steps);
                return true;
            } else {
                k = path[--depth];
                freeWidth += items.width[k];
                freeLoad += items.load[k];
            }
            if (++steps == STEPS_PER_CHARGE) {
                wanted &= effort.charge(steps);
                steps = 0;
            }
        }
        return false;
    }

    private int nextThatFits(int from, long freeWidth, long freeLoad) {
        int k = from;
        while (k < items.count && ((freeWidth - items.width[k]) | (freeLoad - items.load[k])) < 0) {
            k++;
        }
        return k;
    }

    private boolean canAdd(double wanted, int first, long freeWidth, long freeLoad) {
        for (int t = 0; t < tablesInUse; t++) {
            if (tables[t].boundFrom(first, freeWidth, freeLoad) <= wanted) {
                return false;
            }
        }
        return relaxation.boundFrom(first, freeWidth, freeLoad) > wanted;
    }

    /** Once an item is left out, those next to it that are no better in any way need not be tried in its place. */
    private int lastNoBetterThan(int item) {
        int k = item + 1;
        while (k < items.count
                && items.profit[k] <= items.profit[item]
                && items.width[k] >= items.width[item]
                && items.load[k] >= items.load[item]) {
            k++;
        }
        return k - 1;
    }

    private void keep(Selection base, int depth, Selection best) {
        best.copy(base);
        for (int step = 0; step < depth; step++) {
            best.add(items, path[step]);
        }
    }
}
