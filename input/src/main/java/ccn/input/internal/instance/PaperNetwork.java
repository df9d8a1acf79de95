package ccn.input.internal.instance;

import ccn.solver.Band;
import ccn.solver.Instance;
import ccn.solver.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** The network of the paper's section IV: five radios anywhere in a square, with a primary at each corner. */
public final class PaperNetwork {
    private static final long HZ_PER_MHZ = 1_000_000;
    private static final long[] BANDS_MHZ = {15, 20, 30, 40};
    private static final long[] DEMANDS_MHZ = {3, 6, 13, 9, 15};
    private static final double SIDE = 10;
    private static final double[][] CORNERS = {{0, 0}, {SIDE, 0}, {0, SIDE}, {SIDE, SIDE}};
    private static final double LIMIT_MW = 1;
    private static final double POWER_MW = 100;
    private static final double NOISE_MW = 2;
    private static final double LINK_LENGTH = 2;

    private PaperNetwork() {}

    public static Instance draw(RandomGenerator random) {
        List<Band> bands = new ArrayList<>();
        for (long mhz : BANDS_MHZ) {
            bands.add(Band.of("b" + bands.size(), mhz * HZ_PER_MHZ, LIMIT_MW));
        }
        List<Request> requests = new ArrayList<>();
        for (long mhz : DEMANDS_MHZ) {
            double x = SIDE * random.nextDouble();
            double y = SIDE * random.nextDouble();
            double[] interferenceMw = new double[CORNERS.length];
            for (int j = 0; j < CORNERS.length; j++) {
                interferenceMw[j] = receivedMw(StrictMath.hypot(x - CORNERS[j][0], y - CORNERS[j][1]));
            }
            long widthHz = mhz * HZ_PER_MHZ;
            requests.add(Request.of("r" + requests.size(), widthHz, Math.rint(throughputBps(widthHz)), interferenceMw));
        }
        return new Instance(bands, requests);
    }

    static double receivedMw(double distance) {
        return POWER_MW / (distance * distance);
    }

    /** Equation (15). The paper names no base for its logarithm; only base 2 gives its results. */
    static double throughputBps(long widthHz) {
        return widthHz * StrictMath.log1p(receivedMw(LINK_LENGTH) / NOISE_MW) / StrictMath.log(2);
    }
}
