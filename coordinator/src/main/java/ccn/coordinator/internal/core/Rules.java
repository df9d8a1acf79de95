package ccn.coordinator.internal.core;

import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.journal.ZoneImage;
import ccn.coordinator.internal.model.BandOverride;
import ccn.coordinator.internal.model.BandRule;
import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.sensing.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Keeps each band's rule in step with its sensors and the operator, and enforces a stricter one at once. */
final class Rules {
    private final Spectrum spectrum;
    private final Tenure tenure;
    private final Grants grants;
    private final Journal journal;
    private final Effects effects;
    private final Runnable replanSoon;
    private final Map<String, BandOverride> overrides;
    private boolean changed;

    Rules(
            Spectrum spectrum,
            Tenure tenure,
            Grants grants,
            Journal journal,
            Effects effects,
            Runnable replanSoon,
            ZoneImage image) {
        this.spectrum = spectrum;
        this.tenure = tenure;
        this.grants = grants;
        this.journal = journal;
        this.effects = effects;
        this.replanSoon = replanSoon;
        this.overrides = new HashMap<>(image.bandOverrides());
    }

    /** Gives new ledgers their first rule. Inherited grants get a lease's time for the sensors to come back. */
    void begin(boolean inherited, Moment now) {
        for (BandLedger band : spectrum.bands()) {
            band.awaitingVerdict = inherited && inDoubt(band, now);
            impose(band, rule(band, now), now);
        }
        if (!inherited) {
            replanSoon.run();
        }
    }

    void tick(Moment now) {
        spectrum.bands().forEach(band -> review(band, now));
    }

    void review(BandLedger band, Moment now) {
        BandRule rule = rule(band, now);
        // Grants that were resumed while in doubt are being renewed, so a lower limit cannot wait for the sensors.
        boolean decided = band.awaitingVerdict && (!inDoubt(band, now) || rule.limitMw() < band.rule.limitMw());
        if (decided || !rule.equals(band.rule)) {
            band.awaitingVerdict &= !decided;
            impose(band, rule, now);
            replanSoon.run();
        }
    }

    private boolean inDoubt(BandLedger band, Moment now) {
        return band.fusion != null
                && band.fusion.verdict(now.nanos()) == Verdict.UNKNOWN
                && now.nanos() < tenure.inheritedSilentAtNanos
                && !closed(band, now)
                && !override(band).primaryPresent();
    }

    private void impose(BandLedger band, BandRule rule, Moment now) {
        band.rule = rule;
        changed = true;
        journal.add(new Entry.Ruled(now.unixMicros(), band.spec.id(), band.spec.span(), band.spec.protection(), rule));
        effects.notice(new Notice.Ruled(band.spec.id(), rule));
        if (!band.awaitingVerdict) {
            Cause cause = cause(band, now);
            Message.Idle why = cause == Cause.BAND_CLOSED ? Message.Idle.OPERATOR : Message.Idle.PRIMARY;
            band.excess().forEach(holding -> grants.evict(holding.radio, cause, why, now));
        }
        band.holdings().forEach(grants::resume);
    }

    private Cause cause(BandLedger band, Moment now) {
        return switch (band.rule.access()) {
            case CLOSED -> Cause.BAND_CLOSED;
            case VACATED -> Cause.PRIMARY_PRESENT;
            case OPEN ->
                band.fusion != null && present(band, now) && override(band).limitMw() == null
                        ? Cause.PRIMARY_PRESENT
                        : Cause.LIMIT_LOWERED;
        };
    }

    private BandRule rule(BandLedger band, Moment now) {
        BandSpec.Sensing sensing = band.spec.sensing();
        boolean present = present(band, now);
        boolean vacated = present && sensing != null && sensing.vacate();
        double limitMw = limitMw(band, present && !vacated);
        if (closed(band, now)) {
            return new BandRule(BandRule.Access.CLOSED, limitMw);
        }
        return new BandRule(vacated ? BandRule.Access.VACATED : BandRule.Access.OPEN, limitMw);
    }

    private double limitMw(BandLedger band, boolean present) {
        Double set = override(band).limitMw();
        if (set != null) {
            return set;
        }
        BandSpec.Sensing sensing = band.spec.sensing();
        return present || sensing == null ? band.spec.limitMw() : sensing.absentLimitMw();
    }

    private boolean present(BandLedger band, Moment now) {
        return band.fusion == null
                || band.fusion.verdict(now.nanos()) != Verdict.FREE
                || override(band).primaryPresent();
    }

    /** A scheduled closure starts early by as long as an unreachable radio could go on. */
    private boolean closed(BandLedger band, Moment now) {
        long leadMicros = spectrum.spec().timers().silence().toNanos() / 1000;
        return override(band).closedDuring(now.unixMicros(), now.unixMicros() + leadMicros);
    }

    /** Fuses, for each band, the widest observation that cannot have heard the zone's own radios. */
    void report(Session session, Event.Report report, Announcer announcer, Moment now) {
        Map<BandLedger, Event.Observation> widest = new LinkedHashMap<>();
        boolean faulted = false;
        for (Event.Observation observation : report.observations()) {
            BandLedger band = spectrum.band(observation.band());
            Span range = observation.range();
            if (band == null || (range != null && !range.overlaps(band.spec.span()))) {
                String field = "report.observations." + (band == null ? "band_id" : "range");
                String why =
                        (band == null ? "The zone has no band " : "The range lies outside ") + observation.band() + ".";
                // One error is enough, and the good observations still count: one of them may be a primary.
                if (!faulted) {
                    announcer.fault(session, report.sequence(), report.radio(), Message.Code.INVALID_FIELD, field, why);
                }
                faulted = true;
            } else if (band.fusion != null && range != null && mayHearOwnRadios(band, range, now)) {
                effects.notice(new Notice.Sensed(false));
            } else if (band.fusion != null) {
                widest.merge(band, observation, (one, other) -> widthHz(other) > widthHz(one) ? other : one);
            }
        }
        widest.forEach((band, observation) -> {
            Objects.requireNonNull(band.fusion).report(report.radio(), observation.reading(), now.nanos());
            effects.notice(new Notice.Sensed(true));
            review(band, now);
        });
    }

    /** A measurement takes time, so it may have heard a radio that has stopped since. */
    private boolean mayHearOwnRadios(BandLedger band, Span range, Moment now) {
        if (Objects.requireNonNull(band.spec.sensing()).window().contains(range)) {
            return false;
        }
        return band.inUse(range)
                || now.nanos() - band.lastReleaseNanos
                        < spectrum.spec().timers().lease().toNanos();
    }

    private static long widthHz(Event.Observation observation) {
        return observation.range() == null
                ? Long.MAX_VALUE
                : observation.range().widthHz();
    }

    /** A banned radio's word no longer counts. */
    void disregard(String radio, Moment now) {
        for (BandLedger band : spectrum.bands()) {
            if (band.fusion != null) {
                band.fusion.forget(radio);
                review(band, now);
            }
        }
    }

    BandOverride override(BandLedger band) {
        return overrides.getOrDefault(band.spec.id(), BandOverride.NONE);
    }

    void override(BandLedger band, BandOverride override, Moment now) {
        overrides.put(band.spec.id(), override);
        changed = true;
        journal.add(new Entry.BandOverridden(now.unixMicros(), band.spec.id(), override));
        review(band, now);
    }

    /** Whether the band plan may have changed since this was last asked. */
    boolean takeChanged() {
        boolean was = changed;
        changed = false;
        return was;
    }

    Message.BandPlan bandPlan() {
        List<Message.PlannedBand> bands = new ArrayList<>();
        for (BandLedger band : spectrum.bands()) {
            boolean vacate = band.spec.sensing() != null && band.spec.sensing().vacate();
            boolean closed = band.rule.access() == BandRule.Access.CLOSED;
            bands.add(
                    new Message.PlannedBand(band.spec, vacate ? 0 : limitMw(band, true), limitMw(band, false), closed));
        }
        return new Message.BandPlan(List.copyOf(bands), spectrum.spec().links());
    }
}
