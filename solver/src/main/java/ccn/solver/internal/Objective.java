package ccn.solver.internal;

/** What each request is worth in each band. */
public final class Objective {
    /** A row per request, of one figure per band or of one figure for all. */
    public final double[][] throughput;

    public final double[] weight;
    /** Where each request stands now, or {@link Problem#NONE}. It need not be feasible. */
    public final int[] standing;
    /** Earned for staying where it stands. */
    public final double[] stayBonus;

    public Objective(double[][] throughput, double[] weight, int[] standing, double[] stayBonus) {
        this.throughput = throughput;
        this.weight = weight;
        this.standing = standing;
        this.stayBonus = stayBonus;
    }

    public double value(int request, int band) {
        double[] row = throughput[request];
        double value = weight[request] * row[row.length == 1 ? 0 : band];
        return band == standing[request] ? value + stayBonus[request] : value;
    }
}
