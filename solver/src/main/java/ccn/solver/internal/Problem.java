package ccn.solver.internal;

/**
 * The nominal problem as numbers: give each request i at most one band j, keep the sums of {@code width[i]} within
 * {@code capacity[j]} and of {@code load[i][j]} within {@code limit[j]}, and maximise the sum of {@link #value}.
 *
 * <p>The rows belong to the caller's requests. Nobody writes to any array here.
 */
public final class Problem {
    /**
     * A sum of loads fits when it is at most limit * (1 + SLACK). Decimals that add up to a limit exactly can miss it by
     * rounding once they are doubles. The slack is relative because loads span dozens of orders of magnitude.
     */
    public static final double SLACK = 4e-13;

    public static final int NONE = -1;

    public final int requests;
    public final int bands;
    public final long[] width;
    public final long[] capacity;
    /** Includes {@link #SLACK}. Negative for a band that can take nothing at all. */
    public final double[] limit;
    /** Infinite where the band is closed to the request. */
    public final double[][] load;

    public final Objective objective;

    public Problem(long[] width, double[][] load, long[] capacity, double[] limit, Objective objective) {
        this.requests = width.length;
        this.bands = capacity.length;
        this.width = width;
        this.load = load;
        this.capacity = capacity;
        this.limit = limit;
        this.objective = objective;
    }

    public double value(int request, int band) {
        return objective.value(request, band);
    }

    /** Whether the request fits the band when nothing else is in it. */
    public boolean fitsAlone(int request, int band) {
        return width[request] <= capacity[band] && load[request][band] <= limit[band];
    }

    /** The most that the request is worth in a band that it fits alone, or 0 if there is none. */
    public double bestValue(int request) {
        double[] row = objective.throughput[request];
        double best = 0;
        for (int j = 0; j < bands && !(row.length == 1 && best > 0); j++) {
            double throughput = row[row.length == 1 ? 0 : j];
            if (throughput > best && fitsAlone(request, j)) {
                best = throughput;
            }
        }
        int standing = objective.standing[request];
        double staying = standing != NONE && fitsAlone(request, standing) ? value(request, standing) : 0;
        return Math.max(objective.weight[request] * best, staying);
    }

    public double valueOf(int[] bandOf) {
        double total = 0;
        for (int i = 0; i < requests; i++) {
            total += bandOf[i] == NONE ? 0 : value(i, bandOf[i]);
        }
        return total;
    }
}
