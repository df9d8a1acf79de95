package ccn.client;

/** Why a transmitter must stop. */
public enum StopCause {
    /** The coordinator took the grant away, or replaced it. */
    REVOKED,
    /** No renewal came in time. The same grant may start again if one does. */
    LEASE_ENDED,
    /** The application changed or withdrew the request, left, or closed the client. */
    ASKED,
    /** The start threw, so the transmitter may be in any state. */
    START_FAILED
}
