package ccn.solver.internal.check;

import ccn.solver.Band;
import ccn.solver.Emission;
import ccn.solver.Protection;
import ccn.solver.Request;
import java.util.ArrayList;
import java.util.List;

/** What an answer puts into one band, and whether the band can bear it beside its background. */
final class BandTally {
    private static final double NEPERS_PER_DB = Math.log(10) / 10;

    private final Band band;
    private final int place;
    private final CompensatedSum nominalMw = new CompensatedSum();
    /** Kept only where the protection needs more than their sum. */
    private final List<Emission> emissions = new ArrayList<>();

    private long usedHz;

    BandTally(Band band, int place) {
        this.band = band;
        this.place = place;
    }

    void add(Request request) {
        if (!request.mayUse(place)) {
            throw AnswerCheck.broken("request " + request.id() + " may not use band " + band.id());
        }
        usedHz += request.bandwidthHz();
        if (usedHz > band.bandwidthHz()) {
            throw AnswerCheck.broken("band " + band.id() + " has no room for request " + request.id());
        }
        nominalMw.add(request.interferenceMw(place));
        if (!(band.protection() instanceof Protection.Nominal)) {
            emissions.add(request.emission(place));
        }
    }

    /** Call once, after the last request. An empty band passes even if its background breaks the limit. */
    void verify() {
        if (usedHz == 0) {
            return;
        }
        for (Emission emission : band.background()) {
            nominalMw.add(emission.interferenceMw());
            emissions.add(emission);
        }
        double heardMw = nominalMw.total();
        if (band.protection() instanceof Protection.Robust robust) {
            heardMw += worstErrorsMw(robust.gamma());
        } else if (band.protection() instanceof Protection.Chance chance && heardMw > 0) {
            heardMw = leastQuantileMw(heardMw, leastNormalQuantile(chance.epsilon()));
        }
        if (!(heardMw <= band.interferenceLimitMw() * (1 + AnswerCheck.ROUNDING))) {
            throw AnswerCheck.broken("the primary of band " + band.id() + " hears " + heardMw
                    + " mW, above its limit of " + band.interferenceLimitMw());
        }
    }

    private double worstErrorsMw(double gamma) {
        double[] errorsMw =
                emissions.stream().mapToDouble(Emission::errorMw).sorted().toArray();
        CompensatedSum worstMw = new CompensatedSum();
        for (int rank = 0; rank < errorsMw.length && rank < gamma; rank++) {
            worstMw.add(errorsMw[errorsMw.length - 1 - rank] * Math.min(1, gamma - rank));
        }
        return worstMw.total();
    }

    /**
     * A sum of log-normals has no closed quantile, so this is a figure that the quantile cannot be below. The sum is at
     * least each of its terms, and at least their geometric mean weighted by median, which is log-normal too.
     */
    private double leastQuantileMw(double mediansMw, double deviations) {
        double loudestMw = 0;
        double variance = 0;
        for (Emission emission : emissions) {
            double sigma = emission.shadowingDb() * NEPERS_PER_DB;
            double weighted = sigma * emission.interferenceMw() / mediansMw;
            variance += weighted * weighted;
            loudestMw = Math.max(loudestMw, emission.interferenceMw() * Math.exp(deviations * sigma));
        }
        return Math.max(loudestMw, mediansMw * Math.exp(deviations * Math.sqrt(variance)));
    }

    /** Just under the point that a standard normal exceeds with this chance (Abramowitz and Stegun, 26.2.22). */
    private static double leastNormalQuantile(double chance) {
        double t = Math.sqrt(-2 * Math.log(chance));
        double errorOfFormula = 3e-3;
        return Math.max(0, t - (2.30753 + 0.27061 * t) / (1 + 0.99229 * t + 0.04481 * t * t) - errorOfFormula);
    }
}
