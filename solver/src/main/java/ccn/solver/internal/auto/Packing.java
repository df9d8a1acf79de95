package ccn.solver.internal.auto;

import ccn.solver.internal.Problem;
import java.util.Arrays;

/**
 * A feasible answer and what it leaves free. Interference is counted in whole parts of each limit, rounded up, so that
 * millions of moves leave no rounding behind, and the scale of the figures does not matter.
 */
final class Packing {
    /** The parts in a limit. A long has room for a band that is overloaded several times over. */
    static final long PARTS = 1L << 60;

    final Problem problem;
    final int[] bandOf;
    final long[] freeHz;
    final long[] freeParts;

    Packing(Problem problem) {
        this.problem = problem;
        bandOf = new int[problem.requests];
        Arrays.fill(bandOf, Problem.NONE);
        freeHz = problem.capacity.clone();
        freeParts = new long[problem.bands];
        Arrays.fill(freeParts, PARTS);
    }

    /** As much of an answer as fits, taking the requests in order. */
    static Packing of(Problem problem, int[] bandOf) {
        Packing packing = new Packing(problem);
        for (int i = 0; i < bandOf.length; i++) {
            packing.placeIfFits(i, bandOf[i]);
        }
        return packing;
    }

    /** The parts of the limit that a request takes in a band that it fits alone. */
    static long parts(Problem problem, int request, int band) {
        double load = problem.load[request][band];
        return load == 0 ? 0 : Math.max(1, (long) Math.ceil(load / problem.limit[band] * PARTS));
    }

    boolean fits(int request, int band) {
        if (problem.width[request] > freeHz[band]) {
            return false;
        }
        double load = problem.load[request][band];
        // The first test is there for speed: it turns most requests away without a division.
        return load <= freeParts[band] * (1.001 / PARTS) * problem.limit[band] + Double.MIN_NORMAL
                && load <= problem.limit[band]
                && parts(problem, request, band) <= freeParts[band];
    }

    /** Moves a request to a band that it {@link #fits}, or to none. */
    void move(int request, int band) {
        int from = bandOf[request];
        if (from != Problem.NONE) {
            freeHz[from] += problem.width[request];
            freeParts[from] += parts(problem, request, from);
        }
        if (band != Problem.NONE) {
            freeHz[band] -= problem.width[request];
            freeParts[band] -= parts(problem, request, band);
        }
        bandOf[request] = band;
    }

    /** Gives a band to a request that has none, and says whether it did. */
    boolean placeIfFits(int request, int band) {
        boolean fits = band != Problem.NONE && fits(request, band);
        if (fits) {
            move(request, band);
        }
        return fits;
    }

    /** Gives each of two requests in different bands the other's band, if both then fit. The second has a band. */
    boolean exchange(int request, int other) {
        int band = bandOf[request];
        int otherBand = bandOf[other];
        if (problem.width[request] - problem.width[other] > freeHz[otherBand]) {
            return false;
        }
        move(request, Problem.NONE);
        move(other, Problem.NONE);
        boolean fit = fits(request, otherBand) && (band == Problem.NONE || fits(other, band));
        move(request, fit ? otherBand : band);
        move(other, fit ? band : otherBand);
        return fit;
    }

    double value() {
        return problem.valueOf(bandOf);
    }

    int placed() {
        int placed = 0;
        for (int band : bandOf) {
            placed += band == Problem.NONE ? 0 : 1;
        }
        return placed;
    }
}
