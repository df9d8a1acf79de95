package ccn.solver.internal.protection;

import ccn.solver.Emission;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Accepts emissions only with a proof that their sum exceeds the limit with a probability of at most epsilon. Emissions
 * with no shadowing come off the limit. For the others, the first of these that applies decides:
 *
 * <ol>
 *   <li>One term has an exact quantile.
 *   <li>Medians that sum to more than the limit fail. As exp(x) >= 1 + x, the sum is at least that of the medians plus a
 *       centred normal, so it exceeds the limit more than half of the time, and epsilon is at most a half.
 *   <li>Cantelli's inequality accepts from the mean and the variance alone.
 *   <li>The {@link GridSum} decides. It is kept, so that asking about one more emission costs one convolution.
 * </ol>
 */
final class ChanceBudget implements InterferenceBudget {
    /** A quantile is read again from a finer grid when it lies below this share of the span. */
    private static final double WELL_RESOLVED = 0.7;

    private static final int MOST_REGRIDS = 12;

    private final double epsilon;
    private final double zOfEpsilon;
    private final ExactSum fixedMw = new ExactSum();
    private final ExactSum mediansMw = new ExactSum();
    private final ExactSum meanMw = new ExactSum();
    private final ExactSum varianceMw2 = new ExactSum();
    private final Map<Emission, Integer> shadowed = new LinkedHashMap<>();
    private int terms;

    private @Nullable GridSum grid;
    /** Of the shadowed emissions; NaN until it is asked for. */
    private double quantileMw = Double.NaN;

    ChanceBudget(double epsilon) {
        this.epsilon = epsilon;
        this.zOfEpsilon = Shadowing.zOfTail(epsilon);
    }

    @Override
    public void add(Emission emission) {
        count(emission, 1);
        if (grid != null && Shadowing.isRandom(emission)) {
            grid.add(emission, 1);
        }
    }

    @Override
    public void remove(Emission emission) {
        count(emission, -1);
        if (Shadowing.isRandom(emission)) {
            grid = null;
        }
    }

    @Override
    public boolean within(double limitMw) {
        double roomMw = roomMw(limitMw);
        Verdict verdict = quickVerdict(roomMw);
        return verdict == Verdict.OPEN ? gridOver(roomMw).quantileMw(epsilon) <= roomMw : verdict == Verdict.WITHIN;
    }

    @Override
    public boolean admits(Emission emission, double limitMw) {
        double knownQuantileMw = quantileMw;
        count(emission, 1);
        double roomMw = roomMw(limitMw);
        Verdict verdict = quickVerdict(roomMw);
        count(emission, -1);
        quantileMw = knownQuantileMw;
        if (verdict != Verdict.OPEN) {
            return verdict == Verdict.WITHIN;
        }
        GridSum widened = gridOver(roomMw).copy();
        if (Shadowing.isRandom(emission)) {
            widened.add(emission, 1);
        }
        return widened.quantileMw(epsilon) <= roomMw;
    }

    @Override
    public double usedMw() {
        if (Double.isNaN(quantileMw)) {
            quantileMw = terms <= 1 ? loudestQuantileMw() : Math.min(cantelliMw(), gridQuantileMw());
        }
        return fixedMw.total() + quantileMw;
    }

    /** Whether it is proven that the limit is exceeded too often. Between this and {@link #within} lie a few percent. */
    boolean surelyExceeds(double limitMw) {
        double roomMw = roomMw(limitMw);
        Verdict verdict = quickVerdict(roomMw);
        if (verdict != Verdict.OPEN || terms > GridSum.CELLS / 2) {
            return verdict == Verdict.BEYOND;
        }
        // A sum within the room stays on this grid, though each term gains a rung and a cell.
        GridSum wide = new GridSum(roomMw * GridTerm.RUNG_RATIO * GridSum.CELLS / (GridSum.CELLS - terms - 2));
        shadowed.forEach((emission, times) -> {
            if (emission.interferenceMw() / wide.spanMw * GridSum.CELLS > GridTerm.LEAST_MEDIAN_CELLS) {
                wide.add(emission, times);
            }
        });
        return wide.leastChanceBeyond() > epsilon;
    }

    private enum Verdict {
        WITHIN,
        BEYOND,
        OPEN
    }

    private Verdict quickVerdict(double roomMw) {
        if (terms <= 1) {
            return loudestQuantileMw() <= roomMw ? Verdict.WITHIN : Verdict.BEYOND;
        }
        if (mediansMw.total() > roomMw) {
            return Verdict.BEYOND;
        }
        return cantelliMw() <= roomMw ? Verdict.WITHIN : Verdict.OPEN;
    }

    private double roomMw(double limitMw) {
        return NominalBudget.withSlack(limitMw) - fixedMw.total();
    }

    private double loudestQuantileMw() {
        double loudest = 0;
        for (Emission emission : shadowed.keySet()) {
            loudest = Math.max(
                    loudest,
                    emission.interferenceMw() * Math.exp(zOfEpsilon * Shadowing.sigma(emission.shadowingDb())));
        }
        return loudest;
    }

    private double cantelliMw() {
        return meanMw.total() + Math.sqrt(varianceMw2.total() * (1 - epsilon) / epsilon);
    }

    /** Starts from the kept grid, so that near the limit the figure agrees with the verdict. */
    private double gridQuantileMw() {
        GridSum trial = grid != null ? grid : newGrid(1.5 * (meanMw.total() + loudestQuantileMw()));
        double leastMw = Double.POSITIVE_INFINITY;
        for (int regrid = 0; regrid < MOST_REGRIDS; regrid++) {
            double foundMw = trial.quantileMw(epsilon);
            leastMw = Math.min(leastMw, foundMw);
            if (Double.isFinite(leastMw) && foundMw >= WELL_RESOLVED * trial.spanMw) {
                break;
            }
            trial = newGrid(
                    Double.isFinite(foundMw)
                            ? 1.1 * foundMw
                            : Math.max(1.4 * trial.spanMw, mediansMw.total() + loudestQuantileMw()));
        }
        return leastMw;
    }

    private GridSum gridOver(double spanMw) {
        if (grid == null || grid.spanMw != spanMw) {
            grid = newGrid(spanMw);
        }
        return grid;
    }

    private GridSum newGrid(double spanMw) {
        GridSum sum = new GridSum(spanMw);
        shadowed.forEach(sum::add);
        return sum;
    }

    private void count(Emission emission, int sign) {
        if (!Shadowing.isRandom(emission)) {
            fixedMw.add(sign * emission.interferenceMw());
            return;
        }
        if (sign < 0 && !shadowed.containsKey(emission)) {
            throw new IllegalArgumentException(emission + " was not added");
        }
        shadowed.merge(emission, sign, (times, change) -> times + change == 0 ? null : times + change);
        terms += sign;
        quantileMw = Double.NaN;
        double sigma = Shadowing.sigma(emission.shadowingDb());
        double mean = emission.interferenceMw() * Shadowing.meanOverMedian(sigma);
        mediansMw.add(sign * emission.interferenceMw());
        meanMw.add(sign * mean);
        // A variance that underflowed to zero would make Cantelli's bound unsound.
        varianceMw2.add(sign * Math.max(Double.MIN_NORMAL, mean * mean * Math.expm1(sigma * sigma)));
    }
}
