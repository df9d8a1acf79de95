package ccn.solver.internal.exact;

import ccn.solver.internal.Problem;
import ccn.solver.internal.knapsack.Effort;
import java.util.Arrays;

/** Fills a band whose interference limit matters too, by keeping the least load with which each width can be reached. */
final class QuietestSum implements Filler {
    private static final int CELLS_PER_UNIT = 16;

    private final Problem problem;
    private final int[] width;
    private final int[] capacity;
    private final Effort effort;
    private final double[] shifted;
    /** Row k is for the first k requests. */
    private double[][] leastLoad = new double[0][];

    QuietestSum(Problem problem, int[] width, int[] capacity, Effort effort) {
        this.problem = problem;
        this.width = width;
        this.capacity = capacity;
        this.effort = effort;
        shifted = new double[Arrays.stream(capacity).max().orElse(0) + 1];
    }

    @Override
    public int fill(int band, int[] requests, int count, boolean[] taken) {
        int sum = capacity[band];
        double limit = problem.limit[band];
        Arrays.fill(row(0), 1, sum + 1, Double.POSITIVE_INFINITY);
        int rows = 0;
        // Stopping at the first full set lets the order of the requests decide between the many that may fit.
        for (; rows < count && leastLoad[rows][sum] > limit && effort.charge(1 + sum / CELLS_PER_UNIT); rows++) {
            int request = requests[rows];
            double[] next = row(rows + 1);
            extend(leastLoad[rows], next, Math.min(width[request], sum + 1), problem.load[request][band], sum + 1);
        }
        while (sum > 0 && leastLoad[rows][sum] > limit) {
            sum--;
        }
        Arrays.fill(taken, 0, count, false);
        for (int k = rows - 1, rest = sum; k >= 0; k--) {
            taken[k] = leastLoad[k + 1][rest] < leastLoad[k][rest];
            rest -= taken[k] ? width[requests[k]] : 0;
        }
        return sum;
    }

    private void extend(double[] without, double[] row, int shift, double load, int columns) {
        double[] with = shifted;
        System.arraycopy(without, 0, with, shift, columns - shift);
        System.arraycopy(without, 0, row, 0, shift);
        for (int c = shift; c < columns; c++) {
            row[c] = Math.min(without[c], with[c] + load);
        }
    }

    private double[] row(int place) {
        if (place == leastLoad.length) {
            leastLoad = Arrays.copyOf(leastLoad, place + 1);
            leastLoad[place] = new double[shifted.length];
        }
        return leastLoad[place];
    }
}
