package ccn.solver.internal.protection;

import ccn.solver.Emission;

/** The law of X = median * exp(sigma * Z), where Z is standard normal. */
final class Shadowing {
    private static final double NEPERS_PER_DB = Math.log(10) / 10;
    /** Keeps quotients by sigma finite. */
    private static final double LEAST_SIGMA = 1e-100;

    /** Beyond this the normal tail is below 1e-32. */
    private static final int FARTHEST = 12;

    private static final int NODES_PER_UNIT = 64;
    private static final int TERMS = 9;
    /** The Taylor series of the tail at z = 0, 1/64, 2/64 and so on. */
    private static final double[][] TAIL_SERIES = tailSeries();

    private Shadowing() {}

    static boolean isRandom(Emission emission) {
        return emission.shadowingDb() > 0 && emission.interferenceMw() > 0;
    }

    static double sigma(double shadowingDb) {
        return Math.max(LEAST_SIGMA, shadowingDb * NEPERS_PER_DB);
    }

    static double meanOverMedian(double sigma) {
        return Math.exp(sigma * sigma / 2);
    }

    /** E min(X, cap), given X's mean and {@code z = ln(cap / median) / sigma}. */
    static double cappedMean(double mean, double sigma, double cap, double z) {
        return mean * tail(sigma - z) + cap * tail(z);
    }

    /** P(Z > z), to about 1e-16. */
    static double tail(double z) {
        double distance = Math.abs(z);
        double beyond = 0;
        if (distance < FARTHEST) {
            int node = (int) (distance * NODES_PER_UNIT + 0.5);
            beyond = evaluate(TAIL_SERIES[node], distance - (double) node / NODES_PER_UNIT);
        }
        return z < 0 ? 1 - beyond : beyond;
    }

    /** The least z from 0 up with P(Z > z) at most {@code chance}. */
    static double zOfTail(double chance) {
        double low = 0;
        double high = chance >= 0.5 ? 0 : FARTHEST;
        for (int halving = 0; halving < 56; halving++) {
            double middle = (low + high) / 2;
            if (tail(middle) > chance) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Integrates the density inwards from the far end. Its k-th derivative is (-1)^k He_k(z) times itself. */
    private static double[][] tailSeries() {
        double[][] series = new double[FARTHEST * NODES_PER_UNIT + 1][TERMS];
        for (int node = series.length - 1; node >= 0; node--) {
            double z = (double) node / NODES_PER_UNIT;
            double factor = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
            double hermite = 1;
            double previous = 0;
            series[node][0] = node + 1 == series.length ? 0 : evaluate(series[node + 1], -1.0 / NODES_PER_UNIT);
            for (int k = 1; k < TERMS; k++) {
                factor /= -k;
                series[node][k] = factor * hermite;
                double next = z * hermite - (k - 1) * previous;
                previous = hermite;
                hermite = next;
            }
        }
        return series;
    }

    private static double evaluate(double[] series, double offset) {
        double value = 0;
        for (int k = TERMS - 1; k >= 0; k--) {
            value = value * offset + series[k];
        }
        return value;
    }
}
