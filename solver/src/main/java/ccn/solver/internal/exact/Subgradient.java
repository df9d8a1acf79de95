package ccn.solver.internal.exact;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;

/**
 * Lowers the bound by moving the charges, which is the paper's dual problem (7). A request that several bands chose gets
 * dearer and one that none chose gets cheaper. Steps start from the best charges so far and follow a running average of
 * the subgradients (the volume algorithm of Barahona and Anbil), which zigzags far less than the last one alone.
 */
final class Subgradient {
    private static final double FIRST_STRIDE = 0.3;
    private static final double LONGEST_STRIDE = 2;
    private static final double SHORT_STRIDE = 0.02;
    private static final double GROWTH = 1.3;
    private static final double SHRINKAGE = 0.66;
    private static final int MISSES_BEFORE_SHRINKING = 4;
    private static final double NEWEST_SHARE = 0.1;
    private static final int STEPS_BETWEEN_REPAIRS = 10;

    /** How often each band chose each request lately, from 0 to 1. It tends to the relaxation's fractional answer. */
    final double[][] share;

    private final Choices choices;
    private final Decomposition decomposition;
    private final Incumbent incumbent;
    private final Budget budget;
    private final double[] trial;
    private final double[] direction;
    private final double[] bandBound;
    private double[] lambda = {};
    private double bound;
    private double stride;
    private boolean stuck;
    private int misses;
    private int steps;

    Subgradient(Problem problem, Choices choices, Decomposition decomposition, Incumbent incumbent, Budget budget) {
        this.choices = choices;
        this.decomposition = decomposition;
        this.incumbent = incumbent;
        this.budget = budget;
        share = new double[problem.bands][problem.requests];
        trial = new double[problem.requests];
        direction = new double[problem.requests];
        bandBound = new double[problem.bands];
    }

    /** Starts from these charges, and keeps the best ones in the same array. */
    void start(double[] charges) {
        lambda = charges;
        for (int i = 0; i < lambda.length; i++) {
            trial[i] = allowed(i, lambda[i]);
        }
        stride = FIRST_STRIDE;
        misses = 0;
        steps = 0;
        accept(decomposition.evaluate(trial));
        average(1);
    }

    /** Takes up to this many steps, and stops once the bound is down to the cutoff. */
    void descend(int mostSteps) {
        for (int step = 0; step < mostSteps && bound > incumbent.cutoff() && budget.spend(lambda.length); step++) {
            if (steps++ % STEPS_BETWEEN_REPAIRS == 0) {
                incumbent.offer(decomposition.repaired());
            }
            if (bound <= incumbent.cutoff() || !aim()) {
                return;
            }
            double trialBound = decomposition.evaluate(trial);
            if (trialBound < bound) {
                accept(trialBound);
                stride = Math.min(LONGEST_STRIDE, stride * GROWTH);
                misses = 0;
            } else if (++misses % MISSES_BEFORE_SHRINKING == 0) {
                stride *= SHRINKAGE;
            }
            average(Math.max(NEWEST_SHARE, 1.0 / (steps + 1)));
        }
    }

    /** Whether the steps have grown short and the bound has fallen by less than this since it stood at {@code before}. */
    boolean isSpent(double before, double leastFall) {
        return before - bound < leastFall && (stride < SHORT_STRIDE || stuck);
    }

    double bound() {
        return bound;
    }

    double[] lambda() {
        return lambda;
    }

    /** The bound of one band's knapsack under the best charges. */
    double bandBound(int band) {
        return bandBound[band];
    }

    private void accept(double trialBound) {
        bound = trialBound;
        System.arraycopy(trial, 0, lambda, 0, trial.length);
        System.arraycopy(decomposition.bandBound, 0, bandBound, 0, bandBound.length);
    }

    /** Polyak's step, as if the incumbent were optimal. False if there is nowhere to go. */
    private boolean aim() {
        double squaredLength = 0;
        for (int i = 0; i < lambda.length; i++) {
            boolean pinned = choices.isSettled(i) || (direction[i] < 0 && lambda[i] <= 0 && choices.mayBeRefused(i));
            trial[i] = pinned ? 0 : direction[i];
            squaredLength += trial[i] * trial[i];
        }
        stuck = squaredLength < 1e-9;
        if (stuck) {
            return false;
        }
        double length = stride * (bound - incumbent.value()) / squaredLength;
        for (int i = 0; i < lambda.length; i++) {
            trial[i] = allowed(i, lambda[i] + length * trial[i]);
        }
        return true;
    }

    private double allowed(int request, double charge) {
        return choices.mayBeRefused(request) ? Math.max(0, charge) : charge;
    }

    private void average(double newest) {
        for (int i = 0; i < direction.length; i++) {
            direction[i] += newest * (decomposition.takers[i] - 1 - direction[i]);
        }
        for (int j = 0; j < share.length; j++) {
            double[] row = share[j];
            boolean[] chosen = decomposition.chosen[j];
            for (int i = 0; i < row.length; i++) {
                row[i] += newest * ((chosen[i] ? 1 : 0) - row[i]);
            }
        }
    }
}
