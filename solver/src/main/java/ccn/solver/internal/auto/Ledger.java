package ccn.solver.internal.auto;

import ccn.solver.internal.Problem;
import ccn.solver.internal.price.Priced;

/**
 * What every band has left while limits may be broken, and what that costs. With e the use of a resource less its
 * limit, as a share of the limit:
 *
 * <pre>
 * cost = firmness * (e &gt; 0 ? fine * e : -rent * e)
 * </pre>
 *
 * At a firmness of 1, idleness costs exactly what it takes from the objective. A resource's fine rises while it is
 * overloaded and falls while it is not, so that it is overloaded for a chosen share of the time.
 */
final class Ledger {
    private static final double LEAST_FINE = 0.1;
    /** Gives a resource with no rent a fine to start from, in typical requests. */
    private static final double BASE_FINE = 0.1;

    private static final double MOST_FINE = 1e9;

    private final Problem problem;
    private final long[] freeHz;
    private final long[] freeParts;
    // Two resources a band, and two more for refusal, which never cost anything.
    private final double[] excess;
    private final double[] rent;
    private final double[] fine;
    // cost = steepness * |e| + tilt * e, which needs no branch.
    private final double[] steepness;
    private final double[] tilt;
    private final double[] cost;
    private final double baseFine;
    private int overloadedBands;

    Ledger(Packing start, Priced prices, double requestRent) {
        problem = start.problem;
        freeHz = start.freeHz.clone();
        freeParts = start.freeParts.clone();
        int resources = 2 * problem.bands + 2;
        excess = new double[resources];
        rent = new double[resources];
        fine = new double[resources];
        steepness = new double[resources];
        tilt = new double[resources];
        cost = new double[problem.bands + 1];
        baseFine = BASE_FINE * requestRent;
        for (int j = 0; j < problem.bands; j++) {
            rent[2 * j] = prices.perHz()[j] * problem.capacity[j];
            rent[2 * j + 1] = prices.perMw()[j] * Math.max(0, problem.limit[j]);
            fine[2 * j] = rent[2 * j] + baseFine;
            fine[2 * j + 1] = rent[2 * j + 1] + baseFine;
            release(j, 0, 0);
        }
    }

    boolean feasible() {
        return overloadedBands == 0;
    }

    /** Whether more load could overflow the band's count of parts. */
    boolean swamped(int band) {
        return excess[2 * band + 1] > 2;
    }

    double cost(int band) {
        return cost[band];
    }

    /** What the band would cost with these shares added. */
    double costWith(int band, double widthShare, double loadShare) {
        int c = 2 * band;
        double width = excess[c] + widthShare;
        double load = excess[c + 1] + loadShare;
        return (steepness[c] * Math.abs(width) + tilt[c] * width)
                + (steepness[c + 1] * Math.abs(load) + tilt[c + 1] * load);
    }

    /** Frees these amounts, or takes them if they are negative. */
    void release(int band, long hz, long parts) {
        overloadedBands -= overloaded(band);
        freeHz[band] += hz;
        freeParts[band] += parts;
        overloadedBands += overloaded(band);
        excess[2 * band] = -freeHz[band] / (double) Math.max(1, problem.capacity[band]);
        excess[2 * band + 1] = -freeParts[band] * (1.0 / Packing.PARTS);
        cost[band] = costWith(band, 0, 0);
    }

    /** Multiplies the fines of the overloaded resources by {@code rise}, and the others by {@code fall}. */
    void review(double firmness, double rise, double fall) {
        for (int c = 0; c < 2 * problem.bands; c++) {
            double unit = rent[c] + baseFine;
            fine[c] = excess[c] > 0
                    ? Math.min(MOST_FINE * unit, fine[c] * rise)
                    : Math.max(LEAST_FINE * unit, fine[c] * fall);
            steepness[c] = firmness * (fine[c] + rent[c]) / 2;
            tilt[c] = firmness * (fine[c] - rent[c]) / 2;
        }
        for (int j = 0; j < problem.bands; j++) {
            cost[j] = costWith(j, 0, 0);
        }
    }

    private int overloaded(int band) {
        return (int) ((freeHz[band] | freeParts[band]) >>> (Long.SIZE - 1));
    }
}
