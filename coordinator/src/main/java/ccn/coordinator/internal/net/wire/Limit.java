package ccn.coordinator.internal.net.wire;

/** Why a connection or a message was refused or slowed. In lower case, these are the values of a metric's label. */
public enum Limit {
    CONNECTIONS,
    TLS_HANDSHAKE,
    HELLO_TIME,
    IDLE_TIME,
    FRAME_SIZE,
    MESSAGE_RATE,
    QUEUED_BYTES,
    BUFFERED_BYTES,
    RADIOS_PER_CONNECTION,
    /** Of an id or a list. */
    FIELD_LENGTH,
    INVALID_FIELD,
    MALFORMED,
    UNAUTHENTICATED,
    FORBIDDEN
}
