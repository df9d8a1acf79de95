package ccn.solver.internal.price;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import ccn.solver.internal.greedy.Ranking;

/**
 * The problem with every limit scaled to 1, so that no unit matters. Resource 2j is band j's bandwidth and 2j + 1 its
 * interference; a resource's rent is the price of all of it. Refusal is one more band, whose resources are free.
 */
final class Market {
    /** Amounts below this are left unpriced, because their reciprocals would overflow. */
    static final double NEGLIGIBLE = 1e-200;

    private static final double SHARE_OF_MEAN_IN_SCALE = 0.1;

    final Problem problem;
    final int resources;
    /** The share of each resource that a hertz or a milliwatt takes. */
    final double[] sharePerUnit;
    /** The bound at prices of zero: every request in its best band. */
    final double freeBound;

    private final double[] bestValue;

    Market(Problem problem, Budget budget) {
        this.problem = problem;
        resources = 2 * problem.bands + 2;
        sharePerUnit = new double[resources];
        for (int j = 0; j < problem.bands; j++) {
            sharePerUnit[2 * j] = problem.capacity[j] > 0 ? 1.0 / problem.capacity[j] : 0;
            sharePerUnit[2 * j + 1] = problem.limit[j] > NEGLIGIBLE ? 1 / problem.limit[j] : 0;
        }
        bestValue = new double[problem.requests];
        double total = 0;
        for (int i = 0; i < problem.requests; i++) {
            bestValue[i] = problem.bestValue(i);
            total += bestValue[i];
        }
        freeBound = total;
        budget.spend((long) problem.requests * problem.bands / 4);
    }

    /** The size of a request's profits. The floor keeps a worthless request from putting a sharp kink in the dual. */
    double scale(int request) {
        return bestValue[request] + SHARE_OF_MEAN_IN_SCALE * freeBound / problem.requests;
    }

    /** One price for every hertz, as if the bands were one and interference were free. Often it cannot be beaten. */
    double[] pooledRents() {
        double[] perHz = new double[problem.requests];
        for (int i = 0; i < perHz.length; i++) {
            perHz[i] = bestValue[i] / problem.width[i];
        }
        double freeHz = 0;
        for (int j = 0; j < problem.bands; j++) {
            freeHz += problem.limit[j] < 0 ? 0 : problem.capacity[j];
        }
        double[] rent = new double[resources];
        for (int i : Ranking.descending(perHz)) {
            freeHz -= problem.width[i];
            if (freeHz < 0) {
                for (int j = 0; j < problem.bands; j++) {
                    rent[2 * j] = problem.limit[j] < 0 ? 0 : perHz[i] * problem.capacity[j];
                }
                break;
            }
        }
        return rent;
    }

    /** What pooled rents certify, without a pass over the bands. */
    double pooledBound(double[] rent) {
        double price = 0;
        for (double each : perHz(rent)) {
            price = Math.max(price, each);
        }
        double sum = 0;
        for (int i = 0; i < problem.requests; i++) {
            sum += Math.max(0, bestValue[i] - price * problem.width[i]);
        }
        return bound(rent, sum);
    }

    double[] rents(double[] perHz, double[] perMw) {
        double[] rent = new double[resources];
        for (int c = 0; c < resources - 2; c++) {
            double price = c % 2 == 0 ? perHz[c / 2] : perMw[c / 2];
            rent[c] = sharePerUnit[c] > 0 && price > 0 ? Math.min(price / sharePerUnit[c], freeBound) : 0;
        }
        return rent;
    }

    double[] perHz(double[] rent) {
        return perUnit(rent, 0);
    }

    double[] perMw(double[] rent) {
        return perUnit(rent, 1);
    }

    Priced.Guide guide(double[] rent, double blur) {
        return new Priced.Guide(perHz(rent), perMw(rent), blur);
    }

    Profits profits(double[] rent) {
        return new Profits(problem, perHz(rent), perMw(rent));
    }

    /** Weak duality, with room for the rounding of every profit and of the sum. */
    double bound(double[] rent, double sumOfBestProfits) {
        double sum = sumOfBestProfits + total(rent);
        return sum + Math.ulp(1.0) * (8 * freeBound + (problem.requests + resources) * sum);
    }

    /** The bound that these rents certify, or infinity if the budget ends first. */
    double certify(double[] rent, Budget budget) {
        Profits profits = profits(rent);
        double sum = 0;
        for (int i = 0; i < problem.requests; i++) {
            sum += profits.read(i);
            if (!budget.spend(problem.bands / 2 + 1)) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return bound(rent, sum);
    }

    static double total(double[] rent) {
        double total = 0;
        for (double each : rent) {
            total += each;
        }
        return total;
    }

    private double[] perUnit(double[] rent, int kind) {
        double[] price = new double[problem.bands];
        for (int j = 0; j < price.length; j++) {
            price[j] = rent[2 * j + kind] * sharePerUnit[2 * j + kind];
        }
        return price;
    }
}
