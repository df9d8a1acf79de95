package ccn.coordinator.internal.core;

import ccn.coordinator.internal.model.Ask;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Demand;
import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.model.Release;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** What radios say about themselves: they come and go, ask and withdraw, and answer what they are told. */
final class Requests {
    /** How long a band is not offered to a radio that refused a grant in it. */
    private static final long SHUN_NANOS = 30_000_000_000L;

    private final Spectrum spectrum;
    private final Roster roster;
    private final Grants grants;
    private final OnlineDesk desk;
    private final Announcer announcer;
    private final Effects effects;

    Requests(Spectrum spectrum, Roster roster, Grants grants, OnlineDesk desk, Announcer announcer, Effects effects) {
        this.spectrum = spectrum;
        this.roster = roster;
        this.grants = grants;
        this.desk = desk;
        this.announcer = announcer;
        this.effects = effects;
    }

    /** The newest registration wins. Its radio gets a new grant only once the old holder has stopped. */
    void register(Session session, Event.Register register, Moment now) {
        String id = register.radio();
        if (roster.override(id).banned()) {
            announcer.dismiss(session, id, Message.Idle.BANNED);
            return;
        }
        Radio known = roster.find(id);
        if (known == null && roster.all().size() >= spectrum.spec().maxRadios()) {
            String why = "The zone already has its " + spectrum.spec().maxRadios() + " radios.";
            announcer.fault(session, register.sequence(), id, Message.Code.LIMIT_EXCEEDED, "register.radio_id", why);
            effects.notice(new Notice.TooManyRadios());
            return;
        }
        if (known != null && known.session == session) {
            detach(known, now);
        } else if (known != null && known.session != null) {
            expel(known, Cause.SUPERSEDED, Message.Idle.SUPERSEDED, now);
        }
        Radio radio = roster.admit(id);
        Holding held = radio.standing();
        if (held != null && !held.grant.instance().equals(session.instance)) {
            grants.revoke(radio, Cause.SUPERSEDED, now);
        } else if (held != null && held.grant.id() != register.heldGrantId()) {
            grants.revoke(radio, Cause.DISCONNECTED, now);
        }
        radio.session = session;
        session.radios.add(radio);
        Ask ask = register.ask();
        // A restored request may name a band that has since been taken out of the plan.
        boolean restored = register.heldGrantId() != 0;
        if (ask != null && acceptable(session, register.sequence(), id, "register", ask, restored)) {
            ask(radio, withoutUnknownBands(ask), now);
        } else {
            withdraw(radio, now);
        }
    }

    void setRequest(Session session, Radio radio, Event.SetRequest request, Moment now) {
        if (acceptable(session, request.sequence(), radio.id, "set_request", request.ask(), false)) {
            ask(radio, request.ask(), now);
        }
    }

    private boolean acceptable(
            Session session, long sequence, String radio, String message, Ask ask, boolean restored) {
        if (!(ask.link() instanceof Ask.Measured measured)) {
            return true;
        }
        String field = message + ".request.measured";
        if (!spectrum.spec().links().measuredAllowed()) {
            String why = "This zone does not take a radio's own figures; give a position and a power.";
            announcer.fault(session, sequence, radio, Message.Code.FORBIDDEN, field, why);
            return false;
        }
        for (String band : measured.bands().keySet()) {
            if (!restored && spectrum.band(band) == null) {
                announcer.fault(
                        session,
                        sequence,
                        radio,
                        Message.Code.INVALID_FIELD,
                        field + ".bands.band_id",
                        "The zone has no band " + band + ".");
                return false;
            }
        }
        return true;
    }

    private Ask withoutUnknownBands(Ask ask) {
        if (!(ask.link() instanceof Ask.Measured measured)) {
            return ask;
        }
        Map<String, Ask.Figures> known = new LinkedHashMap<>(measured.bands());
        known.keySet().removeIf(band -> spectrum.band(band) == null);
        return new Ask(
                ask.requestId(),
                ask.bandwidthHz(),
                new Ask.Measured(known),
                ask.tunable(),
                ask.duration(),
                ask.immediate());
    }

    private void ask(Radio radio, Ask ask, Moment now) {
        radio.shunned = null;
        Promise promised = radio.promise;
        Demand demand = spectrum.demand(radio, ask);
        long revision = radio.revision;
        boolean samePlaces = radio.demand != null && samePlaces(radio.demand, demand);
        roster.setRequest(radio, demand, now);
        if (samePlaces) {
            // The plan under way still suits it. Otherwise a radio that asks anew during every solve would never be
            // served.
            radio.revision = revision;
        }
        Holding held = radio.standing();
        if (held != null && serves(held, demand)) {
            announcer.announce(radio);
            grants.resume(held);
            return;
        }
        grants.revoke(radio, Cause.REQUEST_CHANGED, now);
        if (roster.paused(radio.id, now)) {
            grants.evict(radio, Cause.OPERATOR, Message.Idle.OPERATOR, now);
            return;
        }
        if (ask.immediate()) {
            desk.decide(radio, demand, now);
            return;
        }
        if (held != null && held.band != null) {
            regrant(radio, demand, held.band, held.grant.segment().lowHz());
        } else if (promised != null) {
            regrant(radio, demand, promised.band(), promised.segment().lowHz());
        }
        announcer.announce(radio);
    }

    private boolean samePlaces(Demand old, Demand changed) {
        return !old.ask().immediate()
                && !changed.ask().immediate()
                && old.ask().bandwidthHz() == changed.ask().bandwidthHz()
                && old.ask().tunable().equals(changed.ask().tunable())
                && spectrum.bands().stream()
                        .allMatch(band -> old.request().mayUse(band.index)
                                == changed.request().mayUse(band.index));
    }

    /** A changed request that still fits its band need not wait for the epoch. */
    private void regrant(Radio radio, Demand demand, BandLedger band, long oldLowHz) {
        long lowHz = band.freePlace(radio, demand, oldLowHz);
        if (lowHz >= 0) {
            grants.promise(radio, demand, band, lowHz, Cause.REQUEST_CHANGED, Origin.BETWEEN_EPOCHS);
        }
    }

    /** Whether the grant is exactly what the ledger would count for this request. */
    private static boolean serves(Holding holding, Demand demand) {
        BandLedger band = holding.band;
        return band != null
                && demand.request().mayUse(band.index)
                && demand.ask().bandwidthHz() == holding.grant.segment().widthHz()
                && demand.canTune(holding.grant.segment())
                && demand.request().emission(band.index).equals(holding.grant.emission());
    }

    /** Works a request out again under a new config. Its grant stands if that changes nothing for it. */
    void reassess(Radio radio, Moment now) {
        radio.revision++;
        radio.shunned = null;
        boolean promised = radio.promise != null;
        roster.breakPromise(radio);
        Holding held = radio.standing();
        Demand old = radio.demand;
        if (old == null) {
            if (held != null && held.band == null) {
                grants.revoke(radio, Cause.RECONFIGURED, now);
            }
        } else if (old.ask().link() instanceof Ask.Measured
                && !spectrum.spec().links().measuredAllowed()) {
            end(radio, Cause.RECONFIGURED, now);
        } else {
            Demand demand = spectrum.demand(radio, old.ask());
            radio.demand = demand;
            if (held != null ? !serves(held, demand) : promised && radio.immediate()) {
                grants.evict(radio, Cause.RECONFIGURED, Message.Idle.OPERATOR, now);
            }
        }
    }

    void withdraw(Radio radio, Moment now) {
        roster.clearRequest(radio);
        grants.revoke(radio, Cause.WITHDRAWN, now);
        announcer.announce(radio);
    }

    void endExpired(Moment now) {
        for (Radio radio = roster.nextEnded(now); radio != null; radio = roster.nextEnded(now)) {
            end(radio, Cause.ENDED, now);
        }
    }

    private void end(Radio radio, Cause cause, Moment now) {
        grants.evict(radio, cause, Message.Idle.ENDED, now);
        roster.clearRequest(radio);
    }

    /** Needs no registration: a radio that was superseded or banned may still confirm. */
    void leave(Session session, String id, Moment now) {
        Radio radio = roster.find(id);
        if (radio == null) {
            return;
        }
        if (radio.holding != null && radio.holding.grant.instance().equals(session.instance)) {
            grants.revoke(radio, Cause.LEFT, now);
            if (radio.holding != null) {
                grants.release(radio.holding, Release.CONFIRMED, now);
            }
        }
        if (radio.session == session) {
            detach(radio, now);
        }
    }

    void acknowledge(Session session, Event.Ack ack, Moment now) {
        Radio radio = roster.find(ack.radio());
        Holding holding = radio == null ? null : radio.holding;
        if (holding == null || !holding.grant.instance().equals(session.instance)) {
            return;
        }
        boolean current = ack.version() >= holding.version && ack.version() < announcer.nextVersion();
        if (holding.phase == Holding.Phase.LIVE && current && ack.outcome() != Event.Ack.Outcome.APPLIED) {
            // Not released yet: a later state with the same grant may be on its way to the radio.
            if (ack.outcome() == Event.Ack.Outcome.REFUSED) {
                shun(holding, now);
            }
            grants.evict(
                    holding.radio,
                    Cause.REFUSED,
                    holding.radio.immediate() ? Message.Idle.ENDED : Message.Idle.PENDING,
                    now);
        } else if (holding.phase == Holding.Phase.REVOKED && current && ack.outcome() != Event.Ack.Outcome.STUCK) {
            grants.release(holding, Release.CONFIRMED, now);
        }
        if (ack.outcome() != Event.Ack.Outcome.STUCK) {
            holding.stuckOn = null;
        } else if (holding.phase == Holding.Phase.REVOKED || holding.phase == Holding.Phase.ADRIFT) {
            if (holding.stuckOn == null) {
                effects.notice(new Notice.Stuck(ack.radio()));
            }
            holding.stuckOn = session;
        }
    }

    private void shun(Holding holding, Moment now) {
        Radio radio = holding.radio;
        if (radio.demand != null && holding.band != null) {
            BitSet shunned = radio.shunned == null ? new BitSet() : radio.shunned;
            shunned.set(holding.band.index);
            radio.shunned = shunned;
            radio.shunnedUntilNanos = now.nanos() + SHUN_NANOS;
            radio.demand = spectrum.demand(radio, radio.demand.ask());
        }
    }

    /** Takes a radio off its connection, revokes its grant and tells that connection why. */
    void expel(Radio radio, Cause cause, Message.Idle why, Moment now) {
        Session session = radio.session;
        grants.revoke(radio, cause, now);
        if (session != null) {
            announcer.dismiss(session, radio.id, why);
            detach(radio, now);
        }
    }

    void detach(Radio radio, Moment now) {
        Session session = Objects.requireNonNull(radio.session);
        grants.cutAdrift(radio, session, now);
        session.radios.remove(radio);
        radio.session = null;
        roster.clearRequest(radio);
        roster.forgetIfGone(radio, now);
    }
}
