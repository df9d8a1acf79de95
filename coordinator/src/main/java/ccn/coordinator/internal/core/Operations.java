package ccn.coordinator.internal.core;

import ccn.coordinator.internal.model.BandOverride;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.model.RadioOverride;
import ccn.coordinator.internal.model.Timers;
import ccn.coordinator.internal.model.ZoneSpec;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries out the operator's actions. Each takes effect at once, and is answered when it is durable. */
final class Operations {
    private static final Action.Answer DONE = new Action.Answer(Action.Status.DONE, "");
    private static final int MAX_UNWRITTEN_ACTIONS = 10_000;

    private final Spectrum spectrum;
    private final Roster roster;
    private final Grants grants;
    private final Requests requests;
    private final Rules rules;
    private final Journal journal;
    private final Effects effects;
    private final Set<Long> unanswered = new LinkedHashSet<>();
    private int unwritten;

    Operations(
            Spectrum spectrum,
            Roster roster,
            Grants grants,
            Requests requests,
            Rules rules,
            Journal journal,
            Effects effects) {
        this.spectrum = spectrum;
        this.roster = roster;
        this.grants = grants;
        this.requests = requests;
        this.rules = rules;
        this.journal = journal;
        this.effects = effects;
    }

    void operate(Event.Operate order, Moment now) {
        Action.Answer objection = objection(order.action(), now);
        if (objection != null) {
            effects.answer(order.ticket(), objection);
            return;
        }
        // The action's effects join this entry's batch, and so are durable with it.
        unanswered.add(order.ticket());
        unwritten++;
        journal.add(ActionLog.entry(order, now), durable -> {
            unwritten--;
            if (unanswered.remove(order.ticket())) {
                effects.answer(order.ticket(), DONE);
            }
        });
        apply(order.action(), now);
    }

    /** Nobody is left waiting on a store that is failing. */
    void tick(Moment now) {
        String trouble = unanswered.isEmpty() ? null : journal.trouble(now);
        if (trouble != null) {
            Action.Answer answer = new Action.Answer(Action.Status.NOT_DURABLE, "It is in force, but " + trouble + ".");
            unanswered.forEach(ticket -> effects.answer(ticket, answer));
            unanswered.clear();
        }
    }

    private Action.@Nullable Answer objection(Action action, Moment now) {
        if (unwritten >= MAX_UNWRITTEN_ACTIONS) {
            return invalid(MAX_UNWRITTEN_ACTIONS + " actions are already waiting for the store.");
        }
        if (action instanceof Action.OnBand onBand) {
            BandLedger band = spectrum.band(onBand.band());
            if (band == null) {
                return new Action.Answer(Action.Status.NOT_FOUND, "The zone has no band " + onBand.band() + ".");
            }
            if (action instanceof Action.DeclarePrimary declare && declare.present() && band.fusion == null) {
                return invalid("Band " + onBand.band()
                        + " is not sensed, so its primary always counts as present. Close the band to silence it.");
            }
            if (action instanceof Action.Schedule && comingWindows(band, now).size() >= BandOverride.MAX_WINDOWS) {
                return invalid("A band has at most " + BandOverride.MAX_WINDOWS + " scheduled windows.");
            }
        }
        if (action instanceof Action.Revoke revoke && roster.find(revoke.radio()) == null) {
            return new Action.Answer(Action.Status.NOT_FOUND, "The zone has no radio " + revoke.radio() + ".");
        }
        if (action instanceof Action.Reconfigure change
                && !sameLeases(change.spec().timers(), spectrum.spec().timers())) {
            return invalid("The lease, heartbeat and guard time change only with a restart.");
        }
        return null;
    }

    private static boolean sameLeases(Timers one, Timers other) {
        return one.lease().equals(other.lease())
                && one.heartbeat().equals(other.heartbeat())
                && one.guard().equals(other.guard());
    }

    private static Action.Answer invalid(String why) {
        return new Action.Answer(Action.Status.INVALID, why);
    }

    private void apply(Action action, Moment now) {
        if (action instanceof Action.OnBand onBand) {
            BandLedger band = Objects.requireNonNull(spectrum.band(onBand.band()));
            rules.override(band, changed(band, onBand, now), now);
        } else if (action instanceof Action.Revoke revoke) {
            Radio radio = Objects.requireNonNull(roster.find(revoke.radio()));
            roster.pause(radio.id, revoke.pause(), now);
            radio.revision++;
            grants.evict(radio, Cause.OPERATOR, Message.Idle.OPERATOR, now);
        } else if (action instanceof Action.Ban ban) {
            ban(ban, now);
        } else if (action instanceof Action.SetWeight weight) {
            roster.override(
                    weight.radio(),
                    new RadioOverride(roster.override(weight.radio()).banned(), weight.weight()),
                    now);
        } else if (action instanceof Action.Reconfigure change && !change.spec().equals(spectrum.spec())) {
            reconfigure(change.spec(), now);
        }
    }

    private BandOverride changed(BandLedger band, Action.OnBand action, Moment now) {
        BandOverride old = rules.override(band);
        List<BandOverride.Window> windows = comingWindows(band, now);
        if (action instanceof Action.SetClosed) {
            windows.removeIf(window -> window.fromUnixMicros() <= now.unixMicros());
        } else if (action instanceof Action.Schedule schedule) {
            windows.add(schedule.window());
        } else if (action instanceof Action.ClearSchedule) {
            windows.clear();
        }
        return new BandOverride(
                action instanceof Action.SetClosed set ? set.closed() : old.closed(),
                windows,
                action instanceof Action.SetLimit set ? set.limitMw() : old.limitMw(),
                action instanceof Action.DeclarePrimary declare ? declare.present() : old.primaryPresent());
    }

    private List<BandOverride.Window> comingWindows(BandLedger band, Moment now) {
        List<BandOverride.Window> windows = new ArrayList<>(rules.override(band).windows());
        windows.removeIf(window -> window.untilUnixMicros() <= now.unixMicros());
        return windows;
    }

    private void ban(Action.Ban ban, Moment now) {
        roster.override(
                ban.radio(),
                new RadioOverride(ban.banned(), roster.override(ban.radio()).weight()),
                now);
        if (ban.banned()) {
            Radio radio = roster.find(ban.radio());
            if (radio != null) {
                requests.expel(radio, Cause.BANNED, Message.Idle.BANNED, now);
            }
            rules.disregard(ban.radio(), now);
        }
    }

    private void reconfigure(ZoneSpec spec, Moment now) {
        List<Radio> radios = List.copyOf(roster.all());
        spectrum.adopt(
                spec,
                radios.stream()
                        .map(radio -> radio.holding)
                        .filter(Objects::nonNull)
                        .toList());
        radios.forEach(radio -> requests.reassess(radio, now));
        rules.begin(false, now);
    }
}
