package ccn.solver.internal.greedy;

import ccn.solver.internal.Problem;

/** What is left of each band while requests are added. Rounding does not build up, however many they are. */
public final class Room {
    private final Problem problem;
    private final long[] freeHz;
    private final double[] freeMw;
    private final double[] roundedOffMw;

    /** Every band is empty. */
    public Room(Problem problem) {
        this.problem = problem;
        this.freeHz = problem.capacity.clone();
        this.freeMw = problem.limit.clone();
        this.roundedOffMw = new double[problem.bands];
    }

    public boolean fits(int request, int band) {
        return problem.width[request] <= freeHz[band] && problem.load[request][band] <= freeMw[band];
    }

    public void take(int request, int band) {
        freeHz[band] -= problem.width[request];
        double change = roundedOffMw[band] - problem.load[request][band];
        double left = freeMw[band] + change;
        roundedOffMw[band] = change - (left - freeMw[band]);
        freeMw[band] = left;
    }

    public long freeHz(int band) {
        return freeHz[band];
    }

    public double freeMw(int band) {
        return freeMw[band];
    }
}
