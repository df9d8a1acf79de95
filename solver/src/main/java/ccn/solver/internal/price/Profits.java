package ccn.solver.internal.price;

import ccn.solver.internal.Objective;
import ccn.solver.internal.Problem;
import java.util.Arrays;

/** One request's profit in every band: its value there less the price of what it uses. Reused from row to row. */
public final class Profits {
    /** Makes a closed band's infinite load an infinite cost, where a price of zero would make it NaN. */
    private static final double LEAST_PRICE = 1e-280;

    private final Problem problem;
    private final double[] perHz;
    private final double[] perMw;
    private final double[] profit;
    private final int[] listed;
    private int request;

    public Profits(Problem problem, double[] perHz, double[] perMw) {
        this.problem = problem;
        this.perHz = perHz;
        this.perMw = new double[problem.bands];
        Arrays.setAll(this.perMw, j -> Math.max(perMw[j], LEAST_PRICE));
        this.profit = new double[problem.bands];
        this.listed = new int[problem.bands + 1];
    }

    /** Turns to a request, and gives its best profit among the bands that it fits, or 0 for being refused. */
    public double read(int next) {
        return read(next, 0);
    }

    /** The same with another profit for being refused. */
    public double read(int next, double refused) {
        request = next;
        Objective objective = problem.objective;
        double[] throughput = objective.throughput[next];
        double width = (double) problem.width[next];
        if (throughput.length == 1) {
            subtractCosts(objective.weight[next] * throughput[0], width, problem.load[next]);
        } else {
            subtractCosts(objective.weight[next], throughput, width, problem.load[next]);
        }
        if (objective.standing[next] != Problem.NONE) {
            profit[objective.standing[next]] += objective.stayBonus[next];
        }
        double best = refused;
        for (int j = 0; j < profit.length; j++) {
            if (profit[j] > best && problem.fitsAlone(next, j)) {
                best = profit[j];
            }
        }
        return best;
    }

    /** Lists the bands that the request fits with at least this profit, and gives their number. */
    public int listFrom(double least) {
        int count = 0;
        for (int j = 0; j < profit.length; j++) {
            listed[count] = j;
            count += profit[j] >= least ? 1 : 0;
        }
        int fitting = 0;
        for (int k = 0; k < count; k++) {
            listed[fitting] = listed[k];
            fitting += problem.fitsAlone(request, listed[k]) ? 1 : 0;
        }
        return fitting;
    }

    public int listed(int place) {
        return listed[place];
    }

    public double in(int band) {
        return profit[band];
    }

    // These two loops have no branch, so that the JIT vectorises them.
    private void subtractCosts(double value, double width, double[] load) {
        for (int j = 0; j < profit.length; j++) {
            profit[j] = value - perHz[j] * width - perMw[j] * load[j];
        }
    }

    private void subtractCosts(double weight, double[] throughput, double width, double[] load) {
        for (int j = 0; j < profit.length; j++) {
            profit[j] = weight * throughput[j] - perHz[j] * width - perMw[j] * load[j];
        }
    }
}
