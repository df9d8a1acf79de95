package ccn.solver;

/** What a hertz and a milliwatt of each band are worth at the margin, in the units of the objective. Immutable. */
public final class Prices {
    final double[] perHz;
    final double[] perMw;

    Prices(double[] perHz, double[] perMw) {
        this.perHz = perHz;
        this.perMw = perMw;
    }

    public int bands() {
        return perHz.length;
    }

    public double perHz(int band) {
        return perHz[band];
    }

    public double perMw(int band) {
        return perMw[band];
    }
}
