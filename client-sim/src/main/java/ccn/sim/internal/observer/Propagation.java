package ccn.sim.internal.observer;

import ccn.v1.Band;
import ccn.v1.PathLoss;

/** The path loss of the protocol's {@code PathLoss} message, as a ratio of powers. */
public final class Propagation {
    private Propagation() {}

    public static double gain(PathLoss model, double dxM, double dyM) {
        double references = Math.max(1, Math.sqrt(dxM * dxM + dyM * dyM) / model.getReferenceM());
        return ratio(-model.getReferenceLossDb()) * Math.pow(references, -model.getExponent());
    }

    public static double gainToPrimary(Band band, double xM, double yM) {
        return gain(
                band.getPathLoss(),
                xM - band.getPrimary().getXM(),
                yM - band.getPrimary().getYM());
    }

    /** Also turns dBm into mW. */
    public static double ratio(double decibels) {
        return Math.pow(10, decibels / 10);
    }
}
