package ccn.solver.internal.protection;

import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import java.util.Arrays;

/** The best safe answer so far, and the least valid bound. */
final class Incumbent {
    /** Values that are sums of the same terms in different orders differ by less than this share. */
    private static final double ROUNDING = 1e-13;

    private final Problem problem;
    private int[] bandOf;
    private double value;
    private double bound = Double.POSITIVE_INFINITY;

    Incumbent(Problem problem) {
        this.problem = problem;
        bandOf = new int[problem.requests];
        Arrays.fill(bandOf, Problem.NONE);
    }

    /** Keeps a safe answer if it is better, and says whether it was. */
    boolean offer(int[] answer) {
        double offered = problem.valueOf(answer);
        if (offered <= value) {
            return false;
        }
        bandOf = answer;
        value = offered;
        return true;
    }

    void tighten(double validBound) {
        bound = Math.min(bound, validBound);
    }

    int[] bandOf() {
        return bandOf;
    }

    double bound() {
        return bound;
    }

    /** Whether nothing under this bound can be better. */
    boolean reaches(double someBound) {
        return someBound <= value * (1 + ROUNDING);
    }

    boolean isOptimal() {
        return reaches(bound);
    }

    Outcome outcome(double[] pricePerHz, double[] pricePerMw) {
        return new Outcome(bandOf, value, isOptimal() ? value : bound, pricePerHz, pricePerMw);
    }
}
