package ccn.solver.internal.protection;

import ccn.solver.Emission;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A sound bound on the tail of a sum S of n independent log-normals, by convolution on a grid from 0 to {@code spanMw}.
 *
 * <p>Each median is raised by up to 1%, which only adds to the tail. Each term X is then replaced by Y: X rounded down
 * or up to a whole cell at random, with the odds that keep its mean. Given the X, the roundings are independent, have mean
 * zero and lie within one cell, so by Hoeffding's inequality they lose more than t cells with a probability of at most
 * exp(-2 t^2 / n), and they never lose n. Hence
 *
 * <pre>P(S > y + t) <= P(sum Y > y) / (1 - exp(-2 t^2 / n))</pre>
 *
 * This costs about 1.4 sqrt(n) cells, 2% of the span for 200 terms, where rounding every term up would cost 10%. The law
 * of the sum of the Y is a product of transforms. Masses are damped along the grid, so that at most {@link #WRAPPED} of
 * the tail wraps around it, and that share is added back. Taking a term out can only lower the bound, but for that share.
 */
final class GridSum {
    static final int CELLS = Fourier.SIZE;
    static final double WRAPPED = 1e-3;

    /** Allowed for floating point: a few units in the last place, grown by undamping and by summing the cells. */
    private static final double ROUNDING_PER_TERM = 2e-11;
    /** Smaller parts of a transform are dropped now and then, before they become subnormal and slow. */
    private static final double NEGLIGIBLE = 1e-40;

    private static final int TERMS_BETWEEN_DROPS = 8;
    private static final double[] DAMPING = IntStream.range(0, CELLS)
            .mapToDouble(k -> Math.pow(WRAPPED, (double) k / CELLS))
            .toArray();

    final double spanMw;
    private final double[] transform;
    private int terms;

    GridSum(double spanMw) {
        this(spanMw, new double[2 * Fourier.BINS], 0);
        Arrays.fill(transform, 0, Fourier.BINS, 1);
    }

    private GridSum(double spanMw, double[] transform, int terms) {
        this.spanMw = spanMw;
        this.transform = transform;
        this.terms = terms;
    }

    static double damping(int cell) {
        return DAMPING[cell];
    }

    GridSum copy() {
        return new GridSum(spanMw, transform.clone(), terms);
    }

    void add(Emission emission, int times) {
        double[] factor = GridTerm.of(emission.shadowingDb(), emission.interferenceMw() / spanMw * CELLS)
                .transform();
        for (int k = 0; k < times; k++) {
            Fourier.multiply(transform, factor);
            if (++terms % TERMS_BETWEEN_DROPS == 0) {
                dropNegligible();
            }
        }
    }

    /** The least level that S is proven to exceed with a probability of at most epsilon; infinite if off the grid. */
    double quantileMw(double epsilon) {
        double[] masses = Fourier.inverse(transform);
        double leastCells = Double.POSITIVE_INFINITY;
        double below = 0;
        for (int y = 0; y < CELLS && y < leastCells; y++) {
            below += masses[y] / DAMPING[y];
            double tail = (Math.max(0, 1 - below) + terms * ROUNDING_PER_TERM) / (1 - WRAPPED);
            if (tail < epsilon) {
                double lostCells = Math.sqrt(-terms / 2.0 * Math.log1p(-tail / epsilon));
                leastCells = Math.min(leastCells, y + Math.min(terms, lostCells));
            }
        }
        return leastCells / CELLS * spanMw;
    }

    /** A lower bound on the probability that the sum of the Y is off the grid. */
    double leastChanceBeyond() {
        double[] masses = Fourier.inverse(transform);
        double below = 0;
        for (int y = 0; y < CELLS; y++) {
            below += masses[y] / DAMPING[y];
        }
        return 1 - below - terms * ROUNDING_PER_TERM;
    }

    private void dropNegligible() {
        for (int k = 0; k < transform.length; k++) {
            transform[k] = Math.abs(transform[k]) < NEGLIGIBLE ? 0 : transform[k];
        }
    }
}
