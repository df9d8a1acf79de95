package ccn.coordinator.internal.metrics;

/** Why a peer was turned away, other than for a {@link Limit}. Its name, in lower case, is a metric's label. */
public enum Rejection {
    BAD_MESSAGE,
    TLS,
    UNAUTHENTICATED,
    FORBIDDEN,
    HTTP_TOKEN,
    HTTP_ORIGIN
}
