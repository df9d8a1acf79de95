package ccn.coordinator.internal.model;

/** Why a grant was made or revoked. The audit stores these names, so none is ever renamed. */
public enum Cause {
    /** Granted: an epoch's plan admitted the request. */
    PLANNED,
    /** Granted: an immediate request was accepted. */
    IMMEDIATE,
    /** Both: an epoch's plan moved the radio. */
    MOVED,
    /** Both: the radio changed its request. */
    REQUEST_CHANGED,
    /** An epoch's plan had better uses for the spectrum. */
    OUTBID,
    WITHDRAWN,
    /** The request's duration ran out. */
    ENDED,
    /** The radio left. */
    LEFT,
    /** The radio refused the grant. */
    REFUSED,
    /** The connection was lost before the grant was sent, or the radio came back without it. */
    DISCONNECTED,
    LEASE_EXPIRED,
    /** Another client registered the same radio. */
    SUPERSEDED,
    PRIMARY_PRESENT,
    LIMIT_LOWERED,
    BAND_CLOSED,
    /** The operator revoked it. */
    OPERATOR,
    BANNED,
    /** It does not fit a changed band plan. */
    RECONFIGURED
}
