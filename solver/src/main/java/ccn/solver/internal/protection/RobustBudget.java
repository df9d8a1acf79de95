package ccn.solver.internal.protection;

import ccn.solver.Emission;
import java.util.Arrays;

/** The sum of the figures and of the gamma largest errors. A fraction of gamma takes that share of the next error. */
final class RobustBudget implements InterferenceBudget {
    private final int whole;
    private final double fraction;
    private final ExactSum nominalMw = new ExactSum();
    /** The {@link #whole} largest errors, or all of them while there are fewer. */
    private final ExactSum largestMw = new ExactSum();
    /** Rising. */
    private double[] errorsMw = new double[16];

    private int count;

    RobustBudget(double gamma) {
        whole = (int) Math.min(gamma, Integer.MAX_VALUE - 1);
        fraction = Math.min(1, gamma - whole);
    }

    @Override
    public void add(Emission emission) {
        nominalMw.add(emission.interferenceMw());
        double errorMw = emission.errorMw();
        if (errorMw == 0) {
            return;
        }
        if (errorMw > ranked(whole)) {
            largestMw.add(errorMw);
            largestMw.add(-ranked(whole));
        }
        int found = Arrays.binarySearch(errorsMw, 0, count, errorMw);
        int place = found < 0 ? -found - 1 : found;
        if (count == errorsMw.length) {
            errorsMw = Arrays.copyOf(errorsMw, 2 * count);
        }
        System.arraycopy(errorsMw, place, errorsMw, place + 1, count++ - place);
        errorsMw[place] = errorMw;
    }

    @Override
    public void remove(Emission emission) {
        nominalMw.add(-emission.interferenceMw());
        double errorMw = emission.errorMw();
        if (errorMw == 0) {
            return;
        }
        int place = Arrays.binarySearch(errorsMw, 0, count, errorMw);
        if (place < 0) {
            throw new IllegalArgumentException(emission + " was not added");
        }
        if (errorMw >= ranked(whole)) {
            largestMw.add(-errorMw);
            largestMw.add(ranked(whole + 1));
        }
        System.arraycopy(errorsMw, place + 1, errorsMw, place, --count - place);
    }

    @Override
    public boolean within(double limitMw) {
        return usedMw() <= NominalBudget.withSlack(limitMw);
    }

    @Override
    public boolean admits(Emission emission, double limitMw) {
        double addedErrorMw = (1 - fraction) * Math.max(0, emission.errorMw() - ranked(whole))
                + fraction * Math.max(0, emission.errorMw() - ranked(whole + 1));
        return usedMw() + emission.interferenceMw() + addedErrorMw <= NominalBudget.withSlack(limitMw);
    }

    @Override
    public double usedMw() {
        return nominalMw.total() + largestMw.total() + fraction * ranked(whole + 1);
    }

    /** The error of this rank, where 1 is the largest. */
    private double ranked(int rank) {
        if (rank == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return rank > count ? 0 : errorsMw[count - rank];
    }
}
