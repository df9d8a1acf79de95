package ccn.coordinator.internal.model;

/** How the coordinator knows that a revoked grant is off the air. The audit stores these names. */
public enum Release {
    CONFIRMED,
    /** Its lease and the guard time ran out. */
    EXPIRED,
    NEVER_SENT
}
