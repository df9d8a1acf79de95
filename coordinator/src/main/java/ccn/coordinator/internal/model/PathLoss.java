package ccn.coordinator.internal.model;

/** The log-distance model. Nearer than the reference distance, the loss is that at the reference distance. */
public record PathLoss(double referenceM, double referenceLossDb, double exponent) {
    private static final double LIGHT_M_PER_S = 299_792_458;

    /** Friis's formula between isotropic antennas. Pass a band's low edge, where it loses least. */
    public static PathLoss freeSpace(long frequencyHz) {
        double lossAtOneMetreDb = 20 * Math.log10(4 * Math.PI * frequencyHz / LIGHT_M_PER_S);
        return new PathLoss(1, Math.max(0, lossAtOneMetreDb), 2);
    }

    public double lossDb(double distanceM) {
        return referenceLossDb + 10 * exponent * Math.log10(Math.max(distanceM, referenceM) / referenceM);
    }
}
