package ccn.solver.internal.knapsack;

import ccn.solver.internal.Problem;
import ccn.solver.internal.greedy.Room;

/** The step of the local-ratio algorithm, which also serves to repair and improve any answer. */
public final class Repacking {
    private Repacking() {}

    /**
     * Fills a band afresh, each request at its value there less what it earns in another band. A feasible answer never
     * gets worse. Says whether the filling is proven the best; the knapsack keeps its bound.
     */
    public static boolean repack(Problem problem, Knapsack knapsack, int band, int[] bandOf, Grain grain, long work) {
        knapsack.open(band);
        for (int i = 0; i < bandOf.length; i++) {
            boolean here = bandOf[i] == band;
            if (here) {
                bandOf[i] = Problem.NONE;
            }
            double gain = problem.value(i, band) - (bandOf[i] == Problem.NONE ? 0 : problem.value(i, bandOf[i]));
            if (gain > 0) {
                knapsack.offer(i, gain, here);
            }
        }
        boolean proven = knapsack.solve(grain, work);
        for (int place = 0; place < knapsack.chosenCount(); place++) {
            bandOf[knapsack.chosen(place)] = band;
        }
        return proven;
    }

    /** Refuses whatever does not fit. A knapsack rounds loads down in the 18th digit, so its sets get this last look. */
    public static void dropOverflow(Problem problem, int[] bandOf) {
        Room room = new Room(problem);
        for (int i = 0; i < bandOf.length; i++) {
            if (bandOf[i] != Problem.NONE && room.fits(i, bandOf[i])) {
                room.take(i, bandOf[i]);
            } else {
                bandOf[i] = Problem.NONE;
            }
        }
    }
}
