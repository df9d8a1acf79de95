package ccn.coordinator.internal.core;

/**
 * Tells radios their state. A state goes out at once and is never held back to be merged: a renewal that overtook a
 * revocation would extend the revoked grant.
 */
final class Announcer {
    private final Effects effects;
    private long nextVersion = 1;

    Announcer(Effects effects) {
        this.effects = effects;
    }

    /** Every state from now on has at least this version. */
    long nextVersion() {
        return nextVersion;
    }

    void announce(Radio radio) {
        announce(radio, Origin.BETWEEN_EPOCHS);
    }

    void announce(Radio radio, Origin origin) {
        Holding holding = radio.holding;
        // Any state would either renew a grant that is adrift or end it, and neither has been decided.
        if (radio.session == null || (holding != null && holding.phase == Holding.Phase.ADRIFT)) {
            return;
        }
        Message.Outcome outcome = radio.idle;
        if (holding != null && holding.phase == Holding.Phase.LIVE) {
            outcome = new Message.Granted(holding.grant, radio.grantedBps());
        } else if (radio.refusal != null) {
            outcome = new Message.Refused(radio.refusal, radio.immediate());
            effects.notice(new Notice.Refused(radio.refusal.reason()));
        }
        long requestId = radio.demand == null ? 0 : radio.demand.ask().requestId();
        effects.send(
                radio.session.connection,
                new Message.State(
                        radio.id, nextVersion++, requestId, outcome, origin.epoch(), origin.closedUnixMicros()));
    }

    /** Tells a connection that a radio is not, or no longer, its own. */
    void dismiss(Session session, String radio, Message.Idle why) {
        effects.send(session.connection, new Message.State(radio, nextVersion++, 0, why, 0, 0));
    }

    void fault(Session session, long sequence, String radio, Message.Code code, String field, String message) {
        effects.send(session.connection, new Message.Fault(code, field, message, sequence, radio, false));
    }
}
