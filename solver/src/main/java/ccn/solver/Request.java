package ccn.solver;

import java.util.Arrays;

/** A radio's request. Its per-band figures follow the order of the instance's bands. Immutable. */
public final class Request {
    /** The interference figure of a band that the request may not use. */
    public static final double CLOSED = Double.POSITIVE_INFINITY;

    private static final double[] NO_ERROR = {};

    private final String id;
    private final long bandwidthHz;
    private final double shadowingDb;
    // The solver reads these rows in place, so that a standing request is never copied again.
    final double[] throughputBps;
    final double[] interferenceMw;
    private final double[] errorMw;

    private Request(
            String id,
            long bandwidthHz,
            double[] throughputBps,
            double[] interferenceMw,
            double shadowingDb,
            double[] errorMw) {
        this.id = id;
        this.bandwidthHz = Amounts.hertz("bandwidth_hz", bandwidthHz, 1);
        this.throughputBps = throughputBps;
        this.interferenceMw = interferenceMw;
        this.shadowingDb = Amounts.upTo("shadowing_db", shadowingDb, Amounts.MAX_SHADOWING_DB);
        this.errorMw = errorMw;
    }

    /** A request that yields the same throughput in every band. */
    public static Request of(String id, long bandwidthHz, double throughputBps, double... interferenceMw) {
        double[] throughput = {Amounts.worth("throughput_bps", throughputBps)};
        return new Request(id, bandwidthHz, throughput, interference(interferenceMw), 0, NO_ERROR);
    }

    /** A request whose throughput differs by band. */
    public static Request of(String id, long bandwidthHz, double[] throughputBps, double[] interferenceMw) {
        double[] throughput = perBand("throughput_bps", throughputBps, interferenceMw.length);
        Arrays.setAll(throughput, j -> Amounts.worth("throughput_bps", throughput[j]));
        return new Request(id, bandwidthHz, throughput, interference(interferenceMw), 0, NO_ERROR);
    }

    /** Makes the interference log-normal, with its figures as medians. {@link Protection.Chance} reads this. */
    public Request withShadowingDb(double db) {
        return new Request(id, bandwidthHz, throughputBps, interferenceMw, db, errorMw);
    }

    /** The most that each interference figure may be exceeded by. {@link Protection.Robust} reads this. */
    public Request withInterferenceErrorMw(double... mw) {
        double[] error = perBand("interference_error_mw", mw, interferenceMw.length);
        return new Request(id, bandwidthHz, throughputBps, interferenceMw, shadowingDb, error);
    }

    public String id() {
        return id;
    }

    public long bandwidthHz() {
        return bandwidthHz;
    }

    public boolean mayUse(int band) {
        return interferenceMw[band] != CLOSED;
    }

    public double throughputBps(int band) {
        return throughputBps[throughputBps.length == 1 ? 0 : band];
    }

    /** The nominal interference, or {@link #CLOSED}. */
    public double interferenceMw(int band) {
        return interferenceMw[band];
    }

    public double shadowingDb() {
        return shadowingDb;
    }

    public double interferenceErrorMw(int band) {
        return errorMw.length == 0 ? 0 : errorMw[band];
    }

    /** What the request would emit into a band that it may use. */
    public Emission emission(int band) {
        return new Emission(interferenceMw[band], shadowingDb, interferenceErrorMw(band));
    }

    private static double[] interference(double[] figures) {
        double[] copy = figures.clone();
        for (double figure : copy) {
            if (figure != CLOSED) {
                Amounts.amount("interference_mw", figure);
            }
        }
        return copy;
    }

    private static double[] perBand(String name, double[] figures, int bands) {
        if (figures.length != bands) {
            throw new IllegalArgumentException(name + " has " + figures.length + " values for " + bands + " bands");
        }
        double[] copy = figures.clone();
        for (double figure : copy) {
            Amounts.amount(name, figure);
        }
        return copy;
    }
}
