package ccn.coordinator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccn.coordinator.internal.core.Notice;
import ccn.coordinator.internal.metrics.Metrics;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.netty.handler.ssl.SslContext;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A server over a {@link FakeAdmin}, and a client that sends exactly the bytes that it is given. */
final class Served implements AutoCloseable {
    static final String TOKEN = "token-of-the-night-shift";
    static final String READ_TOKEN = "token-that-only-reads";
    static final String BEARER = "Authorization: Bearer " + TOKEN;
    static final String ZONE = "/api/v1/zones/north";
    static final List<Operator> OPERATORS =
            List.of(new Operator("night-shift", TOKEN, false), new Operator("wall", READ_TOKEN, true));

    record Reply(int status, Map<String, String> headers, String body) {
        static Reply parse(String text) {
            String[] parts = text.split("\r\n\r\n", 2);
            Map<String, String> headers = parts[0].lines()
                    .skip(1)
                    .map(line -> line.split(": ", 2))
                    .collect(Collectors.toMap(pair -> pair[0].toLowerCase(Locale.ROOT), pair -> pair[1]));
            return new Reply(Integer.parseInt(text.substring(9, 12)), headers, parts[1]);
        }

        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(body);
        }

        String detail() throws IOException {
            return json().path("detail").asText();
        }
    }

    final FakeAdmin admin = new FakeAdmin();
    final Metrics metrics = new Metrics();
    final HttpServer server;

    Served() throws IOException {
        this(settings(null, OPERATORS, Path.of("unused")), HttpLimits.STATED);
    }

    Served(HttpSettings settings, HttpLimits limits) throws IOException {
        metrics.addZone("north");
        metrics.notice("north", new Notice.EpochDone(FakeAdmin.EPOCH));
        server = HttpServer.start(settings, limits, admin, metrics);
    }

    static HttpSettings settings(SslContext tls, List<Operator> operators, Path tokenFolder) {
        InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        return new HttpSettings(address, tls, operators, tokenFolder, List.of("proxy.example"));
    }

    static String request(String method, String path, String body, String... headers) {
        boolean named = Stream.of(headers).anyMatch(header -> header.startsWith("Host:"));
        return method + " " + path + " HTTP/1.1\r\n" + (named ? "" : "Host: localhost:9420\r\n")
                + Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining())
                + "Connection: close\r\nContent-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body;
    }

    static String exchange(Socket socket, String bytes) throws IOException {
        socket.getOutputStream().write(bytes.getBytes(UTF_8));
        return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }

    Socket connect() throws IOException {
        Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), server.address().getPort());
        socket.setSoTimeout(30_000);
        return socket;
    }

    Reply get(String path, String... headers) throws IOException {
        return send("GET", path, "", headers);
    }

    Reply send(String method, String path, String body, String... headers) throws IOException {
        try (Socket socket = connect()) {
            return Reply.parse(exchange(socket, request(method, path, body, headers)));
        }
    }

    @Override
    public void close() {
        server.close();
        metrics.close();
    }
}
