package ccn.systemtests.internal.simulation;

import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.core.Effects;
import ccn.coordinator.internal.core.Event;
import ccn.coordinator.internal.core.Message;
import ccn.coordinator.internal.core.Notice;
import ccn.coordinator.internal.core.Zone;
import ccn.coordinator.internal.journal.Batch;
import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.net.wire.Encoder;
import ccn.coordinator.internal.net.wire.Gate;
import ccn.coordinator.internal.net.wire.Translator;
import ccn.coordinator.internal.plan.Plan;
import ccn.coordinator.internal.plan.Planner;
import ccn.coordinator.internal.plan.Snapshot;
import ccn.coordinator.internal.sensing.Reading;
import ccn.coordinator.internal.view.RadioView;
import ccn.v1.CoordinatorMessage;
import ccn.v1.RadioMessage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The real zone, planner and translators of one term, with the virtual world for their effects. */
final class Term implements Effects {
    private record Peer(Translator translator, Pipe<CoordinatorMessage> pipe) {}

    final long number;

    private final Deployment deployment;
    private final World world;
    private final Coordinator coordinator;
    private final Host host;
    private final Planner planner = new Planner();
    private final Translator.Shared shared;
    private final Map<Long, Peer> peers = new LinkedHashMap<>();
    private final Map<Long, Runnable> whenDone = new HashMap<>();
    private final Deque<Event> inbox = new ArrayDeque<>();
    private final Deque<Batch> backlog = new ArrayDeque<>();
    private final Zone zone;
    private long serial;
    private boolean busy;
    private boolean over;

    Term(Deployment deployment, Coordinator coordinator, Database.Claim claim, long ownedUntilNanos) {
        this.number = claim.term();
        this.deployment = deployment;
        this.world = deployment.world;
        this.coordinator = coordinator;
        this.host = coordinator.host;
        this.shared = new Translator.Shared(new Encoder(), world.random, 100);
        world.log(() -> "coordinator " + coordinator.number + " begins term " + claim.term());
        boolean assumeSilent = world.without(Safeguard.EMPTY_STORE_WAIT);
        zone = new Zone(
                deployment.spec, new Zone.Start(number, claim.image(), assumeSilent, ownedUntilNanos), this, now());
        tick();
    }

    private void tick() {
        if (!over) {
            host.after(Zone.TICK.toNanos(), () -> {
                work();
                tick();
            });
        }
    }

    /** Accepts a connection, and returns the pipe for what its radio sends. */
    Pipe<RadioMessage> accept(Host radioHost, Pipe<CoordinatorMessage> back) {
        long connection = ++serial;
        Translator translator = new Translator(connection, Gate.OPEN, shared, new Translator.Sink() {
            @Override
            public void hello(String zoneId, Event.Hello hello) {
                apply(hello);
            }

            @Override
            public void event(Event event) {
                apply(event);
            }

            @Override
            public void write(CoordinatorMessage message) {
                back.send(message);
            }

            @Override
            public void close() {
                hangUp(connection);
            }
        });
        peers.put(connection, new Peer(translator, back));
        return new Pipe<>(
                world,
                radioHost,
                host,
                message -> {
                    if (peers.containsKey(connection)) {
                        translator.receive(message);
                    }
                },
                () -> hangUp(connection));
    }

    private void hangUp(long connection) {
        Peer peer = peers.remove(connection);
        if (peer != null) {
            peer.pipe.close();
            apply(new Event.Closed(connection));
        }
    }

    void operate(Action action, Runnable done) {
        long ticket = ++serial;
        whenDone.put(ticket, done);
        host.run(() -> apply(new Event.Operate(ticket, "operator", action)));
    }

    void apply(Event event) {
        inbox.add(event);
        work();
    }

    private void work() {
        if (busy) {
            return;
        }
        busy = true;
        do {
            while (!over && !inbox.isEmpty()) {
                Event event = inbox.remove();
                world.log(() -> "term " + number + " <- " + (event instanceof Event.Planned ? "a plan" : event));
                noteReports(event);
                zone.apply(event, now());
            }
            if (!over) {
                zone.step(now());
            }
        } while (!over && !inbox.isEmpty());
        busy = false;
    }

    /** Tells the observer what this coordinator has been told about the primaries, since it can act on nothing else. */
    private void noteReports(Event event) {
        if (!(event instanceof Event.Report report)) {
            return;
        }
        RadioView reporter = zone.radio(report.radio(), now());
        for (Air.Primary primary : deployment.air.primaries) {
            for (Event.Observation observation : report.observations()) {
                if (!observation.band().equals(primary.band.id())) {
                    continue;
                }
                if (observation.reading().equals(new Reading.Decision(false))) {
                    primary.absentUntilNanos =
                            world.nanos() + (long) (Deployment.SENSING.maxAge().toNanos() * (1 + 2 * Host.DRIFT));
                } else if (number == deployment.database.term() && reporter != null && reporter.connected()) {
                    primary.absentUntilNanos = Math.min(primary.absentUntilNanos, world.nanos());
                }
            }
        }
    }

    void end(boolean closeSockets) {
        over = true;
        if (closeSockets) {
            peers.values().forEach(peer -> peer.pipe.close());
        }
        peers.clear();
    }

    /** The process may die between any two of the zone's effects, even those of one event. */
    private boolean survives() {
        if (!over && world.chance(0.002) && world.allows(Fault.COORDINATOR_CRASH)) {
            coordinator.crash();
        }
        return !over;
    }

    private Moment now() {
        return new Moment(host.clockNanos(), coordinator.wallOffsetMicros + world.nanos() / 1000);
    }

    @Override
    public void send(long connection, Message message) {
        Peer peer = survives() ? peers.get(connection) : null;
        if (peer == null) {
            return;
        }
        world.log(() -> "term " + number + " -> " + connection + " "
                + (message instanceof Message.Welcome ? "welcome" : message));
        peer.translator.send(message);
        if (world.without(Safeguard.CONFIRMATION) && message instanceof Message.State state) {
            inbox.add(new Event.Ack(connection, state.radio(), state.version(), Event.Ack.Outcome.APPLIED));
        }
    }

    @Override
    public void write(Batch batch) {
        if (!survives()) {
            return;
        }
        if (world.without(Safeguard.WRITE_BEFORE_SEND)) {
            inbox.add(new Event.Written(batch.number()));
            backlog.add(batch);
            if (backlog.size() == 1) {
                writeBacklog();
            }
            return;
        }
        coordinator.call(
                () -> deployment.database.append(batch),
                taken -> apply(
                        taken.orElse(false)
                                ? new Event.Written(batch.number())
                                : new Event.WriteFailed(batch.number(), "simulated")));
    }

    /** Even without the wait, batches reach the store whole and in order: the one thing missing is the wait. */
    private void writeBacklog() {
        Batch batch = backlog.element();
        coordinator.call(() -> deployment.database.append(batch), taken -> {
            if (taken.orElse(false)) {
                backlog.remove();
            }
            if (!over && !backlog.isEmpty()) {
                writeBacklog();
            }
        });
    }

    @Override
    public void plan(Snapshot snapshot) {
        long solveNanos = world.upTo(world.inject(Fault.SLOW_SOLVE, 0.1) ? 7 * World.SECONDS : 150 * World.MILLIS);
        Plan plan = world.inject(Fault.FAILED_SOLVE, 0.02) ? null : planner.plan(snapshot, () -> false);
        host.after(solveNanos, () -> apply(new Event.Planned(plan)));
    }

    @Override
    public void answer(long ticket, Action.Answer answer) {
        Runnable done = whenDone.remove(ticket);
        if (done != null && answer.status() == Action.Status.DONE && survives()) {
            done.run();
        }
    }

    @Override
    public void notice(Notice notice) {}
}
