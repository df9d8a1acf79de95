package ccn.systemtests.internal.simulation;

/** A part of the safety argument that a run can do without, to show that the simulation would notice. */
public enum Safeguard {
    /** The guard time is zero. */
    GUARD_TIME,
    /** Every revocation counts as confirmed when it is sent. */
    CONFIRMATION,
    /** The zone hears that a batch is durable when it hands it over. */
    WRITE_BEFORE_SEND,
    /** An empty store is taken to mean that nobody is on the air. */
    EMPTY_STORE_WAIT,
    /** An owner extends leases whether or not its ownership has lapsed. */
    OWNERSHIP_CHECK
}
