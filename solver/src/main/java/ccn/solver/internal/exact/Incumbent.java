package ccn.solver.internal.exact;

import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import ccn.solver.internal.knapsack.Grain;
import ccn.solver.internal.knapsack.Repacking;

/** The best answer so far, and the best bound on all answers. */
final class Incumbent {
    /** Wider than a knapsack's tie, which its bound carries, so that such a bound can prove its own answer. */
    private static final double TIE = 9e-13;

    final Grain grain;

    private final Problem problem;
    private int[] bandOf;
    private double value;
    private double bound;
    private double[] pricePerHz;
    private double[] pricePerMw;

    Incumbent(Problem problem, Outcome start) {
        this.problem = problem;
        grain = grainOf(problem);
        bandOf = start.bandOf();
        value = start.value();
        bound = start.bound();
        pricePerHz = start.pricePerHz();
        pricePerMw = start.pricePerMw();
    }

    double value() {
        return value;
    }

    double bound() {
        return bound;
    }

    /** Where a bound is at most this, there is nothing better to find. */
    double cutoff() {
        return Math.max(grain.cutoff(value), value * (1 + TIE));
    }

    boolean isOptimal() {
        return bound <= cutoff();
    }

    /** Keeps a copy of the answer if it is better. */
    void offer(int[] answer) {
        if (problem.valueOf(answer) > value) {
            int[] copy = answer.clone();
            Repacking.dropOverflow(problem, copy);
            double worth = problem.valueOf(copy);
            if (worth > value) {
                bandOf = copy;
                value = worth;
            }
        }
    }

    void offer(Outcome outcome) {
        offer(outcome.bandOf());
        tighten(outcome.bound());
        setPrices(outcome.pricePerHz(), outcome.pricePerMw());
    }

    /** No answer that is better than this one is worth more than the bound. */
    void tighten(double newBound) {
        bound = Math.min(bound, newBound);
    }

    double[] pricePerHz() {
        return pricePerHz;
    }

    double[] pricePerMw() {
        return pricePerMw;
    }

    void setPrices(double[] perHz, double[] perMw) {
        pricePerHz = perHz;
        pricePerMw = perMw;
    }

    Outcome outcome() {
        return new Outcome(bandOf, value, isOptimal() ? value : grain.roundDown(bound), pricePerHz, pricePerMw);
    }

    private static Grain grainOf(Problem problem) {
        Grain grain = null;
        for (int i = 0; i < problem.requests; i++) {
            for (int j = 0; j < problem.bands; j++) {
                double worth = problem.value(i, j);
                if (worth > 0 && problem.fitsAlone(i, j)) {
                    grain = grain == null ? Grain.of(worth) : grain.with(worth);
                }
            }
        }
        return grain == null ? Grain.NONE : grain;
    }
}
