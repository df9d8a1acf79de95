package ccn.solver.internal.protection;

import ccn.solver.Emission;

/** A plain sum. */
final class NominalBudget implements InterferenceBudget {
    /** Above the search's slack, so that its answers pass, and within what an exact check allows for decimals. */
    private static final double SLACK = 8e-13;

    private final ExactSum sumMw = new ExactSum();

    static double withSlack(double limitMw) {
        return limitMw * (1 + SLACK);
    }

    @Override
    public void add(Emission emission) {
        sumMw.add(emission.interferenceMw());
    }

    @Override
    public void remove(Emission emission) {
        sumMw.add(-emission.interferenceMw());
    }

    @Override
    public boolean within(double limitMw) {
        return usedMw() <= withSlack(limitMw);
    }

    @Override
    public boolean admits(Emission emission, double limitMw) {
        return usedMw() + emission.interferenceMw() <= withSlack(limitMw);
    }

    @Override
    public double usedMw() {
        return sumMw.total();
    }
}
