package ccn.coordinator.internal.http;

import static ccn.coordinator.internal.http.Served.ZONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import ccn.coordinator.internal.net.NoLeaks;
import ccn.coordinator.internal.view.RadioView;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(NoLeaks.class)
class HttpLimitsTest {
    private static final HttpSettings SETTINGS = Served.settings(null, Served.OPERATORS, Path.of("unused"));

    private static HttpLimits limits(int connections, Duration patience) {
        return new HttpLimits(connections, 1024, 1024, patience, 1 << 20);
    }

    private static void assertCounted(Served served, String limit) {
        await().untilAsserted(() -> assertThat(served.metrics.scrape(List.of(), true))
                .contains("ccn_limit_refusals_total{limit=\"" + limit + "\"} 1"));
    }

    @Test
    void whatIsTooLargeOrNotHttpGetsAProblem() throws IOException {
        try (Served served = new Served();
                Socket socket = served.connect()) {
            String huge = "x".repeat(17 << 10);
            assertThat(served.send("POST", "/api/v1/reload", huge, Served.BEARER)
                            .status())
                    .isEqualTo(413);
            assertThat(served.get("/", "Cookie: " + huge).status()).isEqualTo(431);
            assertThat(Served.Reply.parse(Served.exchange(socket, "hello\r\n\r\n"))
                            .status())
                    .isEqualTo(400);
            assertThat(served.admin.orders).isEmpty();
            assertCounted(served, "http_body");
            assertCounted(served, "http_headers");
        }
    }

    @Test
    void aRequestThatNeverEndsIsCutOff() throws IOException {
        try (Served served = new Served(SETTINGS, limits(8, Duration.ofMillis(500)));
                Socket socket = served.connect()) {
            assertThat(Served.exchange(socket, "GET / HTTP/1.1\r\nHost: local")).isEmpty();
        }
    }

    @Test
    void aConnectionTooManyIsClosedAndItsPlaceIsFreedLater() throws IOException {
        try (Served served = new Served(SETTINGS, limits(1, Duration.ofMinutes(1)))) {
            try (Socket first = served.connect();
                    Socket second = served.connect()) {
                assertThat(second.getInputStream().read()).isEqualTo(-1);
                assertCounted(served, "http_connections");
                assertThat(Served.exchange(first, Served.request("GET", "/healthz", "")))
                        .endsWith("ok\n");
            }
            await().ignoreExceptions().until(() -> served.get("/healthz").status() == 200);
        }
    }

    @Test
    void aReaderWhoStopsReadingPinsOnlySoMuchMemory() throws IOException {
        try (Served served = new Served(SETTINGS, limits(8, Duration.ofMinutes(1)))) {
            served.admin.radios =
                    Collections.nCopies(100_000, FakeAdmin.radio("r".repeat(100), RadioView.State.GRANTED));
            try (Socket slow = served.connect()) {
                slow.getOutputStream()
                        .write(Served.request("GET", ZONE + "/layout", "").getBytes(UTF_8));
                assertThat(slow.getInputStream().read()).isEqualTo('H');
                assertThat(served.get(ZONE + "/layout").status()).isEqualTo(503);
                assertThat(served.get(ZONE).status()).isEqualTo(200);
            }
            await().until(() -> served.get(ZONE + "/layout").status() == 200);
        }
    }

    @Test
    void pipelinedRequestsAreAnsweredInOrderAlsoAfterAHalfClose() throws IOException {
        try (Served served = new Served();
                Socket socket = served.connect()) {
            String requests = Stream.of("GET " + ZONE, "HEAD /", "GET /healthz")
                    .map(line -> line + " HTTP/1.1\r\nHost: localhost\r\n\r\n")
                    .collect(Collectors.joining());
            socket.getOutputStream().write(requests.getBytes(UTF_8));
            socket.shutdownOutput();
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .containsSubsequence("\"north\"", "text/html", "ok\n")
                    .doesNotContain("<html");
        }
    }

    @Test
    void aBusyPortIsNamed() throws IOException {
        try (Served served = new Served()) {
            HttpSettings same =
                    new HttpSettings(served.server.address(), null, Served.OPERATORS, Path.of("unused"), List.of());
            assertThatThrownBy(() -> HttpServer.start(same, served.admin, served.metrics))
                    .hasMessageContaining(":" + served.server.address().getPort())
                    .hasMessageContaining("in use");
        }
    }
}
