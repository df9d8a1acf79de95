package ccn.solver.internal.greedy;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import java.util.Arrays;

/**
 * The paper's heuristic. Requests go in order of efficiency (13), each to the band of least residue (14) that fits it.
 *
 * <pre>
 * efficiency = h_i / sum_j (I_ij [sum_i I_ij - K_j]+ + d_i [sum_i d_i - B_j]+)
 * residue    = free bandwidth * free interference
 * </pre>
 *
 * The efficiency adds squares of two units, so its order depends on them: it is computed in MHz and mW. Where the paper
 * is silent: h_i is the most that the request earns in a band that it fits, a closed pair adds no interference, a zero
 * denominator goes first, and ties go to the earlier request and the earlier band.
 *
 * <p>It reads the input three times and always finishes, whatever the budget.
 */
public final class PaperGreedy {
    private static final double HZ_PER_MHZ = 1e6;

    private PaperGreedy() {}

    public static Outcome search(Problem problem, Budget budget) {
        double[] best = new double[problem.requests];
        int[] bandOf = place(problem, Ranking.descending(efficiency(problem, best)));
        budget.spend(3L * problem.requests * problem.bands);
        double bound = 0;
        for (double most : best) {
            bound += most;
        }
        double value = problem.valueOf(bandOf);
        return new Outcome(bandOf, value, Math.max(value, bound), new double[problem.bands], new double[problem.bands]);
    }

    private static int[] place(Problem problem, int[] order) {
        Room room = new Room(problem);
        // A residue is known only to within the limit's slack. Two whose ranges overlap are a tie.
        double[] residueFrom = new double[problem.bands];
        double[] residueTo = new double[problem.bands];
        for (int j = 0; j < problem.bands; j++) {
            measureResidue(problem, room, j, residueFrom, residueTo);
        }
        int[] bandOf = new int[problem.requests];
        for (int i : order) {
            int chosen = Problem.NONE;
            double least = Double.POSITIVE_INFINITY;
            for (int j = 0; j < problem.bands; j++) {
                if (residueTo[j] < least && room.fits(i, j)) {
                    chosen = j;
                    least = residueFrom[j];
                }
            }
            bandOf[i] = chosen;
            if (chosen != Problem.NONE) {
                room.take(i, chosen);
                measureResidue(problem, room, chosen, residueFrom, residueTo);
            }
        }
        return bandOf;
    }

    private static void measureResidue(Problem problem, Room room, int band, double[] from, double[] to) {
        from[band] = room.freeHz(band) * (room.freeMw(band) - 2 * Problem.SLACK * problem.limit[band]);
        to[band] = room.freeHz(band) * room.freeMw(band);
    }

    private static double[] efficiency(Problem problem, double[] best) {
        double[] excessMw = excessMw(problem);
        double demandHz = Arrays.stream(problem.width).asDoubleStream().sum();
        double excessMhz = 0;
        for (long capacityHz : problem.capacity) {
            excessMhz += Math.max(0, demandHz - (double) capacityHz) / HZ_PER_MHZ;
        }
        double[] efficiency = new double[problem.requests];
        for (int i = 0; i < problem.requests; i++) {
            double[] loads = problem.load[i];
            double cost = problem.width[i] / HZ_PER_MHZ * excessMhz;
            for (int j = 0; j < loads.length; j++) {
                cost += open(loads[j]) * excessMw[j];
            }
            best[i] = problem.bestValue(i);
            efficiency[i] = best[i] == 0 ? 0 : best[i] / cost;
        }
        return efficiency;
    }

    private static double[] excessMw(Problem problem) {
        double[] excessMw = new double[problem.bands];
        for (double[] loads : problem.load) {
            for (int j = 0; j < excessMw.length; j++) {
                excessMw[j] += open(loads[j]);
            }
        }
        for (int j = 0; j < excessMw.length; j++) {
            excessMw[j] = Math.max(0, excessMw[j] - problem.limit[j]);
        }
        return excessMw;
    }

    /** Zero for a closed pair. It masks bits because a branch here is mispredicted at every other band. */
    private static double open(double load) {
        long bits = Double.doubleToRawLongBits(load);
        long finite = (bits - Double.doubleToRawLongBits(Double.POSITIVE_INFINITY)) >> (Long.SIZE - 1);
        return Double.longBitsToDouble(bits & finite);
    }
}
