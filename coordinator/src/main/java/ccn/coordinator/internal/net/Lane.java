package ccn.coordinator.internal.net;

import ccn.coordinator.internal.config.Limits;
import ccn.coordinator.internal.core.Event;
import ccn.coordinator.internal.core.Message;
import ccn.coordinator.internal.metrics.Limit;
import ccn.coordinator.internal.metrics.Metrics;
import ccn.coordinator.internal.net.wire.Encoder;
import ccn.coordinator.internal.net.wire.Translator;
import io.netty.channel.Channel;
import io.netty.channel.EventLoop;
import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * One event loop's connections. At the end of each turn of the loop it posts one parcel to each zone and flushes each
 * channel once. A connection's number, modulo the number of lanes, names its lane, so zones need no table of them.
 */
final class Lane {
    /** A broadcast is flushed as it goes, so that it is never in memory for every connection at once. */
    private static final int MAX_UNFLUSHED = 256;
    /** In a long turn, the zone works on the first events while the loop reads the rest. */
    private static final int FULL_PARCEL = 256;
    /** A connection that has been silent for this long gives its place up to a new one, if there is no other. */
    private static final long LOITERING_NANOS = 1_000_000_000;

    private final int index;
    private final int lanes;
    private final EventLoop loop;
    private final Supplier<Policy> policy;
    private final Router router;
    private final Metrics metrics;
    private final Encoder encoder = new Encoder();
    private final RandomGenerator random = new SecureRandom();
    private final Map<Long, Connection> connections = new HashMap<>();
    /** When each connection came that has yet to say hello, oldest first. */
    private final Map<Connection, Long> strangers = new LinkedHashMap<>();

    private final List<Parcel> gathering = new ArrayList<>();
    private final ArrayDeque<Connection> unflushed = new ArrayDeque<>();
    private final Runnable endTurn = this::endTurn;
    private long lastId;
    private long grownBytes;
    private int received;
    private int sent;
    private boolean turnOpen;

    Lane(int index, int lanes, EventLoop loop, Supplier<Policy> policy, Router router, Metrics metrics) {
        this.index = index;
        this.lanes = lanes;
        this.loop = loop;
        this.policy = policy;
        this.router = router;
        this.metrics = metrics;
        this.lastId = index;
    }

    int index() {
        return index;
    }

    Policy policy() {
        return policy.get();
    }

    Router router() {
        return router;
    }

    Metrics metrics() {
        return metrics;
    }

    /** From any thread. Once the loop has stopped, there is nobody left to tell anything. */
    void execute(Runnable task) {
        try {
            loop.execute(task);
        } catch (RejectedExecutionException e) {
            if (!loop.isShuttingDown()) {
                throw e;
            }
        }
    }

    Connection add(Channel channel, Limits limits) {
        lastId += lanes;
        Translator.Shared shared = new Translator.Shared(encoder, random, limits.radiosPerConnection());
        Connection connection = new Connection(lastId, this, channel, limits, shared);
        connections.put(lastId, connection);
        strangers.put(connection, System.nanoTime());
        metrics.connectionOpened();
        connection.install();
        return connection;
    }

    void greeted(Connection connection) {
        strangers.remove(connection);
    }

    /** Returns whether it made room for a connection. */
    boolean dropLoiterer() {
        Map.Entry<Connection, Long> oldest =
                strangers.isEmpty() ? null : strangers.entrySet().iterator().next();
        if (oldest == null || System.nanoTime() - oldest.getValue() < LOITERING_NANOS) {
            return false;
        }
        Connection loiterer = oldest.getKey();
        strangers.remove(loiterer);
        loiterer.drop(Limit.CONNECTIONS);
        return true;
    }

    void remove(long id) {
        strangers.remove(connections.remove(id));
        metrics.connectionClosed();
    }

    void gather(Inlet inlet, Connection sender, Event event, int weight) {
        Parcel parcel = parcelFor(inlet);
        parcel.add(sender, event, weight);
        if (parcel.weight() >= FULL_PARCEL) {
            gathering.remove(parcel);
            post(parcel);
        }
        openTurn();
    }

    private void post(Parcel parcel) {
        if (!parcel.inlet.offer(parcel)) {
            Router.Route route = router.route(parcel.inlet.zone());
            parcel.senders.forEach(sender -> sender.turnAway(route));
        }
    }

    private Parcel parcelFor(Inlet inlet) {
        for (int i = 0; i < gathering.size(); i++) {
            if (gathering.get(i).inlet.equals(inlet)) {
                return gathering.get(i);
            }
        }
        Parcel parcel = new Parcel(this, inlet);
        gathering.add(parcel);
        return parcel;
    }

    void owesFlush(Connection connection) {
        unflushed.add(connection);
        openTurn();
    }

    void countReceived() {
        received++;
    }

    void countSent() {
        sent++;
    }

    private void openTurn() {
        if (!turnOpen) {
            turnOpen = true;
            execute(endTurn);
        }
    }

    private void endTurn() {
        turnOpen = false;
        while (!gathering.isEmpty()) {
            post(gathering.remove(gathering.size() - 1));
        }
        flush();
        metrics.messagesReceived(received);
        metrics.messagesSent(sent);
        received = 0;
        sent = 0;
    }

    private void flush() {
        for (Connection connection = unflushed.poll(); connection != null; connection = unflushed.poll()) {
            connection.flush();
        }
    }

    void deliver(Outbox.Delivery delivery) {
        for (int i = 0; i < delivery.messages.size(); i++) {
            Connection connection = connections.get(delivery.connections[i]);
            if (connection != null) {
                send(connection, delivery.messages.get(i));
            }
            if (unflushed.size() >= MAX_UNFLUSHED) {
                flush();
            }
        }
        flush();
        delivery.done.forEach(parcel -> parcel.senders.forEach(Connection::credit));
    }

    /** A renewal must never follow a revocation that was lost, so a message that cannot go ends its connection. */
    private static void send(Connection connection, Message message) {
        try {
            connection.send(message);
        } catch (RuntimeException | OutOfMemoryError e) {
            connection.fault(e);
        }
    }

    void evict(Inlet inlet) {
        Router.Route route = router.route(inlet.zone());
        for (Connection connection : List.copyOf(connections.values())) {
            if (connection.belongsTo(inlet)) {
                connection.turnAway(route);
            }
        }
    }

    void dismissAll() {
        Router.Route route = new Router.Unavailable("This coordinator is stopping.");
        List.copyOf(connections.values()).forEach(connection -> connection.turnAway(route));
    }

    void checkCredentials() {
        List.copyOf(connections.values()).forEach(Connection::checkCredentials);
    }

    /**
     * Keeps all buffers together within the lane's share of the limit, by dropping those who hold most. Adding them up
     * is slow, so it is done only once they may have grown by a quarter of that share.
     */
    void buffered(long bytes) {
        long shareBytes = policy().limits().bufferedBytes() / lanes;
        grownBytes += bytes;
        if (grownBytes < shareBytes / 4) {
            return;
        }
        grownBytes = 0;
        long totalBytes = connections.values().stream()
                .mapToLong(Connection::bufferedBytes)
                .sum();
        if (totalBytes <= shareBytes) {
            return;
        }
        List<Connection> greediestFirst = new ArrayList<>(connections.values());
        greediestFirst.sort(Comparator.comparingLong(Connection::bufferedBytes).reversed());
        for (int i = 0; i < greediestFirst.size() && totalBytes > shareBytes; i++) {
            totalBytes -= greediestFirst.get(i).bufferedBytes();
            greediestFirst.get(i).drop(Limit.BUFFERED_BYTES);
        }
    }
}
