package ccn.coordinator.internal.http;

import static ccn.coordinator.internal.http.Served.BEARER;
import static ccn.coordinator.internal.http.Served.ZONE;
import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.model.BandOverride;
import ccn.coordinator.internal.net.NoLeaks;
import ccn.coordinator.internal.view.RadioView;
import ccn.input.internal.Units;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(NoLeaks.class)
class ApiTest {
    private Served served;

    @BeforeEach
    void start() throws IOException {
        served = new Served();
    }

    @AfterEach
    void stop() {
        served.close();
    }

    @Test
    void pagesGiveEveryRadioOnceInNaturalOrder() throws IOException {
        List<String> ids =
                IntStream.range(0, 250).mapToObj(number -> "r" + number).toList();
        served.admin.radios = ids.stream()
                .sorted()
                .map(id -> FakeAdmin.radio(id, RadioView.State.IDLE))
                .toList();
        List<String> seen = new ArrayList<>();
        String after = "";
        do {
            JsonNode page = served.get(ZONE + "/radios?after=" + after).json();
            assertThat(page.get("total").asInt()).isEqualTo(250);
            assertThat(page.get("offset").asInt()).isEqualTo(seen.size());
            seen.addAll(page.findValuesAsText("id"));
            after = page.get("next").asText("");
        } while (!after.isEmpty());
        assertThat(seen).isEqualTo(ids);
    }

    @Test
    void theOrderOfIdsIsTotal() {
        Random random = new Random(7);
        List<String> ids = Stream.generate(() -> random.ints(random.nextInt(6), 0, 5)
                        .mapToObj(index -> "019-a".substring(index, index + 1))
                        .collect(Collectors.joining()))
                .limit(600)
                .distinct()
                .sorted(RadioList::compare)
                .toList();
        for (int i = 0; i < ids.size(); i++) {
            for (int j = 0; j < ids.size(); j++) {
                assertThat(Integer.signum(RadioList.compare(ids.get(i), ids.get(j))))
                        .isEqualTo(Integer.compare(i, j));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "search=GRANT, granted granting",
        "state=refused, refused",
        "band=b0&search=st, stopping stuck",
        "band=b1, ''"
    })
    void filtersNarrowTheList(String query, String ids) throws IOException {
        assertThat(String.join(" ", served.get(ZONE + "/radios?" + query).json().findValuesAsText("id")))
                .isEqualTo(ids);
    }

    @ParameterizedTest
    @CsvSource({"a/b+c d;?#%, a%2Fb+c%20d%3B%3F%23%25", ".., ..;", "..;, ..%3B", "émetteur, %C3%A9metteur"})
    void anyIdCanBeNamed(String id, String encoded) throws IOException {
        served.admin.radios = List.of(FakeAdmin.radio(id, RadioView.State.IDLE));
        assertThat(served.get(ZONE + "/radios/" + encoded).json().get("id").asText())
                .isEqualTo(id);
    }

    @Test
    void aRadioIsExplainedBandByBand() throws IOException {
        JsonNode refused = served.get(ZONE + "/radios/refused").json();
        assertThat(refused.get("explanation").asText()).contains("Too loud", "20.0 dB");
        assertThat(refused.findValuesAsText("fit")).containsExactly("too_loud", "primary_present");
        assertThat(Units.formatPower(refused.at("/bands/0/interference_mw").asDouble()))
                .isEqualTo("-70dBm");
        assertThat(served.get(ZONE + "/radios/pending").json().findValuesAsText("fit"))
                .containsExactly("possible", "cannot_tune");
        assertThat(served.get(ZONE + "/radios/granted")
                        .json()
                        .get("explanation")
                        .asText())
                .isEqualTo("It holds 470MHz to 471MHz in b0: an epoch's plan admitted its request.");
    }

    @Test
    void aWindowKeepsItsOffset() throws IOException {
        OffsetDateTime start =
                OffsetDateTime.now(ZoneId.of("+05:30")).plusDays(1).truncatedTo(ChronoUnit.SECONDS);
        served.send(
                "POST", ZONE + "/bands/b0/close", "{\"from\": \"" + start + "\", \"duration_seconds\": 1.5}", BEARER);
        long startMicros = start.toEpochSecond() * 1_000_000;
        assertThat(served.admin.orders.get(0).action())
                .isEqualTo(
                        new Action.Schedule("b0", new BandOverride.Window(startMicros, startMicros + 1_500_000, true)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PUT  | /bands/b0/limit       | {"limit_mw": -1}                   | 400 | limit_mw
            PUT  | /bands/b0/limit       | {"limit_mw": NaN}                  | 400 | limit_mw
            PUT  | /bands/b0/limit       | {"limit_mw": 1e999}                | 400 | limit_mw
            PUT  | /bands/b0/limit       | {"limit": 1}                       | 400 | did you mean "limit_mw"
            PUT  | /bands/b0/limit       | {"limit_mw": 1                     | 400 | body
            PUT  | /bands/b0/limit       | ''                                 | 400 | required
            PUT  | /bands/b0/limit       | limit_mw=1                         | 400 | JSON object
            PUT  | /bands/b1/primary     | {"present": false}                 | 400 | unknown key
            POST | /bands/b0/close       | {"until": "2020-01-01T00:00:00Z"}  | 400 | now
            POST | /bands/b0/close       | {"until": "tomorrow"}              | 400 | until
            POST | /bands/b0/close       | {"from": "2030-01-01T00:00:00Z"}   | 400 | one end
            POST | /bands/b0/open?for=1h | ''                                 | 400 | query parameter
            PUT  | /radios/r/weight      | {"weight": 0}                      | 400 | weight
            PUT  | /radios/a%0Ab/ban     | ''                                 | 400 | control characters
            GET  | /radios?limit=1001    | ''                                 | 400 | 1 to 1000
            GET  | /radios?state=grantd  | ''                                 | 400 | did you mean "granted"
            GET  | /radios?band=b9       | ''                                 | 404 | no band
            GET  | /radios/%zz           | ''                                 | 400 | percent-encoding
            GET  | /radios/nobody        | ''                                 | 404 | no radio
            GET  | /epochs/3/instance    | ''                                 | 404 | 7 to 7
            """)
    void badInputIsNamedAndChangesNothing(String method, String path, String body, int status, String words)
            throws IOException {
        Served.Reply reply = served.send(method, ZONE + path, body, BEARER);
        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.headers()).containsEntry("content-type", "application/problem+json");
        assertThat(reply.detail()).contains(words);
        assertThat(served.admin.orders).isEmpty();
    }

    @Test
    void manyReadersCostAZoneOneViewOfEachKindASecond() throws IOException {
        long startNanos = System.nanoTime();
        for (int i = 0; i < 20; i++) {
            for (String path : List.of(ZONE, ZONE + "/layout", ZONE + "/radios", "/metrics")) {
                assertThat(served.get(path).status()).isEqualTo(200);
            }
        }
        long periods = 1 + (System.nanoTime() - startNanos) / 900_000_000;
        assertThat((long) served.admin.viewsAsked.get()).isLessThanOrEqualTo(2 * periods);
    }

    @Test
    void anOperatorSeesAChangeAtOnce() throws IOException {
        served.get(ZONE);
        served.admin.bands = List.of(FakeAdmin.SHARED);
        served.send("POST", "/api/v1/reload", "", BEARER);
        assertThat(served.get(ZONE).json().get("bands")).hasSize(1);
    }

    @Test
    void aStalledZoneHoldsUpNeitherProbesNorMetrics() throws IOException {
        served.admin.awake = new CompletableFuture<>();
        served.admin.obstacle = "the disk is full";
        assertThat(served.get("/healthz").status()).isEqualTo(200);
        assertThat(served.get("/readyz"))
                .extracting("status", "body")
                .containsExactly(503, "not ready: the disk is full\n");
        assertThat(served.get("/metrics").body()).contains("ccn_ready 0").doesNotContain("ccn_band_");
    }
}
