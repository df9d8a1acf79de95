package ccn.client.internal;

import ccn.v1.Heartbeat;
import ccn.v1.Hello;
import ccn.v1.RadioMessage;
import ccn.v1.Welcome;
import java.util.ArrayDeque;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One attempt to talk to a coordinator: its sequences, its heartbeats, its lease, and how long it may be silent. */
final class Connection {
    /** A timer this late shows that this process stalled, and the answer may be waiting unread. */
    private static final long STALL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private static final int HEARTBEAT_GROUPS = 200;

    private record Unanswered(long sequence, long sentNanos) {}

    private final long number;
    private final Address address;
    private final ClientEffects effects;
    private final ArrayDeque<Unanswered> heartbeats = new ArrayDeque<>(2);

    private long patienceNanos;
    private long giveUpNanos;
    private boolean stallForgiven;
    private long sentSequence;
    private long receivedSequence;
    private int registersAhead;
    private long helloSentNanos;
    private long heartbeatNanos;
    private long nextHeartbeatNanos = ClientMachine.NEVER;
    private @Nullable Lease lease;

    Connection(long number, Address address, long patienceNanos, ClientEffects effects, long nowNanos) {
        this.number = number;
        this.address = address;
        this.effects = effects;
        this.patienceNanos = patienceNanos;
        this.giveUpNanos = nowNanos + patienceNanos;
    }

    /** How long an answer may take before the coordinator is taken for dead. */
    static long patienceNanos(long heartbeatNanos) {
        return heartbeatNanos * 3 / 2;
    }

    long number() {
        return number;
    }

    Address address() {
        return address;
    }

    /** Null until the welcome. */
    @Nullable
    Lease lease() {
        return lease;
    }

    boolean saidHello() {
        return sentSequence > 0;
    }

    /** Returns the message's sequence. */
    long send(RadioMessage.Builder message) {
        registersAhead += message.hasRegister() ? 1 : 0;
        effects.send(number, message.setSequence(++sentSequence).build());
        return sentSequence;
    }

    void sayHello(Hello.Builder hello, long nowNanos) {
        helloSentNanos = nowNanos;
        giveUpNanos = nowNanos + patienceNanos;
        send(RadioMessage.newBuilder().setHello(hello.setAttempt(number)));
    }

    long expectedSequence() {
        return receivedSequence + 1;
    }

    void countReceived() {
        receivedSequence++;
    }

    /**
     * A gateway's heartbeat waits behind its own registrations, so each answer to one renews the patience. Other states
     * do not: they keep coming when only the way to the coordinator is cut.
     */
    void countState(long nowNanos) {
        if (registersAhead > 0) {
            registersAhead--;
            giveUpNanos = Math.max(giveUpNanos, nowNanos + patienceNanos);
        }
    }

    /** Begins the lease. The first heartbeat goes after {@code phase} of a period, so that a crowd spreads out. */
    Lease welcome(Welcome welcome, long stopTimeNanos, double phase) {
        long leaseNanos = TimeUnit.MILLISECONDS.toNanos(Integer.toUnsignedLong(welcome.getLeaseMs()));
        long askedNanos = TimeUnit.MILLISECONDS.toNanos(Integer.toUnsignedLong(welcome.getHeartbeatMs()));
        long usableNanos = leaseNanos - Math.max(leaseNanos / 20, stopTimeNanos);
        // A slow transmitter shortens the usable lease, and heartbeats must still come twice within it.
        heartbeatNanos = Math.min(askedNanos, Math.max(usableNanos / 2, askedNanos / 4));
        patienceNanos = patienceNanos(askedNanos);
        nextHeartbeatNanos = helloSentNanos + (long) (phase * heartbeatNanos);
        giveUpNanos = ClientMachine.NEVER;
        stallForgiven = false;
        lease = new Lease(usableNanos, helloSentNanos);
        return lease;
    }

    /** Returns whether the sequence was that of a heartbeat still unanswered. */
    boolean renew(long heartbeatSequence) {
        boolean known = false;
        while (!heartbeats.isEmpty() && heartbeats.getFirst().sequence() <= heartbeatSequence) {
            Unanswered heartbeat = heartbeats.removeFirst();
            if (heartbeat.sequence() == heartbeatSequence && lease != null) {
                lease.renew(heartbeat.sentNanos());
                known = true;
            }
        }
        if (known) {
            registersAhead = 0;
            stallForgiven = false;
            giveUpNanos = heartbeats.isEmpty()
                    ? ClientMachine.NEVER
                    : heartbeats.getFirst().sentNanos() + patienceNanos;
        }
        return known;
    }

    /** Sends a heartbeat if one is due. Returns false if the coordinator has been silent for too long. */
    boolean keepAlive(long nowNanos) {
        if (nowNanos >= giveUpNanos) {
            if (stallForgiven || nowNanos - giveUpNanos < STALL_NANOS) {
                return false;
            }
            stallForgiven = true;
            giveUpNanos = nowNanos + STALL_NANOS;
        }
        if (nowNanos >= nextHeartbeatNanos) {
            long sequence = send(RadioMessage.newBuilder().setHeartbeat(Heartbeat.getDefaultInstance()));
            heartbeats.addLast(new Unanswered(sequence, nowNanos));
            giveUpNanos = Math.min(giveUpNanos, nowNanos + patienceNanos);
            // A little early, on a grid, so that a process with many clients wakes once for a group of them.
            long dueNanos = nowNanos + heartbeatNanos;
            nextHeartbeatNanos = dueNanos - Math.floorMod(dueNanos, heartbeatNanos / HEARTBEAT_GROUPS);
        }
        return true;
    }

    long nextDeadlineNanos() {
        return Math.min(giveUpNanos, nextHeartbeatNanos);
    }
}
