package ccn.sdr.internal.transmit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import ccn.client.FrequencyRange;
import ccn.client.Grant;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FlowgraphTest {
    private static final Grant GRANT = new Grant(1, "a", new FrequencyRange(2_400_000_000L, 2_402_000_000L), 1, null);

    private final List<String> calls = new CopyOnWriteArrayList<>();
    private volatile String answer = "<params><param><value><double>2.401e9</double></value></param></params>";
    private HttpServer server;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            calls.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(("<methodResponse>\n" + answer + "\n</methodResponse>").getBytes(UTF_8));
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void aFrequencyBeyondAnIntGoesAsAPlainDoubleToTheUsersVariable() throws IOException {
        Flowgraph flowgraph = flowgraph(Map.of(Flowgraph.Role.FREQ, "tx_freq", Flowgraph.Role.BANDWIDTH, ""));

        assertThat(flowgraph.tune(GRANT)).hasValue(2.401e9);
        assertThat(calls).hasSize(2).first().asString().contains("set_tx_freq", "<double>2401000000</double>");
    }

    @Test
    void aFlowgraphThatStaysWideOrOnTheAirHasFailed() {
        assertThatIOException()
                .isThrownBy(() -> flowgraph(Map.of()).tune(GRANT))
                .withMessageContaining("wider");
        assertThatIOException().isThrownBy(flowgraph(Map.of())::silence).withMessageContaining("still says");
    }

    @Test
    void aFaultIsReportedInTheServersWords() {
        answer = "<fault><value><struct><member><name>faultString</name><value><string>no such &lt;method&gt;</string>"
                + "</value></member><member><name>faultCode</name><value><int>1</int></value></member></struct></value></fault>";

        assertThatIOException()
                .isThrownBy(flowgraph(Map.of())::silence)
                .withMessageEndingWith("set_tx_enabled: no such <method>");
    }

    @Test
    void aServerThatNeverAnswersTimesOut() throws IOException {
        try (ServerSocket mute = new ServerSocket(0, 2, InetAddress.getLoopbackAddress())) {
            Duration timeout = Duration.ofMillis(100);
            Device flowgraph = new Flowgraph(URI.create("http://127.0.0.1:" + mute.getLocalPort()), Map.of(), timeout);
            Device rig = new Rigctl((InetSocketAddress) mute.getLocalSocketAddress(), timeout);

            assertThatIOException().isThrownBy(flowgraph::silence).withMessageContaining("timed out");
            assertThatIOException().isThrownBy(rig::silence).withMessageContaining("timed out");
        }
    }

    private Flowgraph flowgraph(Map<Flowgraph.Role, String> names) {
        return new Flowgraph(
                URI.create("http://127.0.0.1:" + server.getAddress().getPort()), names, Duration.ofSeconds(30));
    }
}
