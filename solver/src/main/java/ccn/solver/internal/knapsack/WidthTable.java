package ccn.solver.internal.knapsack;

import java.util.Arrays;

/**
 * The paper's subproblem (11) as a table: an integer knapsack over the widths, with interference priced.
 *
 * <pre>
 * best[k][c] = the most that items k.. earn within width c, each at profit - price * load
 * </pre>
 *
 * With the price of the free load added, that bounds every partial answer. Widths too fine for the table are rounded
 * down, which keeps the bound valid.
 */
final class WidthTable {
    private static final int MOST_COLUMNS = 1024;
    static final int MOST_ITEMS = 1024;

    private double[][] best = new double[0][];
    private double[] shifted = new double[0];
    private double columnsPerWidth;
    private double pricePerLoad;

    /** Returns the number of cells. */
    int fill(Items items, double price) {
        double unit = Math.max(
                (double) Items.divisor(items.width, items.count), (double) items.capacity / (MOST_COLUMNS - 1));
        columnsPerWidth = 1 / unit;
        pricePerLoad = price;
        int columns = column(items.capacity) + 1;
        reserve(items.count + 1, columns);
        Arrays.fill(best[items.count], 0, columns, 0);
        for (int k = items.count - 1; k >= 0; k--) {
            double gain = items.profit[k] - price * (double) items.load[k];
            if (gain > 0) {
                extend(best[k + 1], best[k], (int) ((double) items.width[k] / unit), gain, columns);
            } else {
                System.arraycopy(best[k + 1], 0, best[k], 0, columns);
            }
        }
        return items.count * columns;
    }

    double boundFrom(int first, long freeWidth, long freeLoad) {
        return best[first][column(freeWidth)] + pricePerLoad * (double) freeLoad;
    }

    /** The JIT vectorises a loop only when every array has the same index, hence the shifted copy. */
    private void extend(double[] without, double[] row, int width, double gain, int columns) {
        double[] with = shifted;
        System.arraycopy(without, 0, with, width, columns - width);
        System.arraycopy(without, 0, row, 0, width);
        for (int c = width; c < columns; c++) {
            row[c] = Math.max(without[c], with[c] + gain);
        }
    }

    private int column(long width) {
        return (int) ((double) width * columnsPerWidth + 1e-9);
    }

    private void reserve(int rows, int columns) {
        if (columns > shifted.length) {
            shifted = new double[Math.min(MOST_COLUMNS, 2 * columns)];
            best = new double[0][];
        }
        int had = best.length;
        if (rows > had) {
            best = Arrays.copyOf(best, rows);
            for (int k = had; k < rows; k++) {
                best[k] = new double[shifted.length];
            }
        }
    }
}
