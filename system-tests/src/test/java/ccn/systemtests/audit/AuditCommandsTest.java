package ccn.systemtests.audit;

import static ccn.systemtests.CcnProcess.PATIENCE;
import static ccn.systemtests.Operator.ccn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ccn.client.ClientOptions;
import ccn.coordinator.internal.config.ConfigReader;
import ccn.coordinator.internal.config.Overrides;
import ccn.coordinator.internal.daemon.Daemon;
import ccn.coordinator.internal.journal.Batch;
import ccn.coordinator.internal.store.Histories;
import ccn.coordinator.internal.store.Location;
import ccn.coordinator.internal.store.Retention;
import ccn.coordinator.internal.store.Store;
import ccn.coordinator.internal.store.TestPostgres;
import ccn.sim.internal.SimOptions;
import ccn.sim.internal.Simulation;
import ccn.sim.internal.scenario.ScenarioReader;
import ccn.systemtests.Operator.Reply;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditCommandsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeAHistory() {
        try (Store store = Store.open(new Location.Folder(folder), Histories.FOR_EVER)) {
            store.append(new Batch("north", store.claim("north").term(), 1, Histories.everyKind()));
        }
    }

    private Reply audit(String words) {
        return ccn(Stream.concat(Stream.of(("audit " + words).split(" ")), Stream.of("--data-dir", folder.toString()))
                .toArray(String[]::new));
    }

    @Test
    void aRadiosStoryIsToldInOrderWithItsCauses() {
        assertThat(audit("--radio radio-2").text().lines())
                .containsExactly(
                        "2026-01-01T00:00:00.000003Z  north  granted   immediate        radio-2  a  2kHz to 3kHz  -6dBm",
                        "2026-01-01T00:00:00.000005Z  north  operated  ban              radio-2  line one\\nline two  by night shift",
                        "2026-01-01T00:00:00.000005Z  north  revoked   banned           radio-2  a  2kHz to 3kHz  -6dBm");
    }

    @Test
    void exportsHoldTheExactValues() throws IOException {
        JsonNode record = new ObjectMapper()
                .readTree(audit("--band tv-21 --event granted --json").text());
        assertThat(record.get("interference_mw").asDouble()).isEqualTo(1.234567890123e-13);
        assertThat(record.get("radio").asText()).isEqualTo("=räd'io\"; DROP TABLE zone; --,📻");

        assertThat(audit("--csv --from 2026-01-01T01:00:00.000002+01:00 --until 2026-01-01T00:00:00.000003Z")
                        .text()
                        .lines())
                .satisfiesExactly(
                        header -> assertThat(header).startsWith("time,zone,sequence,term,event,cause,radio,"),
                        row -> assertThat(row)
                                .contains(",granted,planned,\"'=räd'io\"\"; DROP", ",1.234567890123E-13,"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --zone nort                            | did you mean "north"?
            --from yesterday                       | --from: expected a time
            --from 2030-02-30                      | --from: expected a time
            verify --from 1m --until 1h            | --from must be earlier
            --csv --json                           | either --csv or --json
            --zone north verify                    | put --zone after verify
            """)
    void badUsageIsNamed(String words, String cause) {
        assertThat(audit(words)).satisfies(reply -> {
            assertThat(reply.status()).isEqualTo(2);
            assertThat(reply.text()).contains(cause).hasLineCount(1);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            UPDATE audit SET low_hz = 2500 WHERE radio = 'radio-3'        | overlaps grant 2
            UPDATE audit SET limit_mw = 0.3 WHERE band = 'a'              | exceeds its limit
            DELETE FROM audit WHERE event = 'OPERATED'                    | records 8 to 8 are missing
            DELETE FROM audit WHERE seq > 10                              | records 11 to 12 are missing
            UPDATE audit SET band = 'tv-21' WHERE band = 'tv-22'          | were not revoked
            UPDATE audit SET cause = 'NO_REASON' WHERE seq = 5            | record 5 of zone north is damaged
            """)
    void verifyFailsOnADoctoredDatabase(String doctoring, String finding) throws SQLException {
        assertThat(audit("verify")).isEqualTo(new Reply(0, "north: no violation in 12 records (3 grants, 1 term)\n"));
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("ccn.db"));
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(doctoring);
        }

        Reply reply = audit("verify");

        assertThat(reply.text()).contains(finding);
        assertThat(reply.status()).isEqualTo(1);
    }

    @Test
    void verifyDoesNotVouchForAPeriodThatWasPruned() {
        try (Store pruning =
                Store.open(new Location.Folder(folder), new Retention(Duration.ofSeconds(1), Long.MAX_VALUE))) {
            await().atMost(PATIENCE).until(() -> audit("verify").text().contains("pruned up to"));
        }

        assertThat(audit("verify").status()).isZero();
        assertThat(audit("verify --from 2025-12-01").status()).isEqualTo(1);
    }

    @Test
    void aCopyReadsTheSameFromPostgres() {
        TestPostgres postgres = TestPostgres.shared();
        String url = TestPostgres.url(postgres.port(), postgres.newDatabase());

        Reply copy = ccn("store", "copy", "--from", folder.toString(), "--to", url);

        assertThat(copy.text()).contains("Copied and compared");
        assertThat(ccn("audit", "--json", "--data-dir", url)).isEqualTo(audit("--json"));
        assertThat(ccn("store", "copy", "--from", folder.resolve("absent").toString(), "--to", url)
                        .status())
                .isEqualTo(2);
    }

    @Test
    void anExportedEpochCanBeSolved() throws IOException {
        Path data = folder.resolve("live");
        String instance = folder.resolve("epoch.json").toString();
        try (Daemon daemon = Daemon.start(() -> ConfigReader.builtIn(Overrides.ephemeral(data)), true);
                Simulation radios = Simulation.start(
                        ScenarioReader.builtIn(),
                        new SimOptions(ClientOptions.of(daemon.controlAddress()), 10, 1, "r-", 1, Duration.ZERO))) {
            await().atMost(PATIENCE).until(() -> radios.progress(0).onAir() > 0);
            String token = data.resolve("admin.token").toString();

            Reply export = ccn(
                    "audit",
                    "export-epoch",
                    "-o",
                    instance,
                    "--url",
                    daemon.httpUrl().toString(),
                    "--token-file",
                    token);

            assertThat(export).isEqualTo(new Reply(0, ""));
        }
        assertThat(ccn("solve", instance, "--json").text()).contains("\"request\":\"r-");
    }
}
