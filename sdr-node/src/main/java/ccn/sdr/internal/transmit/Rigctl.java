package ccn.sdr.internal.transmit;

import ccn.client.Grant;
import ccn.input.internal.SafeText;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.OptionalDouble;

/** A rig behind Hamlib's rigctld. "RPRT 0" says only that a command parsed, so everything is read back. */
public final class Rigctl implements Device {
    private static final int MAX_REPLY_CHARS = 200;

    private final InetSocketAddress address;
    private final int timeoutMillis;

    public Rigctl(InetSocketAddress address, Duration timeout) {
        this.address = address;
        timeoutMillis = Math.toIntExact(timeout.toMillis());
    }

    @Override
    public OptionalDouble tune(Grant grant) throws IOException {
        return OptionalDouble.of(setAndGet("F " + grant.segment().centreHz(), "f"));
    }

    @Override
    public void key(Grant grant) throws IOException {
        if (setAndGet("T 1", "t") == 0) {
            throw new IOException("the rig says that it does not transmit");
        }
    }

    @Override
    public void silence() throws IOException {
        if (setAndGet("T 0", "t") != 0) {
            throw new IOException("the rig still says that it transmits");
        }
    }

    /** On a connection of its own, so that a late answer to an earlier command is never taken for this one's. */
    private double setAndGet(String set, String get) throws IOException {
        try (Socket socket = new Socket(Proxy.NO_PROXY)) {
            socket.connect(new InetSocketAddress(address.getHostString(), address.getPort()), timeoutMillis);
            socket.setSoTimeout(timeoutMillis);
            socket.setTcpNoDelay(true);
            String status = exchange(socket, set);
            if (!status.equals("RPRT 0")) {
                throw new IOException(set + " was answered with " + SafeText.quote(status));
            }
            String value = exchange(socket, get);
            if (!value.matches("\\d+(\\.\\d*)?")) {
                throw new IOException(get + " was answered with " + SafeText.quote(value));
            }
            return Double.parseDouble(value);
        } catch (IOException e) {
            throw new IOException(
                    "rigctld at " + address.getHostString() + ":" + address.getPort() + ": " + e.getMessage(), e);
        }
    }

    private static String exchange(Socket socket, String command) throws IOException {
        socket.getOutputStream().write((command + "\n").getBytes(StandardCharsets.US_ASCII));
        InputStream replies = socket.getInputStream();
        StringBuilder line = new StringBuilder();
        for (int next = replies.read(); next != '\n'; next = replies.read()) {
            if (next < 0 || line.length() == MAX_REPLY_CHARS) {
                throw new IOException(command + " was not answered with a line");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
