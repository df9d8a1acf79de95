package ccn.solver.internal.exact;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import ccn.solver.internal.knapsack.Effort;
import ccn.solver.internal.knapsack.Knapsack;
import java.util.Arrays;

/**
 * Finds the best answer within a small distance of a node's bound, or proves that there is none. For any answer,
 *
 * <pre>
 * value = bound - sum_j loss(filling of band j) - sum of lambda_i over refused requests
 * </pre>
 *
 * and no term is negative. So it lists each band's few fillings that lose less than the distance, and looks for one per
 * band with no request in two.
 */
final class NearBestSearch {
    private static final int MOST_WORDS = 1 << 20;
    /** The search recurses once for each band, and its levels take room for each pair of bands. */
    private static final int MOST_BANDS = 500;

    private static final int LOOKS_PER_UNIT = 4;
    private static final int WORK_PER_FILLING = 8;

    private final Choices choices;
    private final Decomposition decomposition;
    private final Knapsack knapsack;
    private final Subgradient subgradient;
    private final Incumbent incumbent;
    private final Budget budget;
    private final Effort effort;
    private final Fillings fillings;
    private final Level[] levels;
    private final long[][] heldBySlot;
    private final long[] heldByOneBand;
    private double floor;

    NearBestSearch(
            Problem problem,
            Choices choices,
            Decomposition decomposition,
            Knapsack knapsack,
            Subgradient subgradient,
            Incumbent incumbent,
            Budget budget) {
        this.choices = choices;
        this.decomposition = decomposition;
        this.knapsack = knapsack;
        this.subgradient = subgradient;
        this.incumbent = incumbent;
        this.budget = budget;
        effort = new Effort(budget);
        fillings = new Fillings(problem.requests);
        levels = new Level[problem.bands > MOST_BANDS ? 0 : problem.bands + 1];
        Arrays.setAll(levels, depth -> new Level(problem.bands - depth, fillings.words));
        heldBySlot = new long[levels.length][fillings.words];
        heldByOneBand = new long[fillings.words];
    }

    /** Says whether this much work showed that the node holds nothing above both the floor and the cutoff. */
    boolean searchAbove(double newFloor, long work) {
        if (levels.length == 0) {
            return false;
        }
        floor = newFloor;
        long spentBefore = budget.spent();
        Level top = levels[0];
        double distance = subgradient.bound() - floor;
        fillings.count = 0;
        for (int j = 0; j < top.band.length; j++) {
            double best = subgradient.bandBound(j);
            top.band[j] = j;
            top.from[j] = fillings.count;
            decomposition.load(j, subgradient.lambda(), -distance);
            boolean listed =
                    knapsack.list(best - distance, work - (budget.spent() - spentBefore), (requests, size, profit) -> {
                        fillings.push(requests, size, best - profit);
                        return budget.spend(WORK_PER_FILLING) && fillings.count * fillings.words < MOST_WORDS;
                    });
            top.to[j] = fillings.count;
            if (!listed || top.from[j] == top.to[j]) {
                return listed;
            }
            if (!budget.spend(subgradient.lambda().length)) {
                return false;
            }
            fillings.sortTop(top.from[j]);
        }
        Arrays.fill(top.decided, -1L);
        for (int i = 0; i < subgradient.lambda().length; i++) {
            top.decided[i / Long.SIZE] ^= choices.isSettled(i) ? 0 : 1L << i;
        }
        effort.allow(work - (budget.spent() - spentBefore));
        return descend(0, subgradient.bound());
    }

    /** How many fillings the last search listed for each band, on average. */
    int fillingsPerBand() {
        return fillings.count / (levels.length - 1);
    }

    /** {@code reach} is the bound less the losses so far. Returns false if the effort ran out. */
    private boolean descend(int depth, double reach) {
        Level level = levels[depth];
        double left = reach - chargesOfStranded(level);
        double spare = left - leastLosses(level) - floor;
        if (spare <= 0 || !serveTheDear(level, spare)) {
            return true;
        }
        if (level.band.length == 0) {
            offerAnswer();
            return true;
        }
        int narrowest = level.narrowest();
        double othersLose = leastLosses(level) - fillings.loss[level.from[narrowest]];
        int top = fillings.count;
        for (int k = level.from[narrowest]; k < level.to[narrowest]; k++) {
            double after = left - fillings.loss[k];
            if (after - othersLose <= floor) {
                break;
            }
            level.chosenBand = level.band[narrowest];
            level.chosenFilling = k;
            boolean finished = !narrow(level, narrowest, after - othersLose - floor, levels[depth + 1])
                    || descend(depth + 1, after);
            fillings.count = top;
            if (!finished || !effort.charge(1 + level.looks / LOOKS_PER_UNIT)) {
                return false;
            }
        }
        return true;
    }

    private double leastLosses(Level level) {
        double losses = 0;
        for (int from : level.from) {
            losses += fillings.loss[from];
        }
        return losses;
    }

    /**
     * A request that is too dear to refuse, and that only one band can still take, must be in that band's filling. False
     * if that leaves a band with none.
     */
    private boolean serveTheDear(Level level, double spare) {
        double[] lambda = subgradient.lambda();
        for (int w = 0; w < fillings.words; w++) {
            long needed = 0;
            for (long sole = heldByOneBand[w]; sole != 0; sole &= sole - 1) {
                int i = w * Long.SIZE + Long.numberOfTrailingZeros(sole);
                needed |= lambda[i] >= spare || !choices.mayBeRefused(i) ? 1L << i : 0;
            }
            for (int slot = 0; slot < level.band.length && needed != 0; slot++) {
                long own = needed & heldBySlot[slot][w];
                if (own != 0) {
                    level.to[slot] = fillings.keepHolding(w, own, level.from[slot], level.to[slot]);
                    if (level.size(slot) == 0) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Keeps the other bands' fillings that go with the chosen one. False if a band is left with none. */
    private boolean narrow(Level level, int chosenSlot, double spareLoss, Level next) {
        for (int w = 0; w < fillings.words; w++) {
            next.decided[w] = level.decided[w] | fillings.union(w, level.chosenFilling, level.chosenFilling + 1);
        }
        level.looks = 0;
        double spare = spareLoss;
        int nextSlot = 0;
        for (int slot = 0; slot < level.band.length; slot++) {
            if (slot != chosenSlot) {
                double least = fillings.loss[level.from[slot]];
                int start = fillings.count;
                level.looks += LOOKS_PER_UNIT
                        + fillings.pushCompatible(level.from[slot], level.to[slot], least + spare, next.decided);
                if (fillings.count == start) {
                    return false;
                }
                spare -= fillings.loss[start] - least;
                next.band[nextSlot] = level.band[slot];
                next.from[nextSlot] = start;
                next.to[nextSlot++] = fillings.count;
            }
        }
        return true;
    }

    /** Notes which bands can take each request, refuses those that none can, and returns what that loses. */
    private double chargesOfStranded(Level level) {
        double[] lambda = subgradient.lambda();
        double charges = 0;
        for (int w = 0; w < fillings.words; w++) {
            long once = 0;
            long twice = 0;
            for (int slot = 0; slot < level.band.length; slot++) {
                long held = fillings.union(w, level.from[slot], level.to[slot]);
                heldBySlot[slot][w] = held;
                twice |= once & held;
                once |= held;
            }
            heldByOneBand[w] = once & ~twice;
            long stranded = ~(once | level.decided[w]);
            level.decided[w] |= stranded;
            for (; stranded != 0; stranded &= stranded - 1) {
                int i = w * Long.SIZE + Long.numberOfTrailingZeros(stranded);
                charges += choices.mayBeRefused(i) ? lambda[i] : Double.POSITIVE_INFINITY;
            }
        }
        return charges;
    }

    private void offerAnswer() {
        int[] answer = decomposition.settled();
        for (int depth = 0; depth < levels.length - 1; depth++) {
            for (int i = 0; i < answer.length; i++) {
                answer[i] = fillings.holds(levels[depth].chosenFilling, i) ? levels[depth].chosenBand : answer[i];
            }
        }
        budget.spend((long) levels.length * answer.length);
        incumbent.offer(answer);
        floor = Math.max(floor, incumbent.cutoff());
    }

    /** The bands still to fill at one depth, each with its range of the stack, and what is being tried there. */
    private static final class Level {
        final int[] band;
        final int[] from;
        final int[] to;
        /** The requests that are taken, refused or settled. */
        final long[] decided;

        int chosenBand;
        int chosenFilling;
        long looks;

        Level(int bands, int words) {
            band = new int[bands];
            from = new int[bands];
            to = new int[bands];
            decided = new long[words];
        }

        int narrowest() {
            int narrowest = 0;
            for (int slot = 1; slot < band.length; slot++) {
                narrowest = size(slot) < size(narrowest) ? slot : narrowest;
            }
            return narrowest;
        }

        int size(int slot) {
            return to[slot] - from[slot];
        }
    }
}
