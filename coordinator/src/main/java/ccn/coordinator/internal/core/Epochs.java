package ccn.coordinator.internal.core;

import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Demand;
import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.plan.Plan;
import ccn.coordinator.internal.view.EpochView;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Closes epochs, and puts their plans into effect as far as they still hold when they come back. */
final class Epochs {
    /** After a band changes, the time that displaced radios get to confirm before they are planned for again. */
    private static final long REPLAN_DELAY_NANOS = 20_000_000;

    /** An epoch takes a moving radio's new place from it, so an extra one leaves the last plan's moves this long. */
    private static final long MOVING_NANOS = 150_000_000;

    private static final Refusal NOT_READY = Refusal.of(Refusal.Reason.NOT_READY, "");

    private final Spectrum spectrum;
    private final Roster roster;
    private final Tenure tenure;
    private final Grants grants;
    private final OnlineDesk desk;
    private final Announcer announcer;
    private final Effects effects;
    private long number;
    private long dueAtNanos;
    /** When an epoch was due that had to wait for the plan before it. */
    private long overdueAtNanos = Long.MAX_VALUE;

    private long extraAtNanos = Long.MAX_VALUE;
    private long movedByNanos = Long.MIN_VALUE;
    private boolean replan;
    /** An epoch was passed over because the zone could not grant. */
    private boolean heldBack;

    private long lastClosedUnixMicros;
    private @Nullable Census solving;

    Epochs(
            Spectrum spectrum,
            Roster roster,
            Tenure tenure,
            Grants grants,
            OnlineDesk desk,
            Announcer announcer,
            Effects effects) {
        this.spectrum = spectrum;
        this.roster = roster;
        this.tenure = tenure;
        this.grants = grants;
        this.desk = desk;
        this.announcer = announcer;
        this.effects = effects;
    }

    void begin(Moment now) {
        dueAtNanos = now.nanos() + spectrum.spec().timers().epoch().toNanos();
        lastClosedUnixMicros = now.unixMicros();
    }

    /** Asks for an extra epoch, beside the regular ones. */
    void replanSoon() {
        replan = true;
    }

    void tick(Moment now) {
        if (replan || (heldBack && tenure.obstacle(now) == null)) {
            replan = false;
            heldBack = false;
            extraAtNanos = Math.min(extraAtNanos, now.nanos() + REPLAN_DELAY_NANOS);
        }
        long epochNanos = spectrum.spec().timers().epoch().toNanos();
        // A reload may have shortened the epoch.
        dueAtNanos = Math.min(dueAtNanos, now.nanos() + epochNanos);
        if (now.nanos() >= dueAtNanos) {
            long dueNanos = now.nanos() - (now.nanos() - dueAtNanos) % epochNanos;
            dueAtNanos = dueNanos + epochNanos;
            if (solving == null) {
                close(dueNanos, now);
            } else {
                overdueAtNanos = Math.min(overdueAtNanos, dueNanos);
                if (dueNanos - solving.dueNanos >= epochNanos) {
                    effects.notice(new Notice.Overrun());
                }
            }
        } else if (solving == null) {
            long dueNanos = Math.min(overdueAtNanos, Math.max(extraAtNanos, movedByNanos));
            if (now.nanos() >= dueNanos) {
                close(dueNanos, now);
            }
        }
    }

    private void close(long dueNanos, Moment now) {
        extraAtNanos = Long.MAX_VALUE;
        overdueAtNanos = Long.MAX_VALUE;
        heldBack = tenure.obstacle(now) != null;
        if (heldBack) {
            for (Radio radio : roster.all()) {
                if (radio.demand != null && radio.standing() == null && radio.promise == null) {
                    refuse(radio, NOT_READY, Origin.BETWEEN_EPOCHS, now);
                }
            }
            return;
        }
        // Latency is measured from when the epoch was due, so that a stall is not hidden.
        Origin origin = new Origin(++number, now.unixMicros() - (now.nanos() - dueNanos) / 1000);
        Census census = new Census(origin, dueNanos, spectrum, roster);
        for (Radio radio : roster.all()) {
            tidy(radio, now);
            census.count(radio, now);
        }
        lastClosedUnixMicros = now.unixMicros();
        solving = census;
        effects.plan(census.snapshot(desk.forecast(now), now));
    }

    /** Brings a radio up to date for the count: what the last plan could not give it is decided afresh. */
    private void tidy(Radio radio, Moment now) {
        Promise promise = radio.promise;
        Demand demand = radio.demand;
        if (promise != null && demand != null && (radio.holding == null || promise.cause() == Cause.MOVED)) {
            roster.breakPromise(radio);
            if (radio.immediate()) {
                desk.giveUp(radio, demand);
            }
        }
        if (radio.shunned != null && radio.demand != null && now.nanos() >= radio.shunnedUntilNanos) {
            radio.shunned = null;
            radio.demand = spectrum.demand(radio, radio.demand.ask());
        }
        // Whatever it has now, it has had since about the last plan; but it has not waited since before it asked.
        double rateBps = radio.grantedBps();
        boolean waiting = radio.demand != null && radio.standing() == null && radio.promise == null;
        boolean unchanged = rateBps == radio.service.rateBps();
        roster.serve(radio, rateBps, waiting, unchanged ? now.unixMicros() : lastClosedUnixMicros);
    }

    /** Returns how the epoch went, or null if its plan failed or can no longer be used. */
    @Nullable
    EpochView install(@Nullable Plan plan, Moment now) {
        Census census = solving;
        solving = null;
        if (plan == null || census == null || !census.spec.equals(spectrum.spec()) || tenure.obstacle(now) != null) {
            return null;
        }
        desk.adopt(plan.tariff());
        int placed = census.fixedGrants;
        int moves = 0;
        double plannedBps = census.fixedBps;
        for (int i = 0; i < census.radios.size(); i++) {
            Radio radio = census.radios.get(i);
            boolean current = radio.revision == census.revisions[i];
            if (plan.decisions().get(i) instanceof Plan.Place place) {
                placed++;
                plannedBps += plan.instance().requests().get(i).throughputBps(place.band());
                moves += current && place(radio, place, census.origin, now) ? 1 : 0;
            } else if (current) {
                refuse(radio, ((Plan.Refuse) plan.decisions().get(i)).refusal(), census.origin, now);
            }
        }
        movedByNanos = moves > 0 ? now.nanos() + MOVING_NANOS : Long.MIN_VALUE;
        return new EpochView(
                census.origin.epoch(),
                census.origin.closedUnixMicros(),
                census.radios.size() + census.fixedGrants,
                placed,
                moves,
                plannedBps,
                Math.max(plannedBps, plan.upperBoundBps() + census.fixedBps),
                plan.gap(),
                plan.solveNanos(),
                now.nanos() - census.dueNanos,
                plan.fairness());
    }

    /** Returns whether that moved a standing grant. */
    private boolean place(Radio radio, Plan.Place place, Origin origin, Moment now) {
        BandLedger band = spectrum.bands().get(place.band());
        Holding held = radio.standing();
        if (!band.rule.open()
                || (held != null && held.band == band && held.grant.segment().lowHz() == place.lowHz())) {
            return false;
        }
        Demand demand = Objects.requireNonNull(radio.demand);
        grants.promise(radio, demand, band, place.lowHz(), held == null ? Cause.PLANNED : Cause.MOVED, origin);
        if (held != null) {
            grants.revoke(radio, Cause.MOVED, now);
            announcer.announce(radio);
        }
        return held != null;
    }

    /** A radio that is refused for the same reason as before is not told again. */
    private void refuse(Radio radio, Refusal refusal, Origin origin, Moment now) {
        boolean news = radio.refusal == null || radio.refusal.reason() != refusal.reason() || radio.standing() != null;
        radio.refusal = refusal;
        grants.revoke(radio, Cause.OUTBID, now);
        if (news) {
            announcer.announce(radio, origin);
        }
    }
}
