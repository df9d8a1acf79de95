package ccn.coordinator.internal.core;

import ccn.coordinator.internal.journal.ZoneImage;
import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.plan.Plan;
import ccn.coordinator.internal.view.EpochView;
import ccn.coordinator.internal.view.RadioView;
import ccn.coordinator.internal.view.ZoneView;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The decisions of one zone for one term: events and the time go in, {@link Effects} come out.
 *
 * <p>One thread drives it: {@link #apply} for each event, then {@link #step} after every burst of events and at least
 * every {@link #TICK}. The time of an event must be read after the event happened. It reads no clock and does no I/O,
 * so the same events at the same times always have the same effects. If it throws, drop it and start a new term.
 */
public final class Zone {
    public static final Duration TICK = Duration.ofMillis(10);
    /** The obstacle of a zone whose term is not yet durable. */
    public static final String STARTING = "it is starting";

    /**
     * How a term begins.
     *
     * @param term higher than every earlier one of this zone, and already durable
     * @param assumeSilent the caller knows that no radio is on the air but those in the image
     * @param ownedUntilNanos as {@link Event.OwnedUntil}; {@code Long.MAX_VALUE} where nobody can take over
     */
    public record Start(long term, ZoneImage image, boolean assumeSilent, long ownedUntilNanos) {}

    private final Effects effects;
    private final Spectrum spectrum;
    private final Journal journal;
    private final Tenure tenure;
    private final Announcer announcer;
    private final Roster roster;
    private final Grants grants;
    private final Requests requests;
    private final Sessions sessions;
    private final Epochs epochs;
    private final Rules rules;
    private final Operations operations;
    private final Views views;
    private Message.BandPlan bandPlan;
    private @Nullable String obstacle;
    private long nextTickNanos;
    private long nextReviewNanos;

    public Zone(ZoneSpec spec, Start start, Effects effects, Moment now) {
        this.effects = effects;
        spectrum = new Spectrum(spec);
        journal = new Journal(spec.id(), start.term(), effects);
        tenure = new Tenure(start, spec.timers(), journal, now);
        announcer = new Announcer(effects);
        roster = new Roster(spectrum, journal, start.image(), now);
        grants = new Grants(spectrum, roster, tenure, journal, announcer, effects);
        OnlineDesk desk = new OnlineDesk(spectrum, roster, tenure, grants, announcer);
        requests = new Requests(spectrum, roster, grants, desk, announcer, effects);
        sessions = new Sessions(spec.timers(), tenure, effects, requests::detach);
        epochs = new Epochs(spectrum, roster, tenure, grants, desk, announcer, effects);
        rules = new Rules(spectrum, tenure, grants, journal, effects, epochs::replanSoon, start.image());
        operations = new Operations(spectrum, roster, grants, requests, rules, journal, effects);
        views = new Views(spectrum, roster, rules);

        grants.inherit(start.image(), now);
        rules.begin(true, now);
        epochs.begin(now);
        bandPlan = rules.bandPlan();
    }

    public void apply(Event event, Moment now) {
        // After a stall, a heartbeat must not renew a grant on the strength of reports that have aged meanwhile.
        reviewRules(now);
        if (event instanceof Event.FromConnection fromConnection) {
            Session session = sessions.find(fromConnection.connection());
            if (session != null) {
                apply(session, fromConnection, now);
            }
        } else if (event instanceof Event.Hello hello) {
            sessions.hello(hello, spectrum.spec().id(), bandPlan, now);
        } else if (event instanceof Event.Written written) {
            written(written.batch(), now);
        } else if (event instanceof Event.WriteFailed failed) {
            journal.failed(failed.batch(), failed.reason(), now);
        } else if (event instanceof Event.Planned planned) {
            planned(planned.plan(), now);
        } else if (event instanceof Event.OwnedUntil owned) {
            tenure.ownedUntil(owned.nanos());
        } else if (event instanceof Event.Operate order) {
            operations.operate(order, now);
            publishBandPlan();
        }
    }

    private void apply(Session session, Event.FromConnection event, Moment now) {
        if (event instanceof Event.Heartbeat heartbeat) {
            sessions.heartbeat(session, heartbeat.sequence(), now);
        } else if (event instanceof Event.Ack ack) {
            requests.acknowledge(session, ack, now);
        } else if (event instanceof Event.Register register) {
            requests.register(session, register, now);
        } else if (event instanceof Event.SetRequest request) {
            asRadio(
                    session,
                    request.sequence(),
                    request.radio(),
                    "set_request",
                    radio -> requests.setRequest(session, radio, request, now));
        } else if (event instanceof Event.Withdraw withdraw) {
            asRadio(session, withdraw.sequence(), withdraw.radio(), "withdraw", radio -> requests.withdraw(radio, now));
        } else if (event instanceof Event.Report report) {
            asRadio(
                    session,
                    report.sequence(),
                    report.radio(),
                    "report",
                    radio -> rules.report(session, report, announcer, now));
        } else if (event instanceof Event.Leave leave) {
            requests.leave(session, leave.radio(), now);
        } else if (event instanceof Event.Closed) {
            sessions.close(session, now);
        }
    }

    /** A connection speaks only for the radios that are registered on it. */
    private void asRadio(Session session, long sequence, String id, String message, Consumer<Radio> action) {
        Radio radio = roster.find(id);
        if (radio != null && radio.session == session) {
            action.accept(radio);
        } else {
            announcer.fault(
                    session,
                    sequence,
                    id,
                    Message.Code.UNKNOWN_RADIO,
                    message + ".radio_id",
                    "The radio is not registered on this connection.");
        }
    }

    private void written(long batch, Moment now) {
        boolean begun = tenure.begun();
        journal.written(batch, now);
        if (!begun) {
            spectrum.bands().forEach(band -> band.holdings().forEach(grants::resume));
        }
    }

    private void planned(@Nullable Plan plan, Moment now) {
        EpochView epoch = epochs.install(plan, now);
        if (epoch != null && plan != null) {
            views.remember(epoch, plan.prices());
            effects.notice(new Notice.EpochDone(epoch));
            sessions.tellWatchers(new Message.Summary(epoch));
        }
    }

    /** Does what is due, makes the grants that have become safe, and hands the journal's entries to the store. */
    public void step(Moment now) {
        reviewRules(now);
        if (now.nanos() >= nextTickNanos) {
            nextTickNanos = now.nanos() + TICK.toNanos() / 2;
            sessions.expire(now);
            grants.expire(now);
            requests.endExpired(now);
            tenure.tick(now);
            operations.tick(now);
            publishBandPlan();
            publishReadiness(now);
        }
        grants.keepPromises(now);
        epochs.tick(now);
        journal.flush(now);
    }

    private void reviewRules(Moment now) {
        if (now.nanos() >= nextReviewNanos) {
            nextReviewNanos = now.nanos() + TICK.toNanos() / 2;
            rules.tick(now);
        }
    }

    private void publishBandPlan() {
        if (!rules.takeChanged()) {
            return;
        }
        Message.BandPlan current = rules.bandPlan();
        if (!current.equals(bandPlan)) {
            bandPlan = current;
            sessions.tellAll(current);
        }
    }

    private void publishReadiness(Moment now) {
        String current = tenure.obstacle(now);
        if (!Objects.equals(current, obstacle)) {
            obstacle = current;
            effects.notice(new Notice.Readiness(current));
        }
    }

    /** Whether everything decided so far is durable, so that a clean stop loses nothing. */
    public boolean drained() {
        return journal.drained();
    }

    /** Takes time in proportion to the grants. */
    public ZoneView view(Moment now) {
        return views.zone(tenure, sessions.count(), now);
    }

    /** Every radio, banned ones included, in no useful order. Takes time in proportion to their number. */
    public List<RadioView> radios(Moment now) {
        return views.radios(now);
    }

    public @Nullable RadioView radio(String id, Moment now) {
        return views.radio(id, now);
    }
}
