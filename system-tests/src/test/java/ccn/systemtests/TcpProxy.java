package ccn.systemtests;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** Relays connections to another port on loopback, and breaks them as networks do. */
public final class TcpProxy implements AutoCloseable {
    private static final int BACKLOG = 1024;

    private final ServerSocket listener = new ServerSocket(0, BACKLOG, InetAddress.getLoopbackAddress());
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final int targetPort;
    private volatile CompletableFuture<Void> thawed = CompletableFuture.completedFuture(null);

    public TcpProxy(int targetPort) throws IOException {
        this.targetPort = targetPort;
        spawn(this::accept);
    }

    public int port() {
        return listener.getLocalPort();
    }

    public String address() {
        return "127.0.0.1:" + port();
    }

    /** Closes every connection, in sight of both ends. New ones work. */
    public void cut() {
        Set.copyOf(sockets).forEach(this::drop);
    }

    /** Passes nothing on, not even a close, and tells neither end. What is held up arrives after {@link #thaw}. */
    public void freeze() {
        if (thawed.isDone()) {
            thawed = new CompletableFuture<>();
        }
    }

    public void thaw() {
        thawed.complete(null);
    }

    private void accept() {
        try {
            while (true) {
                Socket near = listener.accept();
                sockets.add(near);
                spawn(() -> connect(near));
            }
        } catch (IOException closed) {
            cut();
        }
    }

    private void connect(Socket near) {
        thawed.join();
        try {
            Socket far = new Socket(InetAddress.getLoopbackAddress(), targetPort);
            sockets.add(far);
            spawn(() -> relay(far, near));
            relay(near, far);
        } catch (IOException refused) {
            drop(near);
        }
    }

    private void relay(Socket from, Socket to) {
        byte[] buffer = new byte[8192];
        try {
            to.setTcpNoDelay(true);
            InputStream in = from.getInputStream();
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                thawed.join();
                to.getOutputStream().write(buffer, 0, count);
            }
        } catch (IOException broken) {
            // One end is gone, and the other follows below.
        }
        thawed.join();
        drop(from);
        drop(to);
    }

    private void drop(Closeable socket) {
        sockets.remove(socket);
        try {
            socket.close();
        } catch (IOException alreadyBroken) {
            // It is closed either way.
        }
    }

    private static void spawn(Runnable task) {
        Thread thread = new Thread(task, "tcp-proxy");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        drop(listener);
        cut();
        thaw();
    }
}
