package ccn.solver.internal.auto;

import ccn.solver.internal.Objective;
import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import ccn.solver.internal.price.Priced;

/** The best answer and the least bound so far. Of two answers that are worth the same, the earlier stays. */
final class Incumbent {
    /** A gap of this share of the rent is not worth searching for. */
    private static final double NEGLIGIBLE_GAP = 1e-6;

    private static final double LARGEST_EXACT_INTEGER = 0x1p53;

    private final Problem problem;
    private final Priced prices;
    private int[] bandOf;
    private double value;
    private double bound;

    Incumbent(Problem problem, Priced prices, int[] first) {
        this.problem = problem;
        this.prices = prices;
        bandOf = first;
        value = problem.valueOf(first);
        bound = prices.bound() < LARGEST_EXACT_INTEGER && wholeValues() ? Math.floor(prices.bound()) : prices.bound();
    }

    /** Takes a feasible answer if it is better, and says whether it was. */
    boolean offer(int[] answer) {
        double worth = problem.valueOf(answer);
        if (worth <= value) {
            return false;
        }
        bandOf = answer;
        value = worth;
        return true;
    }

    void tighten(double validBound) {
        bound = Math.min(bound, validBound);
    }

    int[] bandOf() {
        return bandOf;
    }

    /** The value from which nothing worth having is left to gain. */
    double enough() {
        return bound - NEGLIGIBLE_GAP * prices.rent(problem);
    }

    boolean goodEnough() {
        return value >= enough();
    }

    Outcome outcome() {
        return new Outcome(bandOf, value, Math.max(value, bound), prices.perHz(), prices.perMw());
    }

    /** Whether every answer is worth a whole number. Only small problems gain enough from it to repay the pass. */
    private boolean wholeValues() {
        Objective objective = problem.objective;
        boolean whole = prices.rent(problem) * NEGLIGIBLE_GAP < 1;
        for (int i = 0; i < problem.requests && whole; i++) {
            whole = isWhole(objective.weight[i]) && isWhole(objective.stayBonus[i]);
            for (double throughput : objective.throughput[i]) {
                whole &= isWhole(throughput);
            }
        }
        return whole;
    }

    private static boolean isWhole(double number) {
        return number == Math.rint(number);
    }
}
