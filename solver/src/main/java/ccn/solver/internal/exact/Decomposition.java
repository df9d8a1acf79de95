package ccn.solver.internal.exact;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import ccn.solver.internal.knapsack.Grain;
import ccn.solver.internal.knapsack.Knapsack;
import ccn.solver.internal.knapsack.Repacking;
import java.util.Arrays;

/**
 * The paper's bound (12). Each request i is charged lambda_i instead of being held to one band, and the problem falls
 * apart into one knapsack for each band:
 *
 * <pre>
 * bound = sum_i lambda_i + sum_j max { sum_i (h_ij - lambda_i) x_ij : x_j fits band j }
 * </pre>
 *
 * The paper also prices the interference rows. Here that price only guides each knapsack, which then obeys both rows,
 * so the bound is never weaker. A request that must be served may have a negative lambda.
 */
final class Decomposition {
    /** Covers the rounding of a sum, as a share of the sizes of its terms. */
    private static final double ROUNDING = 2e-14;

    private static final long WORK_PER_KNAPSACK = 200_000;
    private static final long WORK_PER_REPAIR = 1000;

    /** Whether each band's knapsack chose each request, in the last evaluation. */
    final boolean[][] chosen;
    /** How many of them chose each request. */
    final int[] takers;
    /** The bound of each band's knapsack. */
    final double[] bandBound;

    private final Problem problem;
    private final Choices choices;
    private final Knapsack knapsack;
    private final Budget budget;
    private final int[] answer;
    private int firstToRepair;
    private double settledValue;

    Decomposition(Problem problem, Choices choices, Knapsack knapsack, Budget budget) {
        this.budget = budget;
        this.problem = problem;
        this.choices = choices;
        this.knapsack = knapsack;
        chosen = new boolean[problem.bands][problem.requests];
        takers = new int[problem.requests];
        bandBound = new double[problem.bands];
        answer = new int[problem.requests];
    }

    /** The bound under these charges, minus infinity if the settled requests do not fit, infinity if cut short. */
    double evaluate(double[] lambda) {
        double bound = 0;
        double size = 0;
        for (int i = 0; i < lambda.length; i++) {
            double charge = choices.isSettled(i) ? 0 : lambda[i];
            bound += charge;
            size += Math.abs(charge);
        }
        Arrays.fill(takers, 0);
        for (int j = 0; j < problem.bands; j++) {
            if (!budget.spend(lambda.length)) {
                return Double.POSITIVE_INFINITY;
            }
            if (!load(j, lambda, 0)) {
                return Double.NEGATIVE_INFINITY;
            }
            knapsack.solve(Grain.NONE, WORK_PER_KNAPSACK);
            Arrays.fill(chosen[j], false);
            for (int place = 0; place < knapsack.chosenCount(); place++) {
                chosen[j][knapsack.chosen(place)] = true;
                takers[knapsack.chosen(place)]++;
            }
            bandBound[j] = knapsack.bound();
            bound += settledValue + bandBound[j];
            size += settledValue + bandBound[j];
        }
        return bound + ROUNDING * size;
    }

    /** Opens a band's knapsack and offers it the requests with more than this profit. False if it is overfull. */
    boolean load(int band, double[] lambda, double leastProfit) {
        double[] value = choices.value[band];
        knapsack.open(band);
        settledValue = 0;
        for (int i = 0; i < lambda.length; i++) {
            if (choices.isSettled(i) && choices.isOpen(i, band)) {
                settledValue += value[i];
                if (!knapsack.require(i)) {
                    return false;
                }
            }
        }
        for (int i = 0; i < lambda.length; i++) {
            double profit = value[i] - lambda[i];
            if (profit > leastProfit && choices.isOpen(i, band) && !choices.isSettled(i)) {
                knapsack.offer(i, profit, chosen[band][i]);
            }
        }
        return true;
    }

    /** The answer that refuses every request but the settled ones. The array is reused. */
    int[] settled() {
        Arrays.fill(answer, Problem.NONE);
        for (int i = 0; i < answer.length; i++) {
            for (int j = 0; j < problem.bands && choices.isSettled(i); j++) {
                answer[i] = choices.isOpen(i, j) ? j : answer[i];
            }
        }
        return answer;
    }

    /** Makes a feasible answer of the last evaluation: each request keeps one band, and the holes are filled. */
    int[] repaired() {
        settled();
        firstToRepair = (firstToRepair + 1) % problem.bands;
        for (int step = 0; step < problem.bands; step++) {
            int j = (firstToRepair + step) % problem.bands;
            for (int i = 0; i < answer.length; i++) {
                if (chosen[j][i] && (answer[i] == Problem.NONE || choices.value[j][i] >= choices.value[answer[i]][i])) {
                    answer[i] = j;
                }
            }
        }
        for (int step = 0; step < problem.bands && budget.spend(answer.length); step++) {
            int j = (firstToRepair + step) % problem.bands;
            Repacking.repack(problem, knapsack, j, answer, Grain.NONE, WORK_PER_REPAIR);
        }
        return answer;
    }
}
