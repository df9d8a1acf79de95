package ccn.client.internal;

import ccn.client.EndCause;
import ccn.client.Messages;
import ccn.client.StopCause;
import ccn.v1.CoordinatorMessage;
import ccn.v1.Grant;
import ccn.v1.ModelledLink;
import ccn.v1.RadioMessage;
import ccn.v1.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** A state machine with one radio, "r", on a virtual clock. What it does is kept as lines of text. */
final class Bench implements ClientEffects {
    static final long MS = 1_000_000;

    final ClientMachine machine;
    final List<RadioMessage> sent = new ArrayList<>();
    final List<String> dialled = new ArrayList<>();
    long nowNanos;
    long connection;
    boolean dialling;

    /** Whether the transmitter answers from inside its calls. */
    boolean instant = true;

    private final List<String> log = new ArrayList<>();
    private long sequence;

    Bench(long seed, String... addresses) {
        machine = new ClientMachine(
                new ClientSettings(Arrays.stream(addresses).map(Address::parse).toList(), "", "", 0, false),
                new SplittableRandom(seed),
                this);
        machine.addRadio("r", "", 0);
        machine.tick(0);
    }

    /** Welcomed at time 0 with the default timers, and on the air with grant 7 for request 1. */
    static Bench onAir(long seed, Request.Builder request, String... addresses) {
        Bench bench = new Bench(seed, addresses);
        bench.ask(request);
        bench.accept(5);
        bench.push(Messages.grant("r", 1, 1, 7));
        bench.drain();
        return bench;
    }

    static Bench onAir() {
        return onAir(1, request(), "a:1");
    }

    static Request.Builder request() {
        return Request.newBuilder()
                .setBandwidthHz(1_000)
                .setModelled(ModelledLink.newBuilder().setSnrDb(10));
    }

    void ask(Request.Builder request) {
        machine.request("r", request.build(), nowNanos);
    }

    void answer(CoordinatorMessage.Builder first) {
        dialling = false;
        machine.connected(connection, nowNanos);
        push(first);
    }

    void accept(long term) {
        answer(Messages.welcome(term, 5_000, 1_000));
    }

    void push(CoordinatorMessage.Builder message) {
        machine.received(connection, message.setSequence(++sequence).build(), nowNanos);
    }

    void cut() {
        machine.disconnected(connection, "cut", nowNanos);
    }

    void reconnect() {
        cut();
        untilDialled();
        accept(5);
    }

    void step() {
        nowNanos = Math.max(nowNanos, machine.nextDeadlineNanos());
        machine.tick(nowNanos);
    }

    void untilDialled() {
        while (!dialling) {
            step();
        }
    }

    /** Steps until a heartbeat goes, and returns its sequence. */
    long untilHeartbeat() {
        int before = sent.size();
        while (sent.size() == before || !lastSent().hasHeartbeat()) {
            step();
        }
        return lastSent().getSequence();
    }

    void passTo(long atMs) {
        while (machine.nextDeadlineNanos() <= atMs * MS) {
            step();
        }
        nowNanos = atMs * MS;
    }

    RadioMessage lastSent() {
        return sent.get(sent.size() - 1);
    }

    /** What has happened since the last call, but for hellos and heartbeats. */
    List<String> drain() {
        List<String> lines = List.copyOf(log);
        log.clear();
        return lines;
    }

    @Override
    public void connect(long number, Address address) {
        connection = number;
        sequence = 0;
        dialling = true;
        dialled.add(address.toString());
    }

    @Override
    public void disconnect(long number) {
        dialling = false;
    }

    @Override
    public void send(long number, RadioMessage message) {
        sent.add(message);
        switch (message.getBodyCase()) {
            case REGISTER ->
                log.add("register request " + message.getRegister().getRequest().getRequestId() + " held "
                        + message.getRegister().getHeldGrantId());
            case SET_REQUEST ->
                log.add("request " + message.getSetRequest().getRequest().getRequestId());
            case ACK ->
                log.add(message.getAck().getOutcome().name().replace("ACK_OUTCOME_", "") + " "
                        + message.getAck().getVersion());
            case HELLO, HEARTBEAT -> {}
            default -> log.add(message.getBodyCase().name());
        }
    }

    @Override
    public void startTransmitter(String radioId, Grant grant, Request request, long notAfterNanos) {
        log.add("start " + grant.getGrantId());
        if (instant) {
            machine.started(radioId, nowNanos);
        }
    }

    @Override
    public void stopTransmitter(String radioId, StopCause cause) {
        log.add("stop " + cause);
        if (instant) {
            machine.stopped(radioId, nowNanos);
        }
    }

    @Override
    public void abortStart(String radioId) {
        log.add("abort");
    }

    @Override
    public void settled(String radioId) {
        log.add("settled");
    }

    @Override
    public void ended(String radioId, EndCause cause) {
        log.add("ended " + cause);
    }

    @Override
    public void closed() {
        log.add("closed");
    }
}
