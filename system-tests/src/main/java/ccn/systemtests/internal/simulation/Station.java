package ccn.systemtests.internal.simulation;

import ccn.client.EndCause;
import ccn.client.StopCause;
import ccn.client.internal.Address;
import ccn.client.internal.ClientEffects;
import ccn.client.internal.ClientMachine;
import ccn.client.internal.ClientSettings;
import ccn.v1.CoordinatorMessage;
import ccn.v1.Grant;
import ccn.v1.ModelledLink;
import ccn.v1.RadioMessage;
import ccn.v1.Report;
import ccn.v1.Request;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of the real client, with its transmitters. The guard time has to cover their slowness: a pause, a start that
 * is under way and a stop take up to 600 ms together.
 */
final class Station implements ClientEffects {
    static final long PAUSE_NANOS = 150 * World.MILLIS;

    private static final long START_NANOS = 50 * World.MILLIS;
    private static final long STOP_NANOS = 400 * World.MILLIS;

    final Host host;
    final List<String> radios;
    /** The radios whose request stands, as far as the application has been told. */
    final Set<String> asking = new HashSet<>();

    private final Deployment deployment;
    private final World world;
    private final ClientMachine machine;
    private final Map<String, Air.Signal> onAir = new LinkedHashMap<>();
    private final Set<String> away = new HashSet<>();
    private final boolean sluggish;
    private @Nullable Pipe<RadioMessage> out;
    private @Nullable Pipe<CoordinatorMessage> in;
    private long connection;
    private long alarmNanos = Long.MAX_VALUE;

    Station(Deployment deployment, List<String> radios) {
        this.deployment = deployment;
        this.world = deployment.world;
        this.host = new Host(world);
        this.radios = radios;
        this.sluggish = world.chance(0.4);
        List<Address> addresses = deployment.coordinators.stream()
                .map(node -> new Address("node", node.number + 1))
                .toList();
        machine = new ClientMachine(new ClientSettings(addresses, "", "", 0, false), world.random, this);
        radios.forEach(radio -> drive(now -> machine.addRadio(radio, "", now)));
    }

    void request(String radio, Request request) {
        asRadio(radio, now -> {
            asking.add(radio);
            machine.request(radio, request, now);
        });
    }

    void withdraw(String radio) {
        asRadio(radio, now -> {
            asking.remove(radio);
            machine.withdraw(radio, now);
        });
    }

    /** It joins again as soon as it has left. */
    void leave(String radio) {
        asRadio(radio, now -> {
            asking.remove(radio);
            away.add(radio);
            machine.leave(radio, now);
        });
    }

    void report(Report report) {
        drive(now -> machine.report(report));
    }

    boolean isOnAir(String radio) {
        return onAir.containsKey(radio);
    }

    /** The power goes, and the transmitters with it. */
    void crash() {
        host.kill();
        onAir.values().forEach(deployment.air::remove);
        onAir.clear();
        cut(world.chance(0.5));
    }

    void cut(boolean noticed) {
        if (out != null && in != null) {
            out.sever(noticed && world.chance(0.8));
            in.sever(noticed && world.chance(0.8));
        }
    }

    private void asRadio(String radio, LongConsumer event) {
        drive(now -> {
            if (!away.contains(radio)) {
                event.accept(now);
            }
        });
    }

    private void drive(LongConsumer event) {
        host.run(() -> {
            event.accept(host.clockNanos());
            long dueNanos = Math.max(host.clockNanos(), machine.nextDeadlineNanos());
            if (dueNanos < alarmNanos) {
                alarmNanos = dueNanos;
                host.atClock(dueNanos, () -> {
                    if (alarmNanos == dueNanos) {
                        alarmNanos = Long.MAX_VALUE;
                        drive(machine::tick);
                    }
                });
            }
        });
    }

    @Override
    public void connect(long number, Address address) {
        connection = number;
        Coordinator coordinator = deployment.coordinators.get(address.port() - 1);
        Pipe<CoordinatorMessage> back = new Pipe<>(
                world,
                coordinator.host,
                host,
                message -> drive(now -> machine.received(number, message, now)),
                () -> drive(now -> machine.disconnected(number, "closed", now)));
        Term term = coordinator.term();
        if (term == null) {
            back.close();
            return;
        }
        in = back;
        out = term.accept(host, back);
        host.after(world.upTo(4 * World.MILLIS), () -> drive(now -> machine.connected(number, now)));
    }

    @Override
    public void send(long number, RadioMessage message) {
        if (out != null && number == connection) {
            out.send(message);
        }
    }

    @Override
    public void disconnect(long number) {
        if (out != null) {
            out.close();
        }
        out = null;
        in = null;
    }

    @Override
    public void startTransmitter(String radio, Grant grant, Request request, long notAfterNanos) {
        ModelledLink link = request.getModelled();
        Air.Signal signal = new Air.Signal(
                radio,
                grant.getLowHz(),
                grant.getHighHz(),
                link.getPosition().getXM(),
                link.getPosition().getYM(),
                link.getPowerDbm());
        // A start that fails may still have keyed the transmitter.
        onAir.put(radio, signal);
        deployment.air.add(signal);
        boolean fails = world.inject(Fault.FAILED_START, 0.03);
        host.after(
                world.upTo(START_NANOS),
                () -> drive(now -> {
                    if (fails) {
                        machine.startFailed(radio, "simulated", now);
                    } else {
                        machine.started(radio, now);
                    }
                }));
    }

    @Override
    public void stopTransmitter(String radio, StopCause cause) {
        host.after(sluggish ? STOP_NANOS : world.upTo(10 * World.MILLIS), () -> {
            deployment.air.remove(Objects.requireNonNull(onAir.remove(radio)));
            drive(now -> machine.stopped(radio, now));
        });
    }

    @Override
    public void left(String radio) {
        host.after(
                world.upTo(10 * World.MILLIS),
                () -> drive(now -> {
                    away.remove(radio);
                    machine.addRadio(radio, "", now);
                }));
    }

    @Override
    public void ended(String radio, EndCause cause) {
        world.log(() -> radio + " is told that its request ended: " + cause);
        asking.remove(radio);
    }
}
