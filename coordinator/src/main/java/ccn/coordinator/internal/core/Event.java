package ccn.coordinator.internal.core;

import ccn.coordinator.internal.model.Ask;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.plan.Plan;
import ccn.coordinator.internal.sensing.Reading;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What can happen to a zone. A connection's events come in order, from its hello to its close. */
public sealed interface Event {
    /** An event of one connection. Its number is unique within the process. */
    sealed interface FromConnection extends Event {
        long connection();
    }

    /**
     * An authenticated hello.
     *
     * @param instance the identity and the hello's instance number as one string; random if that number was 0
     */
    record Hello(long connection, String instance, long attempt, boolean watchEpochs) implements Event {}

    /** Asks for a renewal. */
    record Heartbeat(long connection, long sequence) implements FromConnection {}

    /** The connection's identity is known to be allowed this radio. */
    record Register(
            long connection,
            long sequence,
            String radio,
            @Nullable Ask ask,
            long heldGrantId) implements FromConnection {}

    /** Makes or replaces the radio's request. */
    record SetRequest(long connection, long sequence, String radio, Ask ask) implements FromConnection {}

    /** Ends the radio's request. */
    record Withdraw(long connection, long sequence, String radio) implements FromConnection {}

    /** The radio has stopped, and goes. */
    record Leave(long connection, long sequence, String radio) implements FromConnection {}

    /** Answers a state. */
    record Ack(long connection, String radio, long version, Outcome outcome) implements FromConnection {
        /** See the protocol's AckOutcome. */
        public enum Outcome {
            APPLIED,
            REFUSED,
            STUCK
        }
    }

    /** What a radio sensed. */
    record Report(long connection, long sequence, String radio, List<Observation> observations)
            implements FromConnection {}

    /** Part of a report. The range is null if the sensor can tell a primary from the zone's own radios. */
    record Observation(String band, @Nullable Span range, Reading reading) {}

    /** The socket is gone, which confirms nothing. */
    record Closed(long connection) implements FromConnection {}

    /** The batch in flight is durable. */
    record Written(long batch) implements Event {}

    /** The batch in flight may or may not be durable. The zone offers it again. */
    record WriteFailed(long batch, String reason) implements Event {}

    /** The answer to {@link Effects#plan}; null if planning failed. */
    record Planned(@Nullable Plan plan) implements Event {}

    /** No other coordinator can take the zone before this time. After it, the zone extends no lease. */
    record OwnedUntil(long nanos) implements Event {}

    /** An authorised operator acts. The ticket comes back in {@link Effects#answer}. */
    record Operate(long ticket, String operator, Action action) implements Event {}
}
