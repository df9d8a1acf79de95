package ccn.client.internal;

import ccn.v1.CoordinatorMessage;
import ccn.v1.Hello;
import ccn.v1.RadioMessage;
import ccn.v1.RadioState;
import ccn.v1.Redirect;
import ccn.v1.Report;
import ccn.v1.Request;
import ccn.v1.Welcome;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * All of a client's decisions. Events and the time go in, and {@link ClientEffects} come out. It has no sockets, clock
 * or threads, so the same seed and events give the same run.
 *
 * <p>Times are nanoseconds on any monotonic clock that stays well inside the range of a long. After each call, arrange
 * to call {@link #tick} at {@link #nextDeadlineNanos}. The first tick connects. Events of a connection that the machine
 * has given up are ignored.
 */
public final class ClientMachine {
    public static final long NEVER = Long.MAX_VALUE;

    private static final int PROTOCOL_VERSION = 1;
    private static final long LONG_AGO = Long.MIN_VALUE / 2;

    private final ClientSettings settings;
    private final RandomGenerator random;
    private final ClientEffects effects;
    private final long instance;
    private final Dialler dialler;
    private final Roster roster = new Roster();

    /** The leases whose end has yet to be acted on. */
    private final List<Lease> running = new ArrayList<>(2);

    private @Nullable Connection connection;
    private long attempts;
    private long lastRequestId;
    private long latestNanos = LONG_AGO;
    private boolean reconciling;
    private boolean closing;
    private boolean closed;

    public ClientMachine(ClientSettings settings, RandomGenerator random, ClientEffects effects) {
        this.settings = settings;
        this.random = random;
        this.effects = effects;
        this.instance = random.nextLong() | 1;
        this.dialler = new Dialler(settings.addresses(), random);
    }

    // The application.

    /** Adds a silent radio. Its id must not be in use, and the machine must not be closing. */
    public void addRadio(String radioId, String token, long nowNanos) {
        if (closing) {
            throw new IllegalStateException("the client is closed");
        }
        roster.add(new RadioMachine(radioId, token, effects));
        reconcile(nowNanos);
    }

    /** Makes or replaces a radio's request, and returns the request_id that it was given. */
    public long request(String radioId, Request request, long nowNanos) {
        long requestId = ++lastRequestId;
        roster.touch(radioId)
                .request(request.toBuilder().setRequestId(requestId).build(), nowNanos);
        reconcile(nowNanos);
        return requestId;
    }

    public void withdraw(String radioId, long nowNanos) {
        roster.touch(radioId).withdraw();
        reconcile(nowNanos);
    }

    /** Sends a report if its radio is registered now, and drops it otherwise. */
    public void report(Report report) {
        RadioMachine radio = roster.find(report.getRadioId());
        if (connection != null && radio != null && radio.isRegistered()) {
            connection.send(RadioMessage.newBuilder().setReport(report));
        }
    }

    public void leave(String radioId, long nowNanos) {
        roster.touch(radioId).leave();
        reconcile(nowNanos);
    }

    /** Makes every radio leave, and disconnects once they all have. */
    public void close(long nowNanos) {
        closing = true;
        roster.all().forEach(RadioMachine::leave);
        roster.touchAll();
        reconcile(nowNanos);
    }

    // The transmitters.

    public void started(String radioId, long nowNanos) {
        roster.touch(radioId).transmitter().started(nowNanos);
        reconcile(nowNanos);
    }

    public void startFailed(String radioId, String reason, long nowNanos) {
        roster.touch(radioId).startFailed(reason, nowNanos);
        reconcile(nowNanos);
    }

    /** The transmitter was never called, because the start was aborted or too late. */
    public void startSkipped(String radioId, long nowNanos) {
        roster.touch(radioId).transmitter().startSkipped();
        reconcile(nowNanos);
    }

    public void stopped(String radioId, long nowNanos) {
        roster.touch(radioId).transmitter().stopped();
        reconcile(nowNanos);
    }

    public void stopFailed(String radioId, String reason, long nowNanos) {
        roster.touch(radioId).transmitter().stopFailed(reason, nowNanos);
        reconcile(nowNanos);
    }

    // The clock.

    /** May be in the past, and is {@link #NEVER} once closed. */
    public long nextDeadlineNanos() {
        if (closed) {
            return NEVER;
        }
        long deadlineNanos =
                connection == null ? Math.max(LONG_AGO, dialler.dialNanos()) : connection.nextDeadlineNanos();
        for (Lease lease : running) {
            deadlineNanos = Math.min(deadlineNanos, lease.endNanos());
        }
        return Math.min(deadlineNanos, roster.nextAlarmNanos());
    }

    /** Harmless at any time. */
    public void tick(long nowNanos) {
        if (closed) {
            return;
        }
        for (int i = running.size() - 1; i >= 0; i--) {
            if (!running.get(i).covers(nowNanos)) {
                roster.touchCoveredBy(running.remove(i));
            }
        }
        roster.touchDue(nowNanos);
        Connection current = connection;
        if (current != null && !current.keepAlive(nowNanos)) {
            drop(current, "no answer in time", nowNanos);
            dialler.timedOut(current.address(), current.lease() != null, leaseEndNanos());
            dialler.backOff(leaseEndNanos(), nowNanos);
        }
        reconcile(nowNanos);
        if (connection == null && !closed && nowNanos >= dialler.dialNanos()) {
            Address address = dialler.nextAddress(nowNanos);
            connection = new Connection(++attempts, address, dialler.helloPatienceNanos(), effects, nowNanos);
            effects.connect(attempts, address);
        }
    }

    // The network.

    public void connected(long number, long nowNanos) {
        if (connection != null && connection.number() == number && !connection.saidHello()) {
            connection.sayHello(
                    Hello.newBuilder()
                            .setProtocolVersion(PROTOCOL_VERSION)
                            .setZone(settings.zone())
                            .setInstance(instance)
                            .setToken(settings.token())
                            .setWatchEpochs(settings.watchEpochs()),
                    nowNanos);
        }
    }

    public void disconnected(long number, String reason, long nowNanos) {
        if (connection != null && connection.number() == number) {
            fail(connection, reason, nowNanos);
            reconcile(nowNanos);
        }
    }

    public void received(long number, CoordinatorMessage message, long nowNanos) {
        Connection current = connection;
        if (current == null || current.number() != number || !current.saidHello()) {
            return;
        }
        long expected = current.expectedSequence();
        if (message.getSequence() == expected) {
            current.countReceived();
            dispatch(current, message, nowNanos);
        } else if (Long.compareUnsigned(message.getSequence(), expected) > 0) {
            fail(current, "message " + expected + " is missing", nowNanos);
        }
        reconcile(nowNanos);
    }

    private void dispatch(Connection current, CoordinatorMessage message, long nowNanos) {
        Lease lease = current.lease();
        if (message.hasError()) {
            onError(current, message.getError(), nowNanos);
        } else if (message.hasRedirect()) {
            onRedirect(current, message.getRedirect(), nowNanos);
        } else if (lease == null) {
            if (message.hasWelcome()) {
                onWelcome(current, message.getWelcome(), nowNanos);
            } else if (message.getBodyCase() != CoordinatorMessage.BodyCase.BODY_NOT_SET) {
                fail(current, "the first message was not a welcome", nowNanos);
            }
        } else if (message.hasRenewal()) {
            onRenewal(current, lease, message.getRenewal().getHeartbeatSequence(), nowNanos);
        } else if (message.hasState()) {
            current.countState(nowNanos);
            onState(message.getState(), lease);
        } else if (message.hasBandPlan()) {
            effects.bandPlan(message.getBandPlan());
        }
    }

    private void onWelcome(Connection current, Welcome welcome, long nowNanos) {
        if (welcome.getProtocolVersion() != PROTOCOL_VERSION
                || welcome.getLeaseMs() == 0
                || welcome.getHeartbeatMs() == 0) {
            fail(current, "the welcome has no timers, or another protocol version", nowNanos);
        } else if (dialler.isStale(welcome.getTerm(), nowNanos)) {
            fail(current, "its term " + welcome.getTerm() + " is over", nowNanos);
        } else if (settings.stopTimeNanos() / 1_000_000 >= Integer.toUnsignedLong(welcome.getLeaseMs())) {
            fail(current, "its lease of " + welcome.getLeaseMs() + " ms is too short to stop in", nowNanos);
        } else {
            dialler.welcomed(welcome);
            running.add(current.welcome(welcome, settings.stopTimeNanos(), random.nextDouble()));
            roster.touchAll();
            effects.welcomed(current.address());
            effects.bandPlan(welcome.getBandPlan());
        }
    }

    private void onRenewal(Connection current, Lease lease, long heartbeatSequence, long nowNanos) {
        boolean hadLapsed = !lease.covers(Math.max(nowNanos, latestNanos));
        if (!current.renew(heartbeatSequence)) {
            return;
        }
        dialler.renewed();
        if (hadLapsed) {
            roster.touchCoveredBy(lease);
        }
        if (!running.contains(lease)) {
            running.add(lease);
        }
    }

    private void onState(RadioState state, Lease lease) {
        // A state may cross the radio's Leave, which has confirmed all that an acknowledgement would.
        RadioMachine radio = roster.find(state.getRadioId());
        if (radio != null) {
            radio.received(state, lease);
            roster.touch(radio);
        }
    }

    private void onRedirect(Connection current, Redirect redirect, long nowNanos) {
        drop(current, "redirected to " + redirect.getAddress(), nowNanos);
        if (!dialler.follow(redirect, nowNanos)) {
            dialler.backOff(leaseEndNanos(), nowNanos);
        }
    }

    private void onError(Connection current, ccn.v1.Error error, long nowNanos) {
        effects.error(error);
        if (error.getFatal() || current.lease() == null) {
            drop(current, error.getMessage(), nowNanos);
            switch (error.getCode()) {
                case ERROR_CODE_UNAUTHENTICATED,
                        ERROR_CODE_FORBIDDEN,
                        ERROR_CODE_UNKNOWN_ZONE,
                        ERROR_CODE_UNSUPPORTED_VERSION -> dialler.turnedAway();
                default -> {}
            }
            dialler.backOff(leaseEndNanos(), nowNanos);
            return;
        }
        RadioMachine radio = concernedBy(error);
        if (radio != null) {
            radio.received(error, nowNanos);
            roster.touch(radio);
        }
    }

    /** An error cannot echo an id that was itself at fault, so its sequence identifies the radio then. */
    private @Nullable RadioMachine concernedBy(ccn.v1.Error error) {
        RadioMachine named = roster.find(error.getRadioId());
        if (named != null) {
            return named;
        }
        for (RadioMachine radio : roster.all()) {
            if (radio.sent(error.getSequence())) {
                return radio;
            }
        }
        return null;
    }

    private void fail(Connection current, String reason, long nowNanos) {
        drop(current, reason, nowNanos);
        dialler.backOff(leaseEndNanos(), nowNanos);
    }

    private void drop(Connection current, String reason, long nowNanos) {
        connection = null;
        effects.disconnect(current.number());
        effects.connectionLost(current.address(), reason);
        Lease lease = current.lease();
        if (lease != null) {
            lease.retire();
            dialler.lostOwner(current.address(), nowNanos);
            roster.all().forEach(RadioMachine::connectionLost);
            roster.touchAll();
        }
    }

    /** The end of the newest lease that is still running. */
    private long leaseEndNanos() {
        return running.isEmpty() ? LONG_AGO : running.get(running.size() - 1).endNanos();
    }

    private void reconcile(long nowNanos) {
        latestNanos = Math.max(latestNanos, nowNanos);
        if (reconciling) {
            // A transmitter answered from inside its call. The loop below will come to its radio.
            return;
        }
        reconciling = true;
        try {
            Connection welcomed = connection != null && connection.lease() != null ? connection : null;
            for (RadioMachine radio = roster.nextTouched(); radio != null; radio = roster.nextTouched()) {
                roster.touchAt(radio, radio.reconcile(welcomed, latestNanos));
                if (radio.hasLeft()) {
                    roster.remove(radio);
                    effects.left(radio.id());
                }
            }
        } finally {
            reconciling = false;
        }
        if (closing && !closed && roster.isEmpty()) {
            closed = true;
            if (connection != null) {
                effects.disconnect(connection.number());
                connection = null;
            }
            effects.closed();
        }
    }
}
