package ccn.coordinator.internal.core;

import ccn.coordinator.internal.model.Ask;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.sensing.Reading;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One radio on a connection of its own. It heartbeats and acknowledges until it is told not to. */
final class FakeRadio {
    final String id;
    final List<Message> heard = new ArrayList<>();
    boolean beating = true;
    boolean acking = true;
    long connection;
    Message.State state;
    Ask ask;

    private final ZoneRig rig;
    private final String instance;
    private long attempt;
    private long requests;

    FakeRadio(ZoneRig rig, String id, String instance) {
        this.rig = rig;
        this.id = id;
        this.instance = instance;
    }

    /** Connects, or connects again with its request and its grant. */
    void connect() {
        long held = grant() == null ? 0 : grant().id();
        connection = rig.open(this);
        rig.apply(new Event.Hello(connection, instance, ++attempt, true));
        rig.apply(new Event.Register(connection, 2, id, ask, held));
    }

    /** Asks with the same figures for each of the named bands. */
    FakeRadio ask(double widthMhz, double mbps, double interferenceMw, String... bands) {
        return send(terms(widthMhz, mbps, interferenceMw, bands), List.of(), Duration.ZERO, false);
    }

    static Ask terms(double widthMhz, double mbps, double interferenceMw, String... bands) {
        Map<String, Ask.Figures> figures = new LinkedHashMap<>();
        for (String band : bands) {
            figures.put(band, new Ask.Figures(interferenceMw, mbps * 1e6, 0));
        }
        return new Ask(
                0, Math.round(widthMhz * ZoneRig.MHZ), new Ask.Measured(figures), List.of(), Duration.ZERO, false);
    }

    FakeRadio send(Ask terms, List<Span> tunable, Duration duration, boolean immediate) {
        ask = new Ask(++requests, terms.bandwidthHz(), terms.link(), tunable, duration, immediate);
        rig.apply(new Event.SetRequest(connection, 3, id, ask));
        return this;
    }

    void ack(Event.Ack.Outcome outcome) {
        rig.apply(new Event.Ack(connection, id, state.version(), outcome));
    }

    void report(String band, Span range, boolean occupied) {
        rig.apply(new Event.Report(
                connection, 4, id, List.of(new Event.Observation(band, range, new Reading.Decision(occupied)))));
    }

    /** The socket closes, and the radio is heard no more. */
    void vanish() {
        beating = false;
        acking = false;
        rig.apply(new Event.Closed(connection));
    }

    Grant grant() {
        return state != null && state.outcome() instanceof Message.Granted granted ? granted.grant() : null;
    }

    Refusal refusal() {
        return state.outcome() instanceof Message.Refused refused ? refused.refusal() : null;
    }

    <T> List<T> heard(Class<T> kind) {
        return heard.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    void beat(long on) {
        if (beating && on == connection) {
            rig.later(new Event.Heartbeat(connection, 5));
        }
    }

    void hear(long on, Message message) {
        heard.add(message);
        if (message instanceof Message.State pushed) {
            state = pushed;
            if (acking) {
                rig.later(new Event.Ack(on, id, pushed.version(), Event.Ack.Outcome.APPLIED));
            }
        }
    }
}
