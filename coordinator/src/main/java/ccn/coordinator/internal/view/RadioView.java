package ccn.coordinator.internal.view;

import ccn.coordinator.internal.model.Ask;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A radio at one moment.
 *
 * @param grant what it may be transmitting on, unless the state is {@code GRANTING}
 * @param cause why that grant was made or revoked, or else why its last one was revoked
 * @param refusal why its request has no grant, once that has been decided
 * @param averageBps its decayed history of service
 */
public record RadioView(
        String id,
        State state,
        boolean connected,
        @Nullable Ask ask,
        @Nullable Grant grant,
        @Nullable Cause cause,
        @Nullable Refusal refusal,
        double weight,
        double averageBps,
        long waitingMicros) {
    /** What the radio is doing, as far as the coordinator knows. */
    public enum State {
        /** No request. */
        IDLE,
        /** Its request has not been decided yet. */
        PENDING,
        REFUSED,
        /** Its grant is being written down. */
        GRANTING,
        GRANTED,
        /** It holds a grant that is not being renewed. */
        UNREACHABLE,
        /** Its grant is revoked, and it has not confirmed. */
        STOPPING,
        /** It said that it failed to stop. */
        STUCK,
        BANNED
    }
}
