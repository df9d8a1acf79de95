package ccn.systemtests.hostile;

import ccn.v1.Heartbeat;
import ccn.v1.Hello;
import ccn.v1.ModelledLink;
import ccn.v1.Position;
import ccn.v1.RadioMessage;
import ccn.v1.Register;
import ccn.v1.Request;
import ccn.v1.SetRequest;
import ccn.v1.Withdraw;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongFunction;

/** Clients that misbehave towards one port of loopback, and come back whenever they are closed, until told to stop. */
final class Pests implements AutoCloseable {
    private static final int RADIOS = 2000;
    private static final int HALF_FRAMES = 800;
    private static final int BATCH = 200;

    private final int port;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private volatile boolean stopped;

    private interface Habit {
        void indulge(Socket socket) throws IOException;
    }

    Pests(int port) {
        this.port = port;
        repeat(socket ->
                flood(listening(socket), i -> RadioMessage.newBuilder().setHeartbeat(Heartbeat.getDefaultInstance())));
        // Radios raise a connection's rate, and a changed request is the costliest message.
        repeat(socket -> flood(listening(socket), i -> withRadios("flood-", i, Pests::changeRequest)));
        // Never reads, though each of its messages earns a long error.
        repeat(socket -> flood(
                socket,
                i -> withRadios("deaf-", i, next -> RadioMessage.newBuilder()
                        .setWithdraw(Withdraw.newBuilder().setRadioId("x".repeat(128))))));
        Random random = new Random(1);
        repeat(socket -> {
            byte[] garbage = new byte[1 << 16];
            random.nextBytes(garbage);
            socket.getOutputStream().write(garbage);
            socket.getInputStream().readAllBytes();
        });
    }

    /** Adds a crowd that sends most of a frame each, and no more. */
    void hoard() {
        repeat(this::holdHalfFrames);
    }

    private void repeat(Habit habit) {
        threads.execute(() -> {
            while (!stopped) {
                Socket socket = new Socket();
                try (socket) {
                    habit.indulge(connect(socket));
                } catch (IOException closed) {
                    // Which is what it deserved.
                }
                sockets.remove(socket);
            }
        });
    }

    private Socket connect(Socket socket) throws IOException {
        sockets.add(socket);
        if (stopped) {
            socket.close();
        }
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        return socket;
    }

    private Socket listening(Socket socket) {
        threads.execute(() -> {
            try {
                socket.getInputStream().transferTo(OutputStream.nullOutputStream());
            } catch (IOException closed) {
                // The writer sees it too.
            }
        });
        return socket;
    }

    private void flood(Socket socket, LongFunction<RadioMessage.Builder> script) throws IOException {
        ByteArrayOutputStream batch = new ByteArrayOutputStream();
        RadioMessage.newBuilder()
                .setSequence(1)
                .setHello(Hello.newBuilder().setProtocolVersion(1))
                .build()
                .writeDelimitedTo(batch);
        for (long i = 0; !stopped; i++) {
            RadioMessage.Builder message = i % BATCH == BATCH - 1
                    ? RadioMessage.newBuilder().setHeartbeat(Heartbeat.getDefaultInstance())
                    : script.apply(i);
            message.setSequence(i + 2).build().writeDelimitedTo(batch);
            if (i % BATCH == BATCH - 1) {
                batch.writeTo(socket.getOutputStream());
                batch.reset();
            }
        }
    }

    private static RadioMessage.Builder withRadios(String prefix, long i, LongFunction<RadioMessage.Builder> then) {
        return i < RADIOS
                ? RadioMessage.newBuilder().setRegister(Register.newBuilder().setRadioId(prefix + i))
                : then.apply(i);
    }

    /** Too wide for any band, so that it costs the coordinator work but cannot outbid anybody. */
    private static RadioMessage.Builder changeRequest(long i) {
        Request.Builder request = Request.newBuilder()
                .setRequestId(i)
                .setBandwidthHz(1_000_000_000 + i)
                .setModelled(ModelledLink.newBuilder()
                        .setPosition(Position.getDefaultInstance())
                        .setFading(true));
        return RadioMessage.newBuilder()
                .setSetRequest(SetRequest.newBuilder()
                        .setRadioId("flood-" + i % RADIOS)
                        .setRequest(request));
    }

    private void holdHalfFrames(Socket first) throws IOException {
        byte[] half = Arrays.copyOf(new byte[] {(byte) 0xff, (byte) 0xff, 0x03}, 65_000);
        List<Socket> crowd = new ArrayList<>();
        try {
            while (crowd.size() < HALF_FRAMES) {
                crowd.add(connect(new Socket()));
                crowd.get(crowd.size() - 1).getOutputStream().write(half);
            }
            first.getInputStream().readAllBytes();
        } finally {
            for (Socket socket : crowd) {
                socket.close();
                sockets.remove(socket);
            }
        }
    }

    @Override
    public void close() throws IOException {
        stopped = true;
        for (Socket socket : sockets) {
            socket.close();
        }
        threads.shutdown();
    }
}
