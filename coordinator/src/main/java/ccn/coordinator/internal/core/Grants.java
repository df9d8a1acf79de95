package ccn.coordinator.internal.core;

import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.journal.ZoneImage;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Demand;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.model.Release;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * The life of a grant: promised, written, sent, revoked, released.
 *
 * <p>Break before make: a promise becomes a grant only when its band's ledger admits it beside everything that may
 * still be on the air, and a grant leaves the ledger only when its holder confirms or its leases have run out.
 */
final class Grants {
    private static final int SERIAL_BITS = 40;

    private record Deadline(long nanos, Holding holding) {}

    private final Spectrum spectrum;
    private final Roster roster;
    private final Tenure tenure;
    private final Journal journal;
    private final Announcer announcer;
    private final Effects effects;
    private final PriorityQueue<Deadline> deadlines = new PriorityQueue<>(Comparator.comparingLong(Deadline::nanos));
    /** The bands where a promise may have become possible. */
    private final Set<BandLedger> stirred = new LinkedHashSet<>();

    private long serial;

    Grants(Spectrum spectrum, Roster roster, Tenure tenure, Journal journal, Announcer announcer, Effects effects) {
        this.spectrum = spectrum;
        this.roster = roster;
        this.tenure = tenure;
        this.journal = journal;
        this.announcer = announcer;
        this.effects = effects;
    }

    /** Takes over the grants of earlier terms, as if each had been renewed just now. */
    void inherit(ZoneImage image, Moment now) {
        List<Holding> holdings = new ArrayList<>();
        for (Grant grant : image.grants()) {
            Cause revocation = image.revocation(grant);
            Radio radio = roster.admit(grant.radio());
            Holding holding = revocation == null
                    ? new Holding(
                            grant, radio, Holding.Phase.ADRIFT, grant.epoch() == 0 ? Cause.IMMEDIATE : Cause.PLANNED)
                    : new Holding(grant, radio, Holding.Phase.REVOKED, revocation);
            holding.revokedAtNanos = now.nanos();
            radio.holding = holding;
            radio.cause = revocation;
            holdUntil(holding, tenure.inheritedSilentAtNanos);
            holdings.add(holding);
        }
        spectrum.adopt(spectrum.spec(), holdings).forEach(stray -> revoke(stray.radio, Cause.RECONFIGURED, now));
    }

    void promise(Radio radio, Demand demand, BandLedger band, long lowHz, Cause cause, Origin origin) {
        roster.breakPromise(radio);
        radio.promise =
                new Promise(band, demand.segmentAt(lowHz), demand.request().emission(band.index), cause, origin);
        radio.refusal = null;
        radio.idle = cause == Cause.MOVED ? Message.Idle.MOVING : Message.Idle.PENDING;
        band.promised.add(radio);
        stirred.add(band);
    }

    /** Turns into grants the promises that have become safe. */
    void keepPromises(Moment now) {
        if (stirred.isEmpty() || tenure.obstacle(now) != null) {
            return;
        }
        for (BandLedger band : stirred) {
            if (!band.promised.isEmpty() && !spectrum.touchedByStray(band)) {
                for (Radio radio : List.copyOf(band.promised)) {
                    Promise promise = Objects.requireNonNull(radio.promise);
                    if (radio.holding == null && band.admits(promise.segment(), promise.emission())) {
                        grant(radio, promise, now);
                    }
                }
            }
        }
        stirred.clear();
    }

    private void grant(Radio radio, Promise promise, Moment now) {
        BandLedger band = promise.band();
        Grant grant = new Grant(
                tenure.term << SERIAL_BITS | ++serial,
                radio.id,
                Objects.requireNonNull(radio.session).instance,
                band.spec.id(),
                promise.segment(),
                promise.emission(),
                Objects.requireNonNull(radio.demand).request().throughputBps(band.index),
                promise.origin().epoch());
        Holding holding = new Holding(grant, radio, Holding.Phase.WRITING, promise.cause());
        roster.breakPromise(radio);
        radio.holding = holding;
        radio.cause = promise.cause();
        band.add(holding);
        journal.add(new Entry.Granted(now.unixMicros(), grant, promise.cause()), durable -> {
            if (holding.phase == Holding.Phase.WRITING) {
                effects.notice(new Notice.Granted(promise.cause()));
                send(holding, promise.origin());
            }
        });
    }

    /** Renews an adrift grant whose holder is back, unless its band is still in doubt. */
    void resume(Holding holding) {
        BandLedger band = holding.band;
        if (holding.phase == Holding.Phase.ADRIFT
                && holding.radio.session != null
                && tenure.begun()
                && band != null
                && (!band.awaitingVerdict || band.withinRule())) {
            send(holding, Origin.BETWEEN_EPOCHS);
        }
    }

    private void send(Holding holding, Origin origin) {
        holding.phase = Holding.Phase.LIVE;
        holding.version = announcer.nextVersion();
        announcer.announce(holding.radio, origin);
    }

    /** The radio's connection no longer speaks for it. What that connection's lease allows, it still allows. */
    void cutAdrift(Radio radio, Session session, Moment now) {
        Holding holding = radio.holding;
        if (holding != null && holding.phase == Holding.Phase.LIVE) {
            holding.phase = Holding.Phase.ADRIFT;
            holdUntil(holding, session.silentAtNanos);
        } else if (holding != null && holding.phase == Holding.Phase.WRITING) {
            revoke(radio, Cause.DISCONNECTED, now);
        }
    }

    /** Revokes the radio's standing grant, if it has one. The caller announces that before the next event. */
    void revoke(Radio radio, Cause cause, Moment now) {
        Holding holding = radio.standing();
        if (holding == null) {
            return;
        }
        Holding.Phase before = holding.phase;
        holding.phase = Holding.Phase.REVOKED;
        holding.cause = cause;
        holding.revokedAtNanos = now.nanos();
        holding.version = announcer.nextVersion();
        radio.cause = cause;
        radio.revision++;
        journal.add(new Entry.Revoked(now.unixMicros(), holding.grant, cause));
        effects.notice(new Notice.Revoked(cause));
        if (before == Holding.Phase.WRITING) {
            release(holding, Release.NEVER_SENT, now);
        } else if (before == Holding.Phase.LIVE) {
            holdUntil(holding, Objects.requireNonNull(radio.session).silentAtNanos);
        }
    }

    /** Takes a grant against the radio's will, and tells it. That is the end of an immediate request. */
    void evict(Radio radio, Cause cause, Message.Idle why, Moment now) {
        roster.breakPromise(radio);
        revoke(radio, cause, now);
        radio.refusal = null;
        radio.idle = why;
        announcer.announce(radio);
        if (radio.immediate()) {
            roster.clearRequest(radio);
        }
    }

    void release(Holding holding, Release how, Moment now) {
        Radio radio = holding.radio;
        radio.holding = null;
        spectrum.remove(holding);
        if (holding.band == null) {
            stirred.addAll(spectrum.bands());
        } else {
            holding.band.lastReleaseNanos = now.nanos();
            stirred.add(holding.band);
        }
        if (radio.promise != null) {
            stirred.add(radio.promise.band());
        }
        journal.add(new Entry.Released(now.unixMicros(), holding.grant, how));
        effects.notice(new Notice.Released(holding.cause, how, now.nanos() - holding.revokedAtNanos));
        roster.forgetIfGone(radio, now);
    }

    /** Releases the grants whose leases and guard time have run out. */
    void expire(Moment now) {
        while (!deadlines.isEmpty() && deadlines.element().nanos <= now.nanos()) {
            Holding holding = deadlines.remove().holding;
            Radio radio = holding.radio;
            if (radio.holding != holding
                    || holding.phase == Holding.Phase.LIVE
                    || holding.silentAtNanos > now.nanos()) {
                continue;
            }
            if (holding.stuckOn != null && holding.stuckOn.silentAtNanos > now.nanos()) {
                holdUntil(holding, holding.stuckOn.silentAtNanos);
                continue;
            }
            if (holding.phase == Holding.Phase.ADRIFT) {
                evict(radio, Cause.LEASE_EXPIRED, radio.immediate() ? Message.Idle.PRIMARY : radio.idle, now);
            }
            release(holding, Release.EXPIRED, now);
        }
    }

    private void holdUntil(Holding holding, long nanos) {
        holding.silentAtNanos = Math.max(holding.silentAtNanos, nanos);
        deadlines.add(new Deadline(holding.silentAtNanos, holding));
    }
}
