package ccn.systemtests.hostile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ccn.client.CcnClient;
import ccn.client.ClientListener;
import ccn.client.ClientOptions;
import ccn.client.Grant;
import ccn.client.Link;
import ccn.client.Request;
import ccn.client.StopCause;
import ccn.client.Transmitter;
import ccn.systemtests.CcnProcess;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostileClientsTest {
    private static final int CLIENTS = 10;
    private static final int RADIOS_EACH = 5;
    /** More than a lease, so that a radio whose heartbeats went unanswered would have stopped. */
    private static final Duration SIEGE = Duration.ofSeconds(7);

    private final List<CcnClient> clients = new ArrayList<>();
    private final AtomicInteger onAir = new AtomicInteger();
    private final List<StopCause> stops = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    @Test
    void floodersADeafClientAndGarbageCostNobodyElseALeaseIn256Megabytes() throws Exception {
        List<String> java = Stream.concat(CcnProcess.QUICK_START.stream(), Stream.of("-Xmx256m"))
                .toList();
        List<String> serve = List.of("serve", "--json", "--control-port", "0", "--http-port", "0", "--assume-silent");
        try (CcnProcess coordinator = CcnProcess.start(folder, java, serve)) {
            join(coordinator.controlAddress(), "early");
            await().atMost(CcnProcess.PATIENCE).until(() -> onAir.get() == RADIOS_EACH * CLIENTS);

            try (Pests pests = new Pests(coordinator.controlPort())) {
                awaitCounted(coordinator, "slow_reader");
                pests.hoard();
                await().during(SIEGE)
                        .atMost(CcnProcess.PATIENCE)
                        .failFast(() -> assertThat(stops).isEmpty())
                        .until(stops::isEmpty);
                join(coordinator.controlAddress(), "late");
                await().atMost(CcnProcess.PATIENCE).until(() -> onAir.get() == 2 * RADIOS_EACH * CLIENTS);
                Stream.of("message_rate", "buffered_bytes", "bad_message")
                        .forEach(label -> awaitCounted(coordinator, label));
            }
            assertThat(stops).isEmpty();

            clients.forEach(CcnClient::close);
            coordinator.signal("HUP");
            await().atMost(CcnProcess.PATIENCE).until(() -> coordinator.err().contains("reloaded for SIGHUP"));
            coordinator.signal("TERM");
            assertThat(coordinator.awaitExit()).isZero();
            assertThat(coordinator.err()).doesNotContain("\"ERROR\"", "OutOfMemory");
        } finally {
            clients.forEach(CcnClient::close);
        }
    }

    private void join(String address, String prefix) throws IOException {
        Transmitter counted = new Transmitter() {
            @Override
            public void start(Grant grant) {
                onAir.incrementAndGet();
            }

            @Override
            public void stop(StopCause cause) {
                stops.add(cause);
            }
        };
        for (int i = 0; i < CLIENTS; i++) {
            CcnClient client = CcnClient.connect(ClientOptions.of(address), new ClientListener() {});
            clients.add(client);
            for (int j = 0; j < RADIOS_EACH; j++) {
                client.radio(prefix + i + "-" + j, counted)
                        .request(Request.of(100_000, new Link.Modelled(0, 0, 0, 10)));
            }
        }
    }

    private static void awaitCounted(CcnProcess coordinator, String label) {
        HttpClient http = HttpClient.newHttpClient();
        HttpRequest request = HttpRequest.newBuilder(coordinator.httpUrl().resolve("/metrics"))
                .build();
        Pattern counted = Pattern.compile("=\"" + label + "\"} [1-9]");
        await(label).atMost(CcnProcess.PATIENCE).until(() -> counted.matcher(
                        http.send(request, HttpResponse.BodyHandlers.ofString()).body())
                .find());
    }
}
