package ccn.client.internal;

import ccn.client.EndCause;
import ccn.client.StopCause;
import ccn.v1.BandPlan;
import ccn.v1.Grant;
import ccn.v1.RadioMessage;
import ccn.v1.Refusal;
import ccn.v1.Request;

/**
 * What a {@link ClientMachine} asks of the world. None of these may call back into the machine, except that a start
 * or a stop may report its outcome before it returns.
 */
public interface ClientEffects {
    /** Answer with {@code connected} or {@code disconnected}, or not at all. Connections count from 1. */
    void connect(long connection, Address address);

    void send(long connection, RadioMessage message);

    /** Send what is queued, and close. Comes once for each connection, before the next is begun. */
    void disconnect(long connection);

    /**
     * Answer with {@code started}, {@code startFailed} or {@code startSkipped}.
     *
     * @param request the radio's latest, which has the terms that the grant was made for
     * @param notAfterNanos skip the start if it cannot begin before this time
     */
    void startTransmitter(String radioId, Grant grant, Request request, long notAfterNanos);

    /** Answer with {@code stopped} or {@code stopFailed}. */
    void stopTransmitter(String radioId, StopCause cause);

    /** The start under way is no longer wanted. It must still be answered. */
    default void abortStart(String radioId) {}

    /** Nothing is on the air under terms older than the latest request or withdrawal. */
    default void settled(String radioId) {}

    /** The radio is silent and forgotten. */
    default void left(String radioId) {}

    /** Every radio has left after {@code close}, and the machine will ask for nothing more. */
    default void closed() {}

    default void welcomed(Address address) {}

    default void connectionLost(Address address, String reason) {}

    default void bandPlan(BandPlan plan) {}

    default void refused(String radioId, Refusal refusal) {}

    default void ended(String radioId, EndCause cause) {}

    default void error(ccn.v1.Error error) {}
}
