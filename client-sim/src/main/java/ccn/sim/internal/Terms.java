package ccn.sim.internal;

import ccn.client.FrequencyRange;
import ccn.sim.internal.observer.Propagation;
import java.util.List;

/**
 * What a simulated radio is like, and what it wants.
 *
 * @param measured whether it gives its own figures instead of its position and power
 */
record Terms(
        long widthHz,
        double xM,
        double yM,
        double powerDbm,
        double snrDb,
        boolean fading,
        boolean measured,
        List<FrequencyRange> tunable) {
    double shannonBps() {
        return widthHz * Math.log1p(Propagation.ratio(snrDb)) / Math.log(2);
    }

    Terms movedTo(double newXM, double newYM) {
        return new Terms(widthHz, newXM, newYM, powerDbm, snrDb, fading, measured, tunable);
    }

    Terms withDemand(long newWidthHz, double newPowerDbm) {
        return new Terms(newWidthHz, xM, yM, newPowerDbm, snrDb, fading, measured, tunable);
    }

    Terms withSnr(double newSnrDb) {
        return new Terms(widthHz, xM, yM, powerDbm, newSnrDb, fading, measured, tunable);
    }
}
