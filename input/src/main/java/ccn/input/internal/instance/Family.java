package ccn.input.internal.instance;

import ccn.solver.Instance;

/** Kinds of random network. In each, the requests ask for about twice the spectrum on offer. */
public enum Family {
    /** Every link is equally good, so throughput is proportional to width. */
    FLAT(0.55),
    /** Shadowed path loss and mixed links; both limits bind. */
    URBAN(0.25),
    /** As urban, with primaries so sensitive that interference is what binds. */
    QUIET(0.06),
    /** Throughput differs by band, and a radio tunes to only some bands. */
    MULTIBAND(0.4),
    /** Throughput rises with both width and interference, which is hard on greedy rules and on bounds. */
    CORRELATED(1.0);

    /** A band's limit, as a share of what filling it with median requests would put into its primary. */
    final double tolerance;

    Family(double tolerance) {
        this.tolerance = tolerance;
    }

    /** The same arguments give the same instance on every machine. Both counts must be at least 1. */
    public Instance generate(int requests, int bands, long seed) {
        return new RandomNetwork(this, requests, bands, seed).instance();
    }
}
