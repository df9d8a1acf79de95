package ccn.solver.internal.exact;

import ccn.solver.internal.knapsack.Effort;
import java.util.Arrays;

/** Fills a band in which only width matters, with one bit for each sum. Of equally full sets it takes the earliest. */
final class SubsetSum implements Filler {
    private static final int WORDS_PER_UNIT = 4;

    private final int[] width;
    private final int[] capacity;
    private final Effort effort;
    private final int words;
    /** Row k holds the sums of the first k widths. */
    private long[][] reached = new long[0][];

    SubsetSum(int[] width, int[] capacity, Effort effort) {
        this.width = width;
        this.capacity = capacity;
        this.effort = effort;
        words = Arrays.stream(capacity).max().orElse(0) / Long.SIZE + 1;
    }

    @Override
    public int fill(int band, int[] requests, int count, boolean[] taken) {
        int sum = capacity[band];
        int used = sum / Long.SIZE + 1;
        Arrays.fill(row(0), 0, used, 0);
        reached[0][0] = 1;
        int rows = 0;
        for (; rows < count && !isReached(rows, sum) && effort.charge(1 + used / WORDS_PER_UNIT); rows++) {
            long[] next = row(rows + 1);
            extend(reached[rows], next, width[requests[rows]], used);
        }
        while (!isReached(rows, sum)) {
            sum--;
        }
        Arrays.fill(taken, 0, count, false);
        for (int k = rows - 1, rest = sum; k >= 0; k--) {
            taken[k] = !isReached(k, rest);
            rest -= taken[k] ? width[requests[k]] : 0;
        }
        return sum;
    }

    private static void extend(long[] from, long[] to, int shift, int used) {
        int whole = shift / Long.SIZE;
        int part = shift % Long.SIZE;
        System.arraycopy(from, 0, to, 0, Math.min(whole, used));
        long carry = 0;
        for (int w = whole; w < used; w++) {
            long source = from[w - whole];
            to[w] = from[w] | (source << part) | carry;
            carry = source >>> 1 >>> (Long.SIZE - 1 - part);
        }
    }

    private boolean isReached(int row, int sum) {
        return (reached[row][sum / Long.SIZE] & (1L << sum)) != 0;
    }

    private long[] row(int place) {
        if (place == reached.length) {
            reached = Arrays.copyOf(reached, place + 1);
            reached[place] = new long[words];
        }
        return reached[place];
    }
}
