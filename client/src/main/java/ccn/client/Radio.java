package ccn.client;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/** One radio of a {@link CcnClient}. Once it has been told to leave, its requests fail and its reports are dropped. */
public interface Radio {
    String id();

    /**
     * Makes or replaces the radio's one request. If the width, position, power, interference or tunable ranges change,
     * the transmitter is stopped first, and starts again only on a grant for the new request. A change of anything
     * else leaves it on the air.
     *
     * @return completes once nothing is on the air under other terms: only then may the radio really move or raise
     *     its power. The grant may follow at once, so a radio that needs time to move should withdraw, move, then ask.
     * @throws IllegalArgumentException if the request takes more than 60 KiB on the wire
     */
    CompletableFuture<Void> request(Request request);

    /** Stops the transmitter and ends the request. Completes once the transmitter has stopped. */
    CompletableFuture<Void> withdraw();

    /** Sends what the radio sensed just now. It is dropped if it cannot go at once, since a late report misleads. */
    void report(List<Observation> observations);

    /** Stops the transmitter and takes the radio off the client. Completes once the transmitter has stopped. */
    CompletableFuture<Void> leave();
}
