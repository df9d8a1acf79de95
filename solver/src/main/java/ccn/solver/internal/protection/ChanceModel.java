package ccn.solver.internal.protection;

import ccn.solver.Band;
import ccn.solver.Emission;
import ccn.solver.internal.Problem;
import java.util.List;

/**
 * Models the quantile of a band's interference as {@code sum a + H * norm_p(h) / R}. An emission's own quantile is a + h,
 * where a is about its mean. The norm's order p is 2 for light tails, where variances add, and nearer 1 for heavy ones,
 * where the chances of single peaks add. R is the norm of the fitted set, and H makes the model meet that set's verified
 * quantile. The surrogate is the model's tangent at that set, scaled to lie on the limit. It only steers the search.
 */
final class ChanceModel implements BandModel {
    /** The model and the verifier differ a little, and falling short costs less than a repair. */
    private static final double MARGIN = 0.004;
    /** When rounds stop gaining, they aim up to this much too high and leave the rest to the repair. */
    private static final double LARGEST_NUDGE = 0.2;
    /** Covers rounding in the relaxations. */
    private static final double LENIENCE = 1 + 1e-9;

    private static final double LEAST_ORDER = 1.1;
    private static final double LARGEST_ORDER = 2.4;
    /** Several loud terms share epsilon, so each is this many standard deviations further out. */
    private static final double DEEPER_Z = 0.8;

    private final Band band;
    private final double epsilon;
    private final double zOfEpsilon;
    private final double limitMw;
    private Rule surrogate;
    private Shape lastShape;

    /** Per milliwatt of median. */
    private record Shape(double shadowingDb, double sigma, double mean, double quantile) {
        double steady() {
            return Math.min(mean, (1 + quantile) / 2);
        }

        double headroom() {
            return quantile - steady();
        }
    }

    /** The band's limit must be above zero. */
    ChanceModel(Band band, double epsilon, double typicalShadowingDb) {
        this.band = band;
        this.epsilon = epsilon;
        zOfEpsilon = Shadowing.zOfTail(epsilon);
        limitMw = band.interferenceLimitMw() * (1 + Problem.SLACK);
        lastShape = newShape(typicalShadowingDb);
        double order = order(lastShape.sigma());
        double headroomMw = limitMw * Math.min(0.7, 0.4 * lastShape.sigma());
        surrogate = tangentRule(order, headroomMw, headroomMw, limitMw - headroomMw * (1 - 1 / order));
    }

    @Override
    public Rule surrogate() {
        return surrogate;
    }

    /**
     * Three things hold for every safe set. Its medians sum to at most the limit K (see {@link ChanceBudget}). No single
     * term exceeds K with a probability of at least 1 - epsilon, and the logarithms of those probabilities add. And the
     * terms, each capped at K, have a mean M and a variance of at most K M, so Cantelli's inequality for the lower tail
     * needs (M - K)^2 <= K M epsilon / (1 - epsilon).
     */
    @Override
    public List<Rule> relaxations() {
        double odds = epsilon / (1 - epsilon);
        double mostMeanMw = limitMw * (1 + odds / 2 + Math.sqrt(odds + odds * odds / 4));
        double mwPerLogChance = limitMw / Math.log1p(-epsilon);
        return List.of(
                relaxation((emission, widthHz) -> emission.interferenceMw(), limitMw),
                relaxation(
                        (emission, widthHz) -> mwPerLogChance * Math.log1p(-Shadowing.tail(zOfLimit(emission))),
                        limitMw * LENIENCE),
                relaxation((emission, widthHz) -> cappedMeanMw(emission), mostMeanMw * LENIENCE));
    }

    @Override
    public void fit(Occupants occupants, double nudge) {
        if (nudge == CAUTIOUS) {
            // With one or two links to a band, their own quantiles are a better guide than any tangent.
            surrogate = Rule.after(
                    band.background(),
                    (emission, widthHz) -> shape(emission).quantile() * emission.interferenceMw(),
                    limitMw);
            return;
        }
        List<Emission> emissions = occupants.emissions();
        double steadyMw = 0;
        double headroomsMw = 0;
        double weightedSigma = 0;
        for (Emission emission : emissions) {
            Shape shape = shape(emission);
            steadyMw += shape.steady() * emission.interferenceMw();
            headroomsMw += shape.headroom() * emission.interferenceMw();
            weightedSigma += shape.headroom() * emission.interferenceMw() * shape.sigma();
        }
        double quantileMw = occupants.usedMw();
        double scale = limitMw / quantileMw;
        if (!(headroomsMw > 0 && Double.isFinite(scale))) {
            return;
        }
        double order = order(weightedSigma / headroomsMw);
        double powers = 0;
        for (Emission emission : emissions) {
            powers += Math.pow(shape(emission).headroom() * emission.interferenceMw() / headroomsMw, order);
        }
        double normMw = scale * headroomsMw * Math.pow(powers, 1 / order);
        double headroomMw = Math.max(0, limitMw - scale * steadyMw);
        double totalMw = scale * steadyMw + headroomMw / order + (LARGEST_NUDGE * Math.abs(nudge) - MARGIN) * limitMw;
        surrogate = tangentRule(order, normMw, headroomMw, totalMw);
    }

    /** The slope of a log-normal's tail, on log scales, at the level that a busy band's loudest terms must reach. */
    private double order(double sigma) {
        return Math.max(LEAST_ORDER, Math.min(LARGEST_ORDER, (zOfEpsilon + DEEPER_Z) / sigma));
    }

    private Rule tangentRule(double order, double normMw, double headroomMw, double totalMw) {
        Rule.Load load = (emission, widthHz) -> {
            Shape shape = shape(emission);
            double steadyMw = shape.steady() * emission.interferenceMw();
            double ownMw = shape.headroom() * emission.interferenceMw();
            double tangentMw = ownMw == 0 ? 0 : headroomMw / order * Math.pow(ownMw / normMw, order);
            // Far from the fitted set a tangent overstates. No emission adds much more than its own headroom, and one
            // that is safe alone fits alone.
            return Math.min(totalMw, steadyMw + (tangentMw < ownMw ? tangentMw : ownMw));
        };
        return Rule.after(band.background(), unlessTooLoud(load), totalMw);
    }

    private Rule relaxation(Rule.Load load, double totalMw) {
        return Rule.after(band.background(), unlessTooLoud(load), totalMw);
    }

    private Rule.Load unlessTooLoud(Rule.Load load) {
        return (emission, widthHz) -> shape(emission).quantile() * emission.interferenceMw() > limitMw
                ? Double.POSITIVE_INFINITY
                : load.of(emission, widthHz);
    }

    private double cappedMeanMw(Emission emission) {
        Shape shape = shape(emission);
        return Shadowing.cappedMean(
                shape.mean() * emission.interferenceMw(), shape.sigma(), limitMw, zOfLimit(emission));
    }

    private double zOfLimit(Emission emission) {
        return Math.log(limitMw / emission.interferenceMw()) / shape(emission).sigma();
    }

    /** Most networks have one shadowing figure, so remembering the last saves two exponentials per request and band. */
    private Shape shape(Emission emission) {
        Shape shape = lastShape;
        if (shape.shadowingDb() != emission.shadowingDb()) {
            shape = newShape(emission.shadowingDb());
            lastShape = shape;
        }
        return shape;
    }

    private Shape newShape(double shadowingDb) {
        double sigma = Shadowing.sigma(shadowingDb);
        return new Shape(shadowingDb, sigma, Shadowing.meanOverMedian(sigma), Math.exp(zOfEpsilon * sigma));
    }
}
