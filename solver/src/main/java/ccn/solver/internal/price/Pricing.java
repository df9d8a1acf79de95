package ccn.solver.internal.price;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Search;
import java.util.Arrays;

/**
 * Prices the 2m limits. For any prices of zero or more, no answer is worth more than
 *
 * <pre>
 * sum_j (p_j B_j + q_j K_j) + sum_i max(0, max_j value_ij - p_j d_i - q_j I_ij)
 * </pre>
 *
 * where j runs over the bands that request i fits alone. The least such bound is that of the linear relaxation. It is
 * approached through ever less blurred versions of the maximum, the first of them on a sample of the requests. The
 * bound itself always comes from a plain pass over every request, so nothing approximate can make it wrong.
 */
public final class Pricing {
    // A blur is the temperature of a request's softened maximum, as a share of its value.
    private static final double COLD_BLUR = 0.1;
    private static final double WARM_BLUR = 0.001;
    private static final double LEAST_BLUR = 1e-10;
    private static final double COOLING = 0.2;
    private static final double GENTLE_COOLING = 0.4;
    private static final int FAILURES_BEFORE_WIDENING = 2;
    private static final int MOST_STAGES = 40;

    // How far above the linear optimum the bound may end, as a share of the rent. Whole requests lose far more.
    private static final double TOLERANCE_PER_BAND_PER_REQUEST = 0.01;
    private static final double MOST_TOLERANCE = 2e-4;
    private static final double ROUGH_TOLERANCE = 2e-3;
    /** In tolerances: from here on, the bound at no blur at all may be close enough. */
    private static final double NEAR_THE_END = 10;

    private static final int LEAST_SAMPLE = 100;
    private static final double SAMPLE_PER_BAND = 12;
    private static final double UNDECIDED_PER_BAND = 10;
    private static final double SAMPLE_WORTH_TAKING = 0.6;

    // The stages' shares of the budget. The rest is for the pass that certifies the last prices, and for any search.
    private static final double SHARE_ALONE = 0.8;
    private static final double SHARE_BEFORE_SEARCH = 0.45;
    private static final double WARM_SHARE_BEFORE_SEARCH = 0.15;
    /** Enough for a first stage, without which a search has only the price of bandwidth to go by. */
    private static final long ASSURED_WORK = 600_000;
    /** Earlier prices are suspect when the answer that came with them is worth less than this share of the bound. */
    private static final double TRUSTED_RATIO = 0.85;
    /** In blurs. */
    private static final double WARM_NUDGE = 2;

    private final Market market;
    private final Shortlist list;
    private final Newton newton;
    private final double tolerance;
    private double[] rent;
    private double blur = COLD_BLUR;
    private double sampleShare;
    private boolean resumed;
    private double[] bestRent;
    private double bestBound;
    private Priced.Guide guide;

    private Pricing(Problem problem, double tolerance, Budget budget) {
        this.tolerance = tolerance;
        market = new Market(problem, budget);
        list = new Shortlist(market);
        newton = new Newton(market, list);
        sampleShare = Math.max(LEAST_SAMPLE, SAMPLE_PER_BAND * problem.bands) / Math.max(1, problem.requests);
        bestRent = new double[market.resources];
        bestBound = market.freeBound;
        rent = market.pooledRents();
        offer(rent, market.pooledBound(rent));
        guide = market.guide(rent, WARM_BLUR);
    }

    /** Prices whose bound is far closer to the linear one than whole requests can come. Any budget gives a bound. */
    public static Priced of(Problem problem, Search.Settings settings, Budget budget) {
        return alone(problem, settings, tolerance(problem), budget);
    }

    /** Cheaper prices, whose bound is within about 0.2% of the linear one. */
    public static Priced rough(Problem problem, Search.Settings settings, Budget budget) {
        return alone(problem, settings, ROUGH_TOLERANCE, budget);
    }

    /** As {@link #of}, leaving most of the budget to a search. {@code standingValue} is 0 if nobody stands anywhere. */
    public static Priced beforeSearch(Problem problem, Search.Settings settings, double standingValue, Budget budget) {
        Pricing pricing = new Pricing(problem, tolerance(problem), budget);
        boolean warm = pricing.resume(settings, standingValue, budget);
        Budget stages = warm
                ? budget.share(WARM_SHARE_BEFORE_SEARCH)
                : budget.share(SHARE_BEFORE_SEARCH).assuring(ASSURED_WORK);
        return pricing.complete(stages, budget);
    }

    private static Priced alone(Problem problem, Search.Settings settings, double tolerance, Budget budget) {
        Pricing pricing = new Pricing(problem, tolerance, budget);
        pricing.resume(settings, 0, budget);
        return pricing.complete(budget.share(SHARE_ALONE), budget);
    }

    private static double tolerance(Problem problem) {
        return Math.min(MOST_TOLERANCE, TOLERANCE_PER_BAND_PER_REQUEST * problem.bands / Math.max(1, problem.requests));
    }

    /** Starts from any earlier prices that still look right, and says whether it did. */
    private boolean resume(Search.Settings settings, double standingValue, Budget budget) {
        double[] perHz = settings.pricePerHz();
        double[] perMw = settings.pricePerMw();
        if (perHz == null || perMw == null) {
            return false;
        }
        double[] earlier = market.rents(perHz, perMw);
        Budget pass = budget.assuring(ASSURED_WORK);
        double bound = market.certify(earlier, pass);
        budget.spend(pass.spent());
        offer(earlier, bound);
        if (TRUSTED_RATIO * bound > (standingValue > 0 ? standingValue : bestBound)) {
            // A run of short solves must still get somewhere, so even a cold start goes on from the best rents known.
            rent = bestRent.clone();
            guide = market.guide(rent, WARM_BLUR);
            return false;
        }
        resumed = true;
        rent = earlier;
        blur = WARM_BLUR;
        sampleShare = 1;
        // Sharp rents leave interference free wherever it is not scarce. Blurred ones never quite do.
        for (int c = 0; c < rent.length; c += 2) {
            rent[c + 1] += market.sharePerUnit[c + 1] > 0 ? WARM_NUDGE * blur * rent[c] : 0;
        }
        guide = market.guide(rent, blur);
        return true;
    }

    private Priced complete(Budget stages, Budget budget) {
        if (market.freeBound > Market.NEGLIGIBLE) {
            double[] before = rent.clone();
            boolean close = cool(stages);
            budget.spend(stages.spent());
            if (!close && !(resumed && Arrays.equals(before, rent))) {
                offer(rent, market.certify(rent, budget));
            }
        }
        return new Priced(market.perHz(bestRent), market.perMw(bestRent), bestBound, guide);
    }

    /** Runs the stages, and says whether they ended with a bound that is within the tolerance. */
    private boolean cool(Budget budget) {
        int failures = 0;
        double cooling = COOLING;
        for (int stage = 0; stage < MOST_STAGES && draw(budget); stage++) {
            boolean whole = list.sampleWeight == 1;
            if (!newton.minimise(rent, slack(), whole ? bestBound : Double.POSITIVE_INFINITY, budget)) {
                // Even unfinished, a first stage knows more than the price of bandwidth alone.
                guide = blur == COLD_BLUR ? market.guide(rent, blur) : guide;
                // The rents have far to go, and a wider view takes them there in fewer steps.
                if (++failures % FAILURES_BEFORE_WIDENING == 0) {
                    blur = Math.min(COLD_BLUR, blur / COOLING);
                    cooling = GENTLE_COOLING;
                }
                continue;
            }
            failures = 0;
            guide = market.guide(rent, blur);
            if (whole && (closeEnough(budget) || newton.softness() <= slack() / 4 || blur < LEAST_BLUR)) {
                return bestBound - newton.earned() <= slack();
            }
            widenSample();
            newton.anticipate(rent, cooling, budget);
            blur *= cooling;
        }
        return false;
    }

    /** The undecided requests are what sets the rents, so the sample keeps enough of them. The last stage takes all. */
    private void widenSample() {
        boolean nearEnd =
                COOLING * newton.softness() < NEAR_THE_END * slack() || Math.abs(bestBound - newton.earned()) < slack();
        double wanted = Math.max(LEAST_SAMPLE, UNDECIDED_PER_BAND * market.problem.bands);
        sampleShare = nearEnd ? 1 : sampleShare * Math.max(1, wanted / (newton.undecided() + 1));
    }

    /** Whether the best bound is near what fractions of requests earn, after a try at rents with no blur at all. */
    private boolean closeEnough(Budget budget) {
        if (bestBound - newton.earned() > slack() && newton.softness() < NEAR_THE_END * slack()) {
            double[] sharp = rent.clone();
            newton.anticipate(sharp, 0, budget);
            offer(sharp, market.certify(sharp, budget));
        }
        return bestBound - newton.earned() <= slack();
    }

    /** The tolerance in the units of the objective, never below what doubles can tell apart. */
    private double slack() {
        return Math.max(tolerance * Market.total(rent), 1e-12 * bestBound);
    }

    private boolean draw(Budget budget) {
        boolean drawn = list.draw(rent, blur, sampleShare > SAMPLE_WORTH_TAKING ? 1 : sampleShare, budget);
        if (drawn) {
            offer(rent, list.bound);
        }
        return drawn;
    }

    private void offer(double[] rents, double bound) {
        if (bound < bestBound) {
            bestBound = bound;
            bestRent = rents.clone();
        }
    }
}
