package ccn.coordinator.internal.model;

/**
 * What a band allows right now, with its primary and the operator taken into account.
 *
 * @param limitMw when the band is not open, the limit that it would have if it were
 */
public record BandRule(Access access, double limitMw) {
    /** Whether anybody may transmit. The audit stores these names. */
    public enum Access {
        OPEN,
        /** Its primary is present, or not known to be absent. */
        VACATED,
        CLOSED
    }

    public boolean open() {
        return access == Access.OPEN;
    }
}
