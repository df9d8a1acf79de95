package ccn.systemtests.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ccn.coordinator.internal.store.Location;
import ccn.coordinator.internal.store.TestPostgres;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The operator's commands against a real coordinator and real radios. */
class CommandsTest {
    private static final String AWKWARD = "a/b +\u202e?";

    @TempDir
    Path folder;

    private static JsonNode json(Network.Result result) throws IOException {
        assertThat(result.status()).as(result.err()).isZero();
        return new ObjectMapper().readTree(result.out());
    }

    private static void assertFails(Network.Result result, int status, String words) {
        assertThat(result.err()).contains(words).hasLineCount(1);
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void theyShowWhatEachRadioHasAndWhy() throws IOException {
        try (Network network = new Network(folder, "")) {
            network.addRadio(AWKWARD, 1_000_000, 0);
            network.addRadio("wide", 9_000_000, 0);
            network.awaitOnAir(AWKWARD);
            await().untilAsserted(() -> assertThat(network.ccn("radios").out())
                    .containsPattern("wide +north +refused +9MHz .* too wide")
                    .contains("granted")
                    .doesNotContain("\u202e"));
            assertThat(network.ccn("status").out()).contains("Zone north", "Zone south", "470MHz-478MHz", "vacated");
            assertThat(network.ccn("status --json").out()).hasLineCount(2);
            assertThat(network.ccn("explain wide").out()).contains("narrower", "too wide");
            assertThat(json(network.ccn("explain --json", AWKWARD))
                            .at("/grant/band")
                            .asText())
                    .isEqualTo("open");
            assertThat(json(network.ccn("radios --state granted --json"))
                            .get("id")
                            .asText())
                    .isEqualTo(AWKWARD);
        }
    }

    @Test
    void radiosGoesThroughEveryPage() throws IOException {
        try (Network network = new Network(folder, "")) {
            for (int i = 0; i < 1001; i++) {
                network.addRadio("r" + i, 9_000_000, 0);
            }
            await().atMost(Program.PATIENCE)
                    .untilAsserted(
                            () -> assertThat(network.ccn("radios --json").out()).hasLineCount(1001));
        }
    }

    @Test
    void changesReachTheAirAndTheAudit() throws IOException {
        try (Network network = new Network(folder, "")) {
            network.addRadio("r", 1_000_000, 0);
            for (List<String> pair : List.of(
                    List.of("band close open", "band open open"),
                    List.of("band close open --for 1h", "band unschedule open"),
                    List.of("band limit open -190dBm", "band limit open default"))) {
                network.awaitOnAir("r");
                assertThat(json(network.ccn(pair.get(0) + " --zone north --json"))
                                .get("durable")
                                .asBoolean())
                        .isTrue();
                network.awaitOnAir();
                assertThat(network.ccn(pair.get(1) + " --zone north").status()).isZero();
            }
            network.awaitOnAir("r");
            network.ccn("radio revoke r --pause 1h --zone north");
            network.awaitOnAir();
            network.ccn("radio weight r 2.5 --zone north");
            assertThat(json(network.ccn("explain r --json")).get("weight").asDouble())
                    .isEqualTo(2.5);
            network.ccn("radio ban stranger --zone north");
            assertThat(network.ccn("explain stranger").out()).contains("banned");
            network.ccn("radio unban stranger --zone north");
            assertFails(network.ccn("explain stranger"), 2, "there is no radio \"stranger\"");
            network.ccn("band primary sensed present --zone north");
            network.ccn("band close sensed --from 2031-01-31T19:00+01:00 --for 2h --zone north");
            assertThat(network.ccn("status").out())
                    .contains("primary declared, closed 2031-01-31T18:00:00Z to 2031-01-31T20:00:00Z");
        }
        assertThat(Network.run("audit", "--data-dir", folder.resolve("data").toString(), "--json")
                        .out()
                        .lines()
                        .filter(line -> line.contains("\"admin\"")))
                .hasSize(12);
    }

    @Test
    void aBadConfigChangesNothingAndAGoodOneNeedsNoRestart() throws IOException {
        try (Network network = new Network(folder, "")) {
            Files.writeString(network.config, Network.CONFIG.replace("lone", "renamed") + "timerz: {}");
            assertFails(network.ccn("reload"), 2, "did you mean \"timers\"");
            assertThat(network.ccn("status").out()).contains("lone");
            Files.writeString(network.config, Network.CONFIG.replace("lone", "renamed"));
            assertThat(network.ccn("reload").status()).isZero();
            assertThat(network.ccn("status").out()).contains("renamed").doesNotContain("lone");
        }
    }

    @Test
    void mistakesAreNamed() throws IOException {
        try (Network network = new Network(folder, "")) {
            assertFails(network.ccn("band close open"), 2, "--zone: north, south");
            assertFails(network.ccn("status --zone nort"), 2, "did you mean \"north\"");
            assertFails(network.ccn("band close sensd --zone north"), 2, "did you mean \"sensed\"");
            assertFails(network.ccn("band close open --from 10m --zone north"), 2, "--until or --for");
            assertFails(network.ccn("band close open --until 18:00 --zone north"), 2, "--until: expected a time");
            assertFails(network.ccn("band limit open -90 --zone north"), 2, "-90");
            assertFails(network.ccn("band primary open present --zone north"), 2, "not sensed");
            assertThat(network.ccn("drain").status()).isEqualTo(2);
            assertFails(Network.run("status", "--url", "ftp://127.0.0.1"), 2, "expected a URL");
            assertFails(Network.run("status", "--url", network.url() + "elsewhere"), 2, "There is no");
        }
        try (Socket reserved = new Socket()) {
            reserved.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            assertFails(Network.run("status", "--url", "127.0.0.1:" + reserved.getLocalPort()), 1, "nothing listens");
        }
    }

    @Test
    void anyNodeLeadsToAZonesOwnerAndADrainedNodeOwnsNothing() throws IOException {
        Location database = TestPostgres.shared().newLocation();
        String oneToken = "store: {data_dir: ../data}\n";
        try (Network first = new Network(Files.createDirectory(folder.resolve("first")), oneToken, database);
                Network second = new Network(Files.createDirectory(folder.resolve("second")), oneToken, database)) {
            await().atMost(Program.PATIENCE).until(() -> first.ccn("drain").status() == 0);
            assertThat(Web.json(first.url() + "api/v1/zones").findValuesAsText("local"))
                    .containsOnly("false");
            await().atMost(Program.PATIENCE)
                    .until(() -> first.ccn("band close lone --zone south").status() == 0);
            assertThat(Web.json(second.url() + "api/v1/zones/south")
                            .at("/bands/0/state")
                            .asText())
                    .isEqualTo("closed");
            assertThat(Web.text(first.url() + "metrics")).doesNotContain("south");
            assertThat(first.ccn("drain --undo").out()).contains("zones");
        }
    }

    @Test
    void namedOperatorsUseTheirTokensOverTls() throws IOException {
        Network.run("certs", folder.toString());
        String token = Files.writeString(folder.resolve("token"), "\ufeffthe-token-of-the-night-shift\r\n")
                .toString();
        String http =
                "http: {tls: {certificate: server.pem, key: server.key}, operators: [{name: night, token_file: token}]}";
        try (Network network = new Network(folder, http)) {
            String ca = folder.resolve("ca.pem").toString();
            assertFails(network.ccn("reload"), 1, "give --ca");
            assertFails(network.ccn("reload --ca", token), 2, "no PEM certificate");
            assertFails(network.ccn("reload --ca", ca), 1, "--token-file");
            assertThat(network.ccn("reload --ca", ca, "--token-file", token).status())
                    .isZero();
        }
    }
}
