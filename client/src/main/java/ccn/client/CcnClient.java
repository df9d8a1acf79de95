package ccn.client;

import ccn.client.internal.net.NettyClient;
import java.io.IOException;

/**
 * A connection to a zone's coordinator, for one radio or many. It reconnects by itself, restores each radio's request,
 * and stops each transmitter before its lease ends, with no help from the network.
 *
 * <p><b>Threads.</b> Any thread may call a client or its radios, and only {@link #close} blocks. All clients of a
 * process share two threads for sockets and timers, which never run your code. A {@link Transmitter} is called on a
 * thread of its own, one call at a time, so it may block without harm to heartbeats or to other radios. The {@link
 * ClientListener} is called in order on another.
 *
 * <p><b>Lifetime.</b> Make one client and keep it: it outlives any number of connections, and only the client that
 * was given a grant can resume it. Its threads are daemons, and nothing stops a transmitter once the process has gone.
 * So close the client before you exit, and give the transmitter a watchdog for the day that the process is killed.
 */
public interface CcnClient extends AutoCloseable {
    /**
     * Starts to connect, and returns at once. Radios may be added and may ask before there is a connection.
     *
     * @throws IOException if a TLS file cannot be used; trouble on the network goes to the listener instead
     */
    static CcnClient connect(ClientOptions options, ClientListener listener) throws IOException {
        return NettyClient.connect(options, listener);
    }

    /**
     * Adds a radio, which is taken to be silent.
     *
     * @throws IllegalStateException if the client is closed, or has a radio of this id that has not finished leaving
     */
    default Radio radio(String id, Transmitter transmitter) {
        return radio(id, "", transmitter);
    }

    /** Adds a radio that has a token of its own. */
    Radio radio(String id, String token, Transmitter transmitter);

    /**
     * Stops every transmitter, tells the coordinator, and disconnects. Do not call it from a transmitter, which it
     * would wait for.
     *
     * @throws IllegalStateException if a transmitter has not stopped after 10 s. For as long as the process lives, the
     *     client then goes on trying to stop it, and keeps its segment reserved.
     */
    @Override
    void close();
}
