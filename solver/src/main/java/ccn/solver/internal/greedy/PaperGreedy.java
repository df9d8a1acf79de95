package ccn.solver.internal.greedy;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import java.util.Arrays;
import java.util.Comparator;

/**
 * The paper's heuristic. Requests go in order of efficiency (13), each to the band of least residue (14) that fits it.
 *
 * <pre>
 * efficiency = h_i / sum_j (I_ij [sum_i I_ij - K_j]+ + d_i [sum_i d_i - B_j]+)
 * residue    = free bandwidth * free interference
 * </pre>
 *
 * The efficiency adds squares of two units, so its order depends on them: it is computed in MHz and mW.
 */
public final class PaperGreedy {
    private static final double HZ_PER_MHZ = 1e6;

    private PaperGreedy() {}

    public static Outcome search(Problem problem, Budget budget) {
        double[] best = new double[problem.requests];
        double[] efficiency = efficiency(problem, best);
        Integer[] order = new Integer[problem.requests];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, Comparator.comparingDouble(i -> -efficiency[i]));
        long[] freeHz = problem.capacity.clone();
        double[] freeMw = problem.limit.clone();
        int[] bandOf = new int[problem.requests];
        for (int i : order) {
            int chosen = Problem.NONE;
            for (int j = 0; j < problem.bands; j++) {
                boolean fits = problem.width[i] <= freeHz[j] && problem.load[i][j] <= freeMw[j];
                if (fits && (chosen == Problem.NONE || freeHz[j] * freeMw[j] < freeHz[chosen] * freeMw[chosen])) {
                    chosen = j;
                }
            }
            bandOf[i] = chosen;
            if (chosen != Problem.NONE) {
                freeHz[chosen] -= problem.width[i];
                freeMw[chosen] -= problem.load[i][chosen];
            }
        }
        budget.spend(3L * problem.requests * problem.bands);
        double bound = Arrays.stream(best).sum();
        return new Outcome(
                bandOf, problem.valueOf(bandOf), bound, new double[problem.bands], new double[problem.bands]);
    }

    private static double[] efficiency(Problem problem, double[] best) {
        double[] excessMw = new double[problem.bands];
        double demandMhz = Arrays.stream(problem.width).sum() / HZ_PER_MHZ;
        double excessMhz = 0;
        for (int j = 0; j < problem.bands; j++) {
            for (double[] row : problem.load) {
                excessMw[j] += Double.isFinite(row[j]) ? row[j] : 0;
            }
            excessMw[j] = Math.max(0, excessMw[j] - problem.limit[j]);
            excessMhz += Math.max(0, demandMhz - problem.capacity[j] / HZ_PER_MHZ);
        }
        double[] efficiency = new double[problem.requests];
        for (int i = 0; i < problem.requests; i++) {
            double cost = problem.width[i] / HZ_PER_MHZ * excessMhz;
            for (int j = 0; j < problem.bands; j++) {
                if (Double.isFinite(problem.load[i][j])) {
                    cost += problem.load[i][j] * excessMw[j];
                    best[i] = Math.max(best[i], problem.value(i, j));
                }
            }
            efficiency[i] = cost > 0 ? best[i] / cost : Double.POSITIVE_INFINITY;
        }
        return efficiency;
    }
}
