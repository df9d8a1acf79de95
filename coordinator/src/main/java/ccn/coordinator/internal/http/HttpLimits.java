package ccn.coordinator.internal.http;

import java.time.Duration;

/**
 * What one HTTP server puts up with.
 *
 * @param headerBytes for the request line, and again for the headers
 * @param patience for a whole request to arrive, idle time included, and again for its response to be taken
 * @param unsentBytes of large responses, over all connections; one is always let through
 */
record HttpLimits(int connections, int headerBytes, int bodyBytes, Duration patience, long unsentBytes) {
    static final HttpLimits STATED = new HttpLimits(256, 16 << 10, 16 << 10, Duration.ofSeconds(30), 32 << 20);
}
