package ccn.coordinator.internal.metrics;

/** A stated limit that somebody can run into. Its name, in lower case, is a metric's label. */
public enum Limit {
    FRAME_SIZE,
    CONNECTIONS,
    RADIOS_PER_CONNECTION,
    RADIOS,
    MESSAGE_RATE,
    HELLO_TIME,
    IDLE_TIME,
    SLOW_READER,
    BUFFERED_BYTES,
    ID_LENGTH,
    HTTP_CONNECTIONS,
    HTTP_HEADERS,
    HTTP_BODY,
    HTTP_TIME,
    HTTP_UNSENT
}
