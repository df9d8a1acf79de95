package ccn.cli.internal.sim;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.cli.internal.Run;
import ccn.coordinator.internal.config.ConfigReader;
import ccn.coordinator.internal.config.Overrides;
import ccn.sim.internal.scenario.ScenarioReader;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimCommandsTest {
    private static final Path SCENARIOS = Path.of(System.getProperty("ccn.root"), "examples", "scenarios");

    @TempDir
    Path folder;

    @Test
    void theDemoPrintsOnlyJsonEndsWithTheSummaryAndFailsOnAViolation() throws IOException {
        Path config = Files.writeString(folder.resolve("quick.yaml"), "timers: {epoch: 100ms}\n" + DemoPlan.yaml(2));
        Path scenario = Files.writeString(folder.resolve("rogues.yaml"), "disobedient: 100%\nchurn: {moves: 100%}");

        Run run = demo(config, scenario, 2);
        for (int seconds = 4; seconds <= 64 && !run.err().contains("VIOLATION"); seconds *= 2) {
            // A busy machine may not have put a radio on the air yet.
            run = demo(config, scenario, seconds);
        }

        List<JsonNode> lines = new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(run.out())
                .readAll();
        JsonNode summary = lines.get(lines.size() - 1);
        assertThat(summary.fieldNames())
                .toIterable()
                .startsWith(
                        "radios",
                        "epochs",
                        "violations",
                        "retunes",
                        "delivered_bps",
                        "planned_bps",
                        "decision_p99_ms",
                        "vacate_p99_ms");
        assertThat(summary.get("radios").asInt()).isEqualTo(40);
        assertThat(summary.get("vacate_p99_ms").isNull()).isTrue();
        assertThat(summary.get("violations").asInt()).isPositive();
        assertThat(run.err()).contains("Dashboard  http://127.0.0.1:", "VIOLATION");
        assertThat(run.status()).isEqualTo(1);
    }

    private static Run demo(Path config, Path scenario, int seconds) {
        return Run.ccn(
                "demo",
                "--config=" + config,
                "--scenario=" + scenario,
                "--radios=40",
                "--duration=" + seconds + "s",
                "--json");
    }

    @Test
    void aSimulatorThatNoCoordinatorAnswersFailsAndSaysWhereItTried() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String address = "127.0.0.1:" + silent.getLocalPort();

            Run run = Run.ccn("sim", "--connect", address, "--duration", "300ms", "--json");

            assertThat(run.status()).isEqualTo(1);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains("never reached a coordinator: " + address);
        }
    }

    @Test
    void aPrimaryInABandThatTheCoordinatorLacksIsAnErrorInTheScenario() throws IOException {
        Path scenario = Files.writeString(folder.resolve("typo.yaml"), "primaries:\n  - band: hc21\n");

        Run run = Run.ccn("demo", "--scenario", scenario.toString(), "--duration", "60s");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("typo.yaml:2:", "no band", "ch21");
    }

    @ParameterizedTest
    @CsvSource({
        "demo --radios 0, --radios must be from 1",
        "demo --bands 0, --bands must be from 1",
        "demo --bands 2 --config any.yaml, either --bands or --config",
        "demo --http-port 70000, --http-port must be from 0",
        "demo --duration 5s --warm-up 5s, --warm-up must be shorter",
        "demo --radios-per-connection 0, --radios-per-connection must be from 1",
        "demo --scenario missing.yaml, missing.yaml",
        "sim --connect nowhere, is not an address",
    })
    void aBadFlagIsRefusedByName(String command, String cause) {
        Run run = Run.ccn(command.split(" "));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause).doesNotContain("\tat ");
    }

    @Test
    void everyShippedScenarioAndItsConfigCanBeRead() throws IOException {
        try (Stream<Path> files = Files.list(SCENARIOS)) {
            assertThat(files).isNotEmpty().allSatisfy(file -> {
                if (file.toString().endsWith(".config.yaml")) {
                    assertThat(ConfigReader.read(file, Overrides.NONE).zones()).hasSize(1);
                } else {
                    assertThat(ScenarioReader.read(file).radios()).isPositive();
                    assertThat(file).content().contains("--scenario examples/scenarios/" + file.getFileName());
                }
            });
        }
    }
}
