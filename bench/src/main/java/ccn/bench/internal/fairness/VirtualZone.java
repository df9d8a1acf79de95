package ccn.bench.internal.fairness;

import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.core.Effects;
import ccn.coordinator.internal.core.Event;
import ccn.coordinator.internal.core.Message;
import ccn.coordinator.internal.core.Notice;
import ccn.coordinator.internal.core.Zone;
import ccn.coordinator.internal.journal.Batch;
import ccn.coordinator.internal.journal.ZoneImage;
import ccn.coordinator.internal.model.Ask;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.plan.Planner;
import ccn.coordinator.internal.plan.Snapshot;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** The real core and planner on a virtual clock, with obedient radios behind one gateway and an instant store. */
final class VirtualZone implements Effects {
    private static final long GATEWAY = 1;

    private final Deque<Event> inbox = new ArrayDeque<>();
    private final Planner planner = new Planner();
    private final Map<String, Double> onAirBps = new HashMap<>();
    private final long epochNanos;
    private final Zone zone;
    private long nanos;
    private long grants;
    private long retunes;

    VirtualZone(ZoneSpec spec) {
        epochNanos = spec.timers().epoch().toNanos();
        zone = new Zone(spec, new Zone.Start(1, new ZoneImage(), true, Long.MAX_VALUE), this, now());
        inbox.add(new Event.Hello(GATEWAY, "gateway", 1, false));
        settle();
    }

    void register(String radio, Ask ask) {
        inbox.add(new Event.Register(GATEWAY, 0, radio, ask, 0));
    }

    void runEpoch() {
        nanos += epochNanos;
        inbox.add(new Event.Heartbeat(GATEWAY, 0));
        settle();
    }

    double onAirBps(String radio) {
        return onAirBps.getOrDefault(radio, 0.0);
    }

    /** Grants to radios that had none, so far. */
    long admissions() {
        return grants - retunes;
    }

    long retunes() {
        return retunes;
    }

    private void settle() {
        do {
            while (!inbox.isEmpty()) {
                zone.apply(inbox.remove(), now());
            }
            zone.step(now());
        } while (!inbox.isEmpty());
    }

    private Moment now() {
        return new Moment(nanos, 1 + nanos / 1000);
    }

    @Override
    public void send(long connection, Message message) {
        if (message instanceof Message.State state) {
            onAirBps.put(
                    state.radio(), state.outcome() instanceof Message.Granted granted ? granted.throughputBps() : 0.0);
            inbox.add(new Event.Ack(connection, state.radio(), state.version(), Event.Ack.Outcome.APPLIED));
        }
    }

    @Override
    public void write(Batch batch) {
        inbox.add(new Event.Written(batch.number()));
    }

    @Override
    public void plan(Snapshot snapshot) {
        inbox.add(new Event.Planned(planner.plan(snapshot, () -> false)));
    }

    @Override
    public void answer(long ticket, Action.Answer answer) {
        throw new IllegalStateException("no operator acts here");
    }

    @Override
    public void notice(Notice notice) {
        if (notice instanceof Notice.Granted granted) {
            grants++;
            retunes += granted.cause() == Cause.MOVED ? 1 : 0;
        }
    }
}
