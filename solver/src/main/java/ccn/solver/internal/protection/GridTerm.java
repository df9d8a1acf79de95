package ccn.solver.internal.protection;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One log-normal term of a {@link GridSum}, whose median is {@code RUNG_RATIO ^ rung} cells. Rounding medians up to a
 * rung lets all bands and all epochs share a few hundred transforms, each of which takes as long as 50 convolutions.
 */
record GridTerm(double shadowingDb, int rung) {
    static final double RUNG_RATIO = 1.01;
    /** Quieter terms count as this loud. */
    static final double LEAST_MEDIAN_CELLS = 1e-6;

    private static final double LOG_RUNG = Math.log(RUNG_RATIO);
    private static final double[] LOG_CELLS =
            IntStream.rangeClosed(0, GridSum.CELLS).mapToDouble(Math::log).toArray();
    /** At 8 KiB each, 24 MiB. */
    private static final int MOST_REMEMBERED = 3000;

    /** Least recently used first. What it holds changes only how long an answer takes. */
    private static final Map<GridTerm, double[]> TRANSFORMS = new LinkedHashMap<>(16, 0.75f, true);

    static GridTerm of(double shadowingDb, double medianCells) {
        return new GridTerm(
                shadowingDb, (int) Math.ceil(Math.log(Math.max(LEAST_MEDIAN_CELLS, medianCells)) / LOG_RUNG));
    }

    /** Shared: nobody writes to it. */
    double[] transform() {
        synchronized (TRANSFORMS) {
            double[] known = TRANSFORMS.get(this);
            if (known != null) {
                return known;
            }
        }
        double[] transform = Fourier.forward(dampedMasses());
        synchronized (TRANSFORMS) {
            TRANSFORMS.put(this, transform);
            if (TRANSFORMS.size() > MOST_REMEMBERED) {
                TRANSFORMS.remove(TRANSFORMS.keySet().iterator().next());
            }
        }
        return transform;
    }

    /** Rounding that keeps the mean gives P(Y > k) = E min(X, k + 1) - E min(X, k). Mass off the grid is left out. */
    private double[] dampedMasses() {
        double sigma = Shadowing.sigma(shadowingDb);
        double logMedian = rung * LOG_RUNG;
        double mean = Math.exp(logMedian) * Shadowing.meanOverMedian(sigma);
        double[] masses = new double[GridSum.CELLS];
        double cappedBelow = 0;
        double reaching = 1;
        for (int k = 0; k < GridSum.CELLS; k++) {
            double capped = Shadowing.cappedMean(mean, sigma, k + 1, (LOG_CELLS[k + 1] - logMedian) / sigma);
            double exceeding = capped - cappedBelow;
            masses[k] = (reaching - exceeding) * GridSum.damping(k);
            reaching = exceeding;
            cappedBelow = capped;
        }
        return masses;
    }
}
