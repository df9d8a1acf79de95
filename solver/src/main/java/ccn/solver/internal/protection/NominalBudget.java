package ccn.solver.internal.protection;

import ccn.solver.Emission;
import java.math.BigDecimal;

/** A plain sum, kept exactly: a loud radio that came and went must leave no rounding behind among quiet ones. */
final class NominalBudget implements InterferenceBudget {
    /** Above the search's slack, so that its answers pass, and within what an exact check allows for decimals. */
    private static final double SLACK = 8e-13;

    private BigDecimal exactMw = BigDecimal.ZERO;
    private double sumMw;

    @Override
    public void add(Emission emission) {
        exactMw = exactMw.add(new BigDecimal(emission.interferenceMw()));
        sumMw = exactMw.doubleValue();
    }

    @Override
    public void remove(Emission emission) {
        exactMw = exactMw.subtract(new BigDecimal(emission.interferenceMw()));
        sumMw = exactMw.doubleValue();
    }

    @Override
    public boolean within(double limitMw) {
        return sumMw <= limitMw * (1 + SLACK);
    }

    @Override
    public boolean admits(Emission emission, double limitMw) {
        return sumMw + emission.interferenceMw() <= limitMw * (1 + SLACK);
    }

    @Override
    public double usedMw() {
        return sumMw;
    }
}
