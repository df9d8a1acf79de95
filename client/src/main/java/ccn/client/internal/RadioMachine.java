package ccn.client.internal;

import ccn.client.EndCause;
import ccn.client.StopCause;
import ccn.v1.ErrorCode;
import ccn.v1.Grant;
import ccn.v1.IdleCause;
import ccn.v1.Leave;
import ccn.v1.RadioMessage;
import ccn.v1.RadioState;
import ccn.v1.Register;
import ccn.v1.Request;
import ccn.v1.SetRequest;
import ccn.v1.Withdraw;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One radio's decisions. Events only record what the application wants and what the coordinator allows; {@link
 * #reconcile} then steers the transmitter and says whatever has become true. So no order of events is a special case.
 */
final class RadioMachine {
    /** A stop that takes this long is reported stuck, so that its segment is kept beyond the lease. */
    private static final long OVERDUE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private static final long RESEND_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final long UNKNOWN_REQUEST = -1;

    private final String id;
    private final String token;
    private final ClientEffects effects;
    private final TransmitterControl transmitter;
    private final Acknowledger acknowledger;

    // What the application wants.
    private @Nullable StandingRequest wanted;
    private boolean mustFallSilent;
    private boolean settlementOwed;
    private boolean leaving;

    // What the coordinator allows.
    private @Nullable Grant granted;
    private @Nullable Lease cover;
    private StopCause grantLostTo = StopCause.REVOKED;
    private boolean dismissed;

    // What the coordinator has been told on this connection. A sequence of 0 means not sent.
    private long registerSequence;
    private long requestSequence;
    private long toldRequestId;
    private long holdBackUntilNanos = Long.MIN_VALUE;

    RadioMachine(String id, String token, ClientEffects effects) {
        this.id = id;
        this.token = token;
        this.effects = effects;
        this.transmitter = new TransmitterControl(id, effects);
        this.acknowledger = new Acknowledger(id);
    }

    String id() {
        return id;
    }

    TransmitterControl transmitter() {
        return transmitter;
    }

    boolean isRegistered() {
        return registerSequence != 0;
    }

    boolean isCoveredBy(Lease lease) {
        return granted != null && lease.equals(cover);
    }

    boolean hasLeft() {
        return leaving && transmitter.isSilent();
    }

    boolean sent(long sequence) {
        return sequence != 0 && (sequence == registerSequence || sequence == requestSequence);
    }

    void request(Request request, long nowNanos) {
        if (leaving) {
            return;
        }
        wanted = new StandingRequest(request, wanted, nowNanos);
        dismissed = false;
        settlementOwed = true;
        if (!wanted.keepsTerms()) {
            dropGrant(StopCause.ASKED);
            mustFallSilent = true;
        }
    }

    void withdraw() {
        wanted = null;
        dropGrant(StopCause.ASKED);
        mustFallSilent = true;
        settlementOwed = true;
    }

    void leave() {
        withdraw();
        leaving = true;
    }

    void connectionLost() {
        acknowledger.connectionLost();
        registerSequence = 0;
        requestSequence = 0;
        holdBackUntilNanos = Long.MIN_VALUE;
    }

    void startFailed(String reason, long nowNanos) {
        Grant failed = transmitter.tuned();
        if (transmitter.startFailed(nowNanos)) {
            acknowledger.refuse(failed, reason);
            if (TransmitterControl.same(failed, granted)) {
                dropGrant(StopCause.START_FAILED);
            }
        }
    }

    void received(RadioState state, Lease lease) {
        acknowledger.received(state);
        Grant grant = state.hasGrant() ? state.getGrant() : null;
        if (grant != null
                && wanted != null
                && wanted.mayUseGrantFor(state.getRequestId())
                && !acknowledger.hasRefused(grant)) {
            granted = grant;
            cover = lease;
            grantLostTo = StopCause.REVOKED;
        } else {
            dropGrant(StopCause.REVOKED);
        }
        switch (state.getIdle().getCause()) {
            case IDLE_CAUSE_SUPERSEDED -> dismiss(EndCause.SUPERSEDED);
            case IDLE_CAUSE_BANNED -> dismiss(EndCause.BANNED);
            default -> followRequest(state, grant);
        }
    }

    /** Works out from a state whether the standing request is over. */
    private void followRequest(RadioState state, @Nullable Grant grant) {
        StandingRequest request = wanted;
        // A state that names no request is about this one only if the coordinator is known to have had it.
        if (request == null
                || !(state.getRequestId() == request.id() || (state.getRequestId() == 0 && request.wasAnswered()))) {
            return;
        }
        if (state.hasRefusal()) {
            effects.refused(id, state.getRefusal());
        }
        IdleCause cause = state.getIdle().getCause();
        boolean revoked = cause == IdleCause.IDLE_CAUSE_PRIMARY || cause == IdleCause.IDLE_CAUSE_OPERATOR;
        if (cause == IdleCause.IDLE_CAUSE_ENDED) {
            toldRequestId = 0;
            end(request.asMade().getDurationMs() > 0 ? EndCause.DURATION_OVER : EndCause.REVOKED);
        } else if (request.isSpentWithout(grant) || (request.isImmediate() && revoked)) {
            end(EndCause.REVOKED);
        } else if (state.getRefusal().getFinal()) {
            toldRequestId = 0;
            end(EndCause.REFUSED);
        } else {
            request.noteAnswer(grant);
        }
    }

    void received(ccn.v1.Error error, long nowNanos) {
        ErrorCode code = error.getCode();
        boolean passing = code == ErrorCode.ERROR_CODE_LIMIT_EXCEEDED || code == ErrorCode.ERROR_CODE_UNAVAILABLE;
        if (!isRegistered() || error.getSequence() < registerSequence) {
            return;
        }
        if (error.getSequence() == registerSequence) {
            registerSequence = 0;
            if (error.getField().startsWith("register.request")) {
                endIfStillWanted();
            } else if (passing) {
                holdBackUntilNanos = nowNanos + RESEND_NANOS;
            } else {
                dismiss(EndCause.REJECTED);
            }
        } else if (code == ErrorCode.ERROR_CODE_UNKNOWN_RADIO) {
            registerSequence = 0;
            holdBackUntilNanos = nowNanos + RESEND_NANOS;
        } else if (error.getSequence() == requestSequence) {
            if (passing) {
                holdBackUntilNanos = nowNanos + RESEND_NANOS;
            } else {
                endIfStillWanted();
            }
            toldRequestId = passing || toldRequestId != 0 ? UNKNOWN_REQUEST : 0;
        }
    }

    /** Ends the request that was in the message at fault, unless the application has replaced it since. */
    private void endIfStillWanted() {
        boolean replaced = requestSequence != 0 && registerSequence == 0;
        if (wanted != null && wanted.id() == toldRequestId && !replaced) {
            end(EndCause.REJECTED);
        }
    }

    private void dismiss(EndCause cause) {
        registerSequence = 0;
        if (!dismissed) {
            dismissed = true;
            end(cause);
        }
    }

    private void end(EndCause cause) {
        wanted = null;
        dropGrant(StopCause.REVOKED);
        mustFallSilent = true;
        effects.ended(id, cause);
    }

    private void dropGrant(StopCause cause) {
        if (granted != null) {
            granted = null;
            grantLostTo = cause;
        }
    }

    /**
     * Brings the transmitter and the coordinator up to date, as far as is possible now.
     *
     * @param connection null unless one has been welcomed
     * @return when to reconcile again if nothing happens
     */
    long reconcile(@Nullable Connection connection, long nowNanos) {
        endIfLost(connection, nowNanos);
        Lease lease = cover;
        Grant allowed = lease != null && lease.covers(nowNanos) ? granted : null;
        transmitter.stopUnlessOn(
                allowed, granted != null && allowed == null ? StopCause.LEASE_ENDED : grantLostTo, nowNanos);
        mustFallSilent &= !transmitter.isSilent();
        if (settlementOwed && !mustFallSilent) {
            settlementOwed = false;
            effects.settled(id);
        }
        if (transmitter.isSilent() && allowed != null && lease != null && wanted != null) {
            transmitter.start(allowed, wanted.asMade(), lease.endNanos());
        }
        long wakeNanos = transmitter.retryNanos();
        if (connection != null) {
            wakeNanos = Math.min(wakeNanos, acknowledge(connection, allowed, nowNanos));
            wakeNanos = Math.min(wakeNanos, tell(connection, nowNanos));
        }
        return wakeNanos;
    }

    /** Ends a request that must not be restored. While the coordinator has a request, it is the one to end it. */
    private void endIfLost(@Nullable Connection connection, long nowNanos) {
        if (wanted == null) {
            return;
        }
        boolean grantLost = granted == null || (cover != null && cover.isOverForGood(nowNanos));
        boolean withCoordinator = connection != null && isRegistered() && toldRequestId == wanted.id();
        if (grantLost && wanted.isSpentWithout(null)) {
            end(EndCause.REVOKED);
        } else if (!withCoordinator && wanted.hasExpired(nowNanos)) {
            end(EndCause.DURATION_OVER);
        }
    }

    private long acknowledge(Connection connection, @Nullable Grant allowed, long nowNanos) {
        if (allowed == null ? transmitter.isSilent() : transmitter.isOnAirWith(allowed)) {
            acknowledger.done(connection);
            return ClientMachine.NEVER;
        }
        long sinceNanos = transmitter.unwantedSinceNanos();
        String failure = transmitter.stopFailure();
        if (failure != null) {
            acknowledger.stuck(connection, failure);
        } else if (sinceNanos != ClientMachine.NEVER) {
            if (nowNanos < sinceNanos + OVERDUE_NANOS) {
                return sinceNanos + OVERDUE_NANOS;
            }
            acknowledger.stuck(connection, "the transmitter has not stopped yet");
        }
        return ClientMachine.NEVER;
    }

    private long tell(Connection connection, long nowNanos) {
        if (hasLeft()) {
            if (isRegistered()) {
                connection.send(
                        RadioMessage.newBuilder().setLeave(Leave.newBuilder().setRadioId(id)));
            }
        } else if (nowNanos < holdBackUntilNanos) {
            return holdBackUntilNanos;
        } else if (!isRegistered()) {
            if (!dismissed && !acknowledger.isOwed()) {
                register(connection, nowNanos);
            }
        } else if (!mustFallSilent && toldRequestId != (wanted == null ? 0 : wanted.id())) {
            RadioMessage.Builder message = RadioMessage.newBuilder();
            if (wanted == null) {
                message.setWithdraw(Withdraw.newBuilder().setRadioId(id));
            } else {
                message.setSetRequest(SetRequest.newBuilder().setRadioId(id).setRequest(wanted.remaining(nowNanos)));
            }
            toldRequestId = wanted == null ? 0 : wanted.id();
            requestSequence = connection.send(message);
        }
        return ClientMachine.NEVER;
    }

    private void register(Connection connection, long nowNanos) {
        // To leave a grant unnamed is to give it up, so name the one that may be on the air and drop any other.
        Grant held = transmitter.isSilent() ? granted : transmitter.tuned();
        if (!TransmitterControl.same(held, granted)) {
            dropGrant(StopCause.REVOKED);
        }
        Register.Builder register = Register.newBuilder()
                .setRadioId(id)
                .setToken(token)
                .setHeldGrantId(held == null ? 0 : held.getGrantId());
        toldRequestId = 0;
        if (wanted != null && !mustFallSilent) {
            register.setRequest(wanted.remaining(nowNanos));
            toldRequestId = wanted.id();
        }
        requestSequence = 0;
        registerSequence = connection.send(RadioMessage.newBuilder().setRegister(register));
    }
}
