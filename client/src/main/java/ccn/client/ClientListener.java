package ccn.client;

/**
 * News that needs no answer. Calls come one at a time and in order, but not in step with a {@link Transmitter}'s. Up
 * to 65,536 wait for a slow listener; more are dropped.
 */
public interface ClientListener {
    /** A coordinator accepted this client. Its band plan follows. */
    default void connected(String address) {}

    /** A connection was lost, or an attempt failed. The client tries again by itself. */
    default void disconnected(String address, String reason) {}

    /** Comes after each connection, and whenever the plan changes. */
    default void bandPlan(BandPlan plan) {}

    /** The request has no grant. It still stands, unless {@link #ended} follows. */
    default void refused(Radio radio, Refusal refusal) {}

    /** The radio has no request any more, and will not ask again by itself. */
    default void ended(Radio radio, EndCause cause) {}

    /** The coordinator did not act on a message. */
    default void error(CoordinatorError error) {}
}
