package ccn.solver.internal.price;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Search;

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
    private static final double COLD_BLUR = 0.1;
    private static final double WARM_BLUR = 0.001;
    private static final double WARM_NUDGE = 2;
    private static final double LEAST_BLUR = 1e-10;
    private static final double COOLING_P = 0.2;
    private static final double GENTLE_COOLING = 0.4;
    private static final double TOLERANCE_PER_BAND_PER_REQUEST = 0.01;
    private static final double SOFTNESS_WORTH_SHARPENING = 10;
    private static final double SAMPLE_PER_BAND = 12;
    private static final double UNDECIDED_PER_BAND = 10;
    private static final int MOST_STAGES = 40;
    private static final int FAILURES_BEFORE_WIDENING = 2;
    private static final int LEAST_SAMPLE = 100;
    private static final double MOST_TOLERANCE = 2e-4;
    private static final double ROUGH_TOLERANCE = 2e-3;
    /** The rest of the budget is kept for the pass that certifies the last prices. */
    private static final double SHARE_FOR_STAGES = 0.8;

    private final Market market;
    private final Shortlist list;
    private final Newton newton;
    private final double tolerance;
    private double[] rent;
    private double blur = COLD_BLUR;
    private double[] bestRent;
    private double bestBound;
    private double sampleShare;
    private Priced.Guide guide;
    private boolean settled;

    private Pricing(Market market, double tolerance) {
        this.market = market;
        this.tolerance = tolerance;
        list = new Shortlist(market);
        newton = new Newton(market, list);
        rent = new double[market.resources];
        sampleShare = Math.max(LEAST_SAMPLE, SAMPLE_PER_BAND * market.problem.bands) / market.problem.requests;
        bestRent = rent.clone();
        bestBound = market.freeBound;
        guide = new Priced.Guide(market.perHz(rent), market.perMw(rent), blur);
    }

    /** Prices whose bound is far closer to the linear one than whole requests can come. Any budget gives a bound. */
    public static Priced of(Problem problem, Search.Settings settings, Budget budget) {
        return of(problem, settings, SHARE_FOR_STAGES, budget);
    }

    /** The same, improving the prices for only this share of the budget. Certifying them may take one pass more. */
    public static Priced of(Problem problem, Search.Settings settings, double share, Budget budget) {
        double bandsPerRequest = (double) problem.bands / Math.max(1, problem.requests);
        return within(
                Math.min(MOST_TOLERANCE, TOLERANCE_PER_BAND_PER_REQUEST * bandsPerRequest),
                problem,
                settings,
                share,
                budget);
    }

    /** Cheaper prices, whose bound is within about 0.2% of the linear one. */
    public static Priced rough(Problem problem, Search.Settings settings, Budget budget) {
        return within(ROUGH_TOLERANCE, problem, settings, SHARE_FOR_STAGES, budget);
    }

    private static Priced within(
            double tolerance, Problem problem, Search.Settings settings, double share, Budget budget) {
        Market market = new Market(problem, budget);
        Pricing pricing = new Pricing(market, tolerance);
        if (market.freeBound > Market.NEGLIGIBLE) {
            pricing.start(settings, budget);
            Budget stages = budget.share(share);
            pricing.cool(stages);
            budget.spend(stages.spent());
            pricing.finish(budget);
        }
        return pricing.result();
    }

    private void start(Search.Settings settings, Budget budget) {
        rent = market.pooledRents();
        offer(rent, market.pooledBound(rent));
        double[] perHz = settings.pricePerHz();
        double[] perMw = settings.pricePerMw();
        if (perHz != null && perMw != null) {
            rent = market.rents(perHz, perMw);
            blur = WARM_BLUR;
            sampleShare = 1;
            offer(rent, market.certify(rent, budget));
            // Sharp rents leave interference free wherever it is not scarce. Blurred ones never quite do.
            for (int c = 0; c < rent.length; c += 2) {
                rent[c + 1] += market.sharePerUnit[c + 1] > 0 ? WARM_NUDGE * blur * rent[c] : 0;
            }
        }
        keepAsGuide();
    }

    private void keepAsGuide() {
        guide = new Priced.Guide(market.perHz(rent), market.perMw(rent), blur);
    }

    private void cool(Budget budget) {
        int failures = 0;
        double cooling = COOLING_P;
        for (int stage = 0; stage < MOST_STAGES && draw(budget); stage++) {
            boolean converged = newton.minimise(
                    rent, slack(), list.sampleWeight == 1 ? bestBound : Double.POSITIVE_INFINITY, budget);
            if (!converged) {
                // The rents have far to go, and a wider view takes them there in fewer steps.
                if (++failures % FAILURES_BEFORE_WIDENING == 0) {
                    blur = Math.min(COLD_BLUR, blur / COOLING_P);
                    cooling = GENTLE_COOLING;
                }
                continue;
            }
            failures = 0;
            keepAsGuide();
            if (list.sampleWeight == 1 && (closeEnough(budget) || blur < LEAST_BLUR)) {
                settled = true;
                return;
            }
            widenSample();
            newton.anticipate(rent, cooling, budget);
            blur *= cooling;
        }
    }

    /** The undecided requests are what sets the rents, so the sample keeps enough of them. The last stage takes all. */
    private void widenSample() {
        boolean nearEnd = COOLING_P * newton.softness() < SOFTNESS_WORTH_SHARPENING * slack()
                || Math.abs(bestBound - newton.earned()) < slack();
        double wanted = Math.max(LEAST_SAMPLE, UNDECIDED_PER_BAND * market.problem.bands);
        sampleShare = nearEnd ? 1 : sampleShare * Math.max(1, wanted / (newton.undecided() + 1));
    }

    /** Whether the best bound is near what fractions of requests earn, after a try at rents with no blur at all. */
    private boolean closeEnough(Budget budget) {
        if (bestBound - newton.earned() > slack() && newton.softness() < SOFTNESS_WORTH_SHARPENING * slack()) {
            double[] sharp = rent.clone();
            newton.anticipate(sharp, 0, budget);
            offer(sharp, market.certify(sharp, budget));
        }
        return bestBound - newton.earned() <= slack() || newton.softness() <= slack() / 4;
    }

    private void finish(Budget budget) {
        if (!settled || bestBound - newton.earned() > slack()) {
            offer(rent, market.certify(rent, budget));
        }
    }

    private Priced result() {
        return new Priced(market.perHz(bestRent), market.perMw(bestRent), bestBound, guide);
    }

    private double slack() {
        return Math.max(tolerance * Market.total(rent), 1e-12 * bestBound);
    }

    private boolean draw(Budget budget) {
        if (!list.draw(rent, blur, sampleShare > 0.6 ? 1 : sampleShare, budget)) {
            return false;
        }
        offer(rent, list.bound);
        return true;
    }

    private void offer(double[] rents, double bound) {
        if (bound < bestBound) {
            bestBound = bound;
            bestRent = rents.clone();
        }
    }
}
