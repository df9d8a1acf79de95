package ccn.solver;

import ccn.solver.internal.price.Priced;
import org.jspecify.annotations.Nullable;

/** What a hertz and a milliwatt of each band are worth at the margin, in the units of the objective. Immutable. */
public final class Prices {
    final double[] perHz;
    final double[] perMw;

    // The rest of what a warm start carries from one solve to the next.
    /** The prices for plain throughput, when preferences shaped the objective. */
    final @Nullable Priced plain;

    final EarlierAnswer answer;

    Prices(double[] perHz, double[] perMw, @Nullable Priced plain, EarlierAnswer answer) {
        this.perHz = perHz;
        this.perMw = perMw;
        this.plain = plain;
        this.answer = answer;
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
