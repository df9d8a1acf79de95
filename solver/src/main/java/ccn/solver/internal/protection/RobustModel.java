package ccn.solver.internal.protection;

import ccn.solver.Band;
import ccn.solver.Emission;
import ccn.solver.internal.Problem;
import java.util.List;

/**
 * Bertsimas and Sim: a set with figures a and errors e is safe exactly when, for some threshold t,
 *
 * <pre>sum (a + max(0, e - t)) + gamma t <= limit</pre>
 *
 * and the best t is the set's error of rank gamma, rounded up. Every t gives a linear rule that accepts only safe sets.
 */
final class RobustModel implements BandModel {
    private static final double LARGEST_NUDGE = 1.6;

    private final Band band;
    private final double gamma;
    private final int mostEmissions;
    private final double limitMw;
    private double thresholdMw;

    /** No set of the band has more than {@code mostEmissions}, with its background. */
    RobustModel(Band band, double gamma, int mostEmissions, double largestErrorMw) {
        this.band = band;
        this.gamma = gamma;
        this.mostEmissions = mostEmissions;
        limitMw = band.interferenceLimitMw() * (1 + Problem.SLACK);
        thresholdMw = Math.min(largestErrorMw, limitMw / (5 * gamma));
    }

    @Override
    public Rule surrogate() {
        return between(thresholdMw, thresholdMw);
    }

    /** A rule that every safe set obeys whose best threshold is in this range. */
    Rule between(double lowMw, double highMw) {
        return Rule.after(
                band.background(),
                (emission, widthHz) -> emission.interferenceMw() + Math.max(0, emission.errorMw() - highMw),
                lowMw == 0 ? limitMw : limitMw - gamma * lowMw);
    }

    /**
     * The worst case is at least any in which each emission takes a share of its error, if the shares sum to at most
     * gamma. Shares in proportion to count, to width and to interference all do.
     */
    @Override
    public List<Rule> relaxations() {
        return List.of(
                sharing((emission, widthHz) -> 1.0 / mostEmissions),
                sharing((emission, widthHz) -> (double) widthHz / (double) Math.max(1, band.bandwidthHz())),
                sharing((emission, widthHz) -> limitMw == 0 ? 1 : emission.interferenceMw() / limitMw));
    }

    @Override
    public void fit(Occupants occupants, double nudge) {
        double[] errorsMw = occupants.emissions().stream()
                .mapToDouble(Emission::errorMw)
                .sorted()
                .toArray();
        int rank = (int) Math.ceil(gamma);
        double bestMw = rank > errorsMw.length ? 0 : errorsMw[errorsMw.length - rank];
        thresholdMw = bestMw * Math.pow(LARGEST_NUDGE, nudge);
    }

    private Rule sharing(Rule.Load part) {
        return Rule.after(
                band.background(),
                (emission, widthHz) -> {
                    boolean fitsAlone = emission.interferenceMw() + Math.min(1, gamma) * emission.errorMw() <= limitMw;
                    double share = Math.min(1, gamma * part.of(emission, widthHz));
                    return fitsAlone
                            ? emission.interferenceMw() + share * emission.errorMw()
                            : Double.POSITIVE_INFINITY;
                },
                limitMw);
    }
}
