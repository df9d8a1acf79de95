package ccn.client.internal.net;

import ccn.client.CcnClient;
import ccn.client.ClientListener;
import ccn.client.ClientOptions;
import ccn.client.EndCause;
import ccn.client.Radio;
import ccn.client.StopCause;
import ccn.client.Transmitter;
import ccn.client.internal.Address;
import ccn.client.internal.ClientEffects;
import ccn.client.internal.ClientMachine;
import ccn.client.internal.ClientSettings;
import ccn.v1.BandPlan;
import ccn.v1.CoordinatorMessage;
import ccn.v1.Grant;
import ccn.v1.RadioMessage;
import ccn.v1.Refusal;
import ccn.v1.Report;
import ccn.v1.Request;
import io.netty.handler.ssl.SslContext;
import java.io.IOException;
import java.security.SecureRandom;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Joins a {@link ClientMachine} to a socket, the clock and the application. It decides nothing itself. */
public final class NettyClient implements CcnClient {
    private static final long CLOSE_LIMIT_SECONDS = 10;
    private static final int MAX_WAITING_REPORTS = 4_096;

    /** Instances must differ even between devices that boot alike at the same moment. */
    private static final SecureRandom SEEDS = new SecureRandom();

    private final @Nullable SslContext tls;
    private final ClientListener listener;
    private final Hosting hosting;
    private final Pump pump;
    private final Notices notices;
    private final Map<String, RadioHandle> radios = new ConcurrentHashMap<>(2);
    private final AtomicInteger waitingReports = new AtomicInteger();
    private final CompletableFuture<Void> closed = new CompletableFuture<>();

    // Guarded by this.
    private boolean closing;

    // On the loop.
    private @Nullable Socket socket;
    private boolean leavingForGood;
    private CompletableFuture<Void> lastSocketGone = CompletableFuture.completedFuture(null);

    private NettyClient(ClientOptions options, @Nullable SslContext tls, ClientListener listener, Hosting hosting) {
        this.tls = tls;
        this.listener = listener;
        this.hosting = hosting;
        this.notices = new Notices(hosting.callbacks());
        ClientSettings settings = new ClientSettings(
                options.addresses().stream().map(Address::parse).toList(),
                options.zone(),
                options.token(),
                options.stopTime().toNanos(),
                hosting.watchEpochs());
        this.pump = new Pump(
                new ClientMachine(settings, new SplittableRandom(SEEDS.nextLong()), new Bridge()), hosting.loop());
    }

    public static NettyClient connect(ClientOptions options, ClientListener listener) throws IOException {
        return connect(options, TlsContexts.of(options.tls()), listener, Hosting.shared());
    }

    /** For many clients that share a TLS context and a loop. Call it and the client always on that loop, or never. */
    public static NettyClient connect(
            ClientOptions options, @Nullable SslContext tls, ClientListener listener, Hosting hosting) {
        NettyClient client = new NettyClient(options, tls, listener, hosting);
        client.pump.submit(ClientMachine::tick);
        return client;
    }

    @Override
    public synchronized Radio radio(String id, String token, Transmitter transmitter) {
        Objects.requireNonNull(token, "token");
        Objects.requireNonNull(transmitter, "transmitter");
        if (id.isEmpty()) {
            throw new IllegalArgumentException("a radio's id must not be empty");
        }
        if (closing) {
            throw new IllegalStateException("the client is closed");
        }
        RadioHandle radio = new RadioHandle(id, transmitter, this, pump, hosting.callbacks());
        if (radios.putIfAbsent(id, radio) != null) {
            throw new IllegalStateException(radio + " is already on this client");
        }
        pump.submit((machine, nowNanos) -> machine.addRadio(id, token, nowNanos));
        return radio;
    }

    void report(Report report) {
        if (waitingReports.incrementAndGet() > MAX_WAITING_REPORTS) {
            waitingReports.decrementAndGet();
            return;
        }
        pump.submit((machine, nowNanos) -> {
            waitingReports.decrementAndGet();
            if (socket != null && socket.isWritable()) {
                machine.report(report);
            }
        });
    }

    /** Closes without waiting. The future completes on the loop. */
    public synchronized CompletableFuture<Void> closeLater() {
        if (!closing) {
            closing = true;
            pump.submit((machine, nowNanos) -> {
                leavingForGood = true;
                radios.values().forEach(RadioHandle::clientIsClosing);
                machine.close(nowNanos);
            });
        }
        return closed;
    }

    @Override
    public void close() {
        long limitNanos = Clock.nowNanos() + TimeUnit.SECONDS.toNanos(CLOSE_LIMIT_SECONDS);
        boolean interrupted = false;
        try {
            // A caller that was interrupted is usually about to exit, which is just when the stop must be waited for.
            while (!closed.isDone()) {
                try {
                    closeLater().get(limitNanos - Clock.nowNanos(), TimeUnit.NANOSECONDS);
                } catch (InterruptedException later) {
                    interrupted = true;
                }
            }
        } catch (ExecutionException | TimeoutException stuck) {
            if (!radios.isEmpty()) {
                throw new IllegalStateException(
                        "these radios have not stopped: " + new TreeSet<>(radios.keySet()), stuck);
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Carries the machine's effects out, and the socket's events in. */
    private final class Bridge implements ClientEffects, Socket.Events {
        @Override
        public void connected(long connection) {
            pump.submit((machine, nowNanos) -> machine.connected(connection, nowNanos));
        }

        @Override
        public void received(long connection, CoordinatorMessage message) {
            hosting.tap().accept(message);
            pump.submit((machine, nowNanos) -> machine.received(connection, message, nowNanos));
        }

        @Override
        public void disconnected(long connection, String reason) {
            pump.submit((machine, nowNanos) -> machine.disconnected(connection, reason, nowNanos));
        }

        @Override
        public void connect(long connection, Address address) {
            socket = new Socket(connection, address, tls, hosting.loop(), this);
            socket.open();
        }

        @Override
        public void send(long connection, RadioMessage message) {
            Objects.requireNonNull(socket).send(message);
        }

        @Override
        public void disconnect(long connection) {
            lastSocketGone = Objects.requireNonNull(socket).close(leavingForGood);
            socket = null;
        }

        @Override
        public void startTransmitter(String radioId, Grant grant, Request request, long notAfterNanos) {
            handle(radioId).start(grant, notAfterNanos);
        }

        @Override
        public void abortStart(String radioId) {
            handle(radioId).abortStart();
        }

        @Override
        public void stopTransmitter(String radioId, StopCause cause) {
            handle(radioId).stop(cause);
        }

        @Override
        public void settled(String radioId) {
            handle(radioId).settled();
        }

        @Override
        public void left(String radioId) {
            Objects.requireNonNull(radios.remove(radioId)).left();
        }

        @Override
        @SuppressWarnings("FutureReturnValueIgnored") // Completing a future cannot fail.
        public void closed() {
            lastSocketGone.thenRun(() -> closed.complete(null));
        }

        @Override
        public void welcomed(Address address) {
            notices.post(() -> listener.connected(address.toString()));
        }

        @Override
        public void connectionLost(Address address, String reason) {
            notices.post(() -> listener.disconnected(address.toString(), reason));
        }

        @Override
        public void bandPlan(BandPlan plan) {
            notices.post(() -> listener.bandPlan(Wire.decode(plan)));
        }

        @Override
        public void refused(String radioId, Refusal refusal) {
            Radio radio = handle(radioId);
            notices.post(() -> listener.refused(radio, Wire.decode(refusal)));
        }

        @Override
        public void ended(String radioId, EndCause cause) {
            Radio radio = handle(radioId);
            notices.post(() -> listener.ended(radio, cause));
        }

        @Override
        public void error(ccn.v1.Error error) {
            notices.post(() -> listener.error(Wire.decode(error)));
        }

        private RadioHandle handle(String radioId) {
            return Objects.requireNonNull(radios.get(radioId));
        }
    }
}
