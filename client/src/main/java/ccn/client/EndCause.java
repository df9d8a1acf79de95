package ccn.client;

/** Why a request is over although the application did not withdraw it. */
public enum EndCause {
    DURATION_OVER,
    /** It was immediate, and was refused. */
    REFUSED,
    /** It was immediate, and its grant was revoked or lost. */
    REVOKED,
    /** The coordinator answered the request, or the radio itself, with an error. */
    REJECTED,
    /** Another client registered this radio. A new request takes it back. */
    SUPERSEDED,
    /** The operator banned this radio. */
    BANNED
}
