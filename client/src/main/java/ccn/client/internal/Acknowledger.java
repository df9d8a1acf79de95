package ccn.client.internal;

import ccn.v1.Ack;
import ccn.v1.AckOutcome;
import ccn.v1.Grant;
import ccn.v1.RadioMessage;
import ccn.v1.RadioState;
import org.jspecify.annotations.Nullable;

/** The acknowledgement that one radio owes. States that overtake a slow transmitter are answered by their latest. */
final class Acknowledger {
    private static final int MAX_REASON_CHARS = 200;

    private final String radioId;

    private boolean hasState;
    private long version;
    private @Nullable Grant offered;
    private boolean owed;
    private boolean saidStuck;
    private @Nullable Grant refused;
    private String refusalReason = "";

    Acknowledger(String radioId) {
        this.radioId = radioId;
    }

    /** Versions mean nothing on another connection. */
    void connectionLost() {
        hasState = false;
        version = 0;
        saidStuck = false;
        offered = null;
        owed = false;
    }

    void received(RadioState state) {
        // Even one without a grant, since it may take away a grant whose push was lost.
        owed = true;
        hasState = true;
        version = state.getVersion();
        offered = state.hasGrant() ? state.getGrant() : null;
        saidStuck = false;
        if (!hasRefused(offered)) {
            refused = null;
        }
    }

    /** Gives a grant up for good, even if it is pushed again before the refusal arrives. */
    void refuse(@Nullable Grant grant, String reason) {
        refused = grant;
        refusalReason = reason;
        owed |= hasRefused(offered);
    }

    boolean hasRefused(@Nullable Grant grant) {
        return TransmitterControl.same(refused, grant);
    }

    boolean isOwed() {
        return owed;
    }

    /** The transmitter has done what the latest state says. */
    void done(Connection connection) {
        if (owed || saidStuck) {
            owed = false;
            saidStuck = false;
            if (hasRefused(offered)) {
                send(connection, AckOutcome.ACK_OUTCOME_REFUSED, refusalReason);
            } else {
                send(connection, AckOutcome.ACK_OUTCOME_APPLIED, "");
            }
        }
    }

    /** Said once for each state, or with version 0 where none has come, since a dismissed radio never gets one. */
    void stuck(Connection connection, String reason) {
        if (!saidStuck) {
            saidStuck = true;
            owed = hasState;
            send(connection, AckOutcome.ACK_OUTCOME_STUCK, reason);
        }
    }

    private void send(Connection connection, AckOutcome outcome, String reason) {
        connection.send(RadioMessage.newBuilder()
                .setAck(Ack.newBuilder()
                        .setRadioId(radioId)
                        .setVersion(version)
                        .setOutcome(outcome)
                        .setReason(reason.substring(0, Math.min(reason.length(), MAX_REASON_CHARS)))));
    }
}
