package ccn.coordinator.internal.daemon;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.net.wire.Says;
import ccn.v1.CoordinatorMessage;
import ccn.v1.ErrorCode;
import ccn.v1.RadioMessage;
import ccn.v1.RadioState;
import ccn.v1.Welcome;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.SocketException;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A client that does only what a test tells it to, on a blocking socket. It checks the coordinator's sequence. */
final class Peer implements AutoCloseable {
    private static final int PATIENCE_MS = 30_000;

    final Socket socket;
    private final InputStream in;
    private long sent;
    private long received;

    Peer(Socket socket) throws IOException {
        this.socket = socket;
        socket.setSoTimeout(PATIENCE_MS);
        socket.setTcpNoDelay(true);
        in = new BufferedInputStream(socket.getInputStream());
    }

    /** All in one write. */
    Peer say(Stream<RadioMessage.Builder> messages) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (RadioMessage.Builder message : messages.toList()) {
            message.setSequence(++sent).build().writeDelimitedTo(bytes);
        }
        bytes.writeTo(socket.getOutputStream());
        return this;
    }

    Peer say(RadioMessage.Builder... messages) throws IOException {
        return say(Stream.of(messages));
    }

    /** Null once the coordinator has closed. */
    CoordinatorMessage next() throws IOException {
        CoordinatorMessage message = CoordinatorMessage.parseDelimitedFrom(in);
        if (message != null) {
            assertThat(message.getSequence()).isEqualTo(++received);
        }
        return message;
    }

    /** Passes over other messages, but not over an error. */
    CoordinatorMessage next(Predicate<CoordinatorMessage> wanted) throws IOException {
        while (true) {
            CoordinatorMessage message = next();
            assertThat(message).as("the connection was closed").isNotNull();
            if (wanted.test(message)) {
                return message;
            }
            assertThat(message.hasError()).as("%s", message).isFalse();
        }
    }

    Welcome welcome() throws IOException {
        return next(CoordinatorMessage::hasWelcome).getWelcome();
    }

    RadioState state() throws IOException {
        return next(CoordinatorMessage::hasState).getState();
    }

    RadioState granted() throws IOException {
        return next(message -> message.getState().hasGrant()).getState();
    }

    ccn.v1.Error error() throws IOException {
        return next(CoordinatorMessage::hasError).getError();
    }

    /** The error with which the coordinator closes the connection. */
    ccn.v1.Error lastWords(ErrorCode code) throws IOException {
        ccn.v1.Error error = error();
        assertThat(error.getCode()).as("%s", error).isEqualTo(code);
        assertThat(error.getFatal()).isTrue();
        try {
            assertThat(next()).isNull();
        } catch (SocketException reset) {
            // Closing with our bytes unread resets the connection, which is as closed.
        }
        return error;
    }

    void isServed() throws IOException {
        say(Says.heartbeat()).next(message -> message.getRenewal().getHeartbeatSequence() == sent);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
