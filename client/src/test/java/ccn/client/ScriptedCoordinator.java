package ccn.client;

import static java.util.concurrent.TimeUnit.SECONDS;

import ccn.v1.CoordinatorMessage;
import ccn.v1.RadioMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

/** Welcomes and renews on plain blocking sockets, one connection at a time. The test says everything else. */
final class ScriptedCoordinator implements AutoCloseable {
    final AtomicInteger heartbeats = new AtomicInteger();
    volatile boolean answering = true;

    private final ServerSocket server;
    private final int leaseMs;
    private final BlockingQueue<RadioMessage> received = new LinkedBlockingQueue<>();
    private Socket current = new Socket();
    private long sequence;

    ScriptedCoordinator(int leaseMs) throws IOException {
        this(new ServerSocket(0, 50, InetAddress.getLoopbackAddress()), leaseMs);
    }

    ScriptedCoordinator(ServerSocket server, int leaseMs) {
        this.server = server;
        this.leaseMs = leaseMs;
        Thread thread = new Thread(this::serve, "scripted-coordinator");
        thread.setDaemon(true);
        thread.start();
    }

    String address(String host) {
        return host + ":" + server.getLocalPort();
    }

    private void serve() {
        while (!server.isClosed()) {
            try (Socket socket = server.accept()) {
                synchronized (this) {
                    current = socket;
                    sequence = 0;
                }
                converse(socket);
            } catch (IOException | UncheckedIOException ended) {
                Thread.yield();
            }
        }
    }

    private void converse(Socket socket) throws IOException {
        RadioMessage message;
        while ((message = RadioMessage.parseDelimitedFrom(socket.getInputStream())) != null) {
            if (answering && message.hasHello()) {
                push(Messages.welcome(1, leaseMs, 300));
            } else if (answering && message.hasHeartbeat()) {
                push(Messages.renewal(message.getSequence()));
                heartbeats.incrementAndGet();
            }
            received.add(message);
        }
    }

    synchronized void push(CoordinatorMessage.Builder message) {
        try {
            message.setSequence(++sequence).build().writeDelimitedTo(current.getOutputStream());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Skips to the next message of a kind. */
    RadioMessage next(Predicate<RadioMessage> wanted) throws InterruptedException {
        long limitNanos = System.nanoTime() + SECONDS.toNanos(30);
        while (System.nanoTime() < limitNanos) {
            RadioMessage message = Objects.requireNonNull(received.poll(30, SECONDS), "no message came");
            if (wanted.test(message)) {
                return message;
            }
        }
        throw new AssertionError("the message did not come");
    }

    /** Waits for a request, and grants it. */
    void grantNextRequest(long grantId) throws InterruptedException {
        RadioMessage message =
                next(any -> any.hasSetRequest() || any.getRegister().hasRequest());
        String radioId =
                message.getSetRequest().getRadioId() + message.getRegister().getRadioId();
        long requestId = message.getSetRequest().getRequest().getRequestId()
                + message.getRegister().getRequest().getRequestId();
        push(Messages.grant(radioId, grantId, requestId, grantId));
    }

    synchronized void hangUp() throws IOException {
        current.close();
    }

    @Override
    public void close() throws IOException {
        server.close();
        hangUp();
    }
}
