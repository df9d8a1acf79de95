package ccn.cli.internal.solve;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ccn.cli.internal.Run;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCommandsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String INSTANCE = """
            {"bands": [{"id": "b", "low_hz": 470e6, "bandwidth_hz": 9e6, "interference_limit_mw": 0.3}],
             "requests": [
              {"id": "x\\u001b", "bandwidth_hz": 3e6, "throughput_bps": 2e7, "interference_mw": [0.1], "shadowing_db": 1},
              {"id": "y", "bandwidth_hz": 6e6, "throughput_bps": 1e7, "interference_mw": [0.2], "interference_error_mw": [0.01]}]}
            """;

    @TempDir
    Path folder;

    @Test
    void theAnswerHasSegmentsAndIntegersWhateverTheEncoding() {
        Run run = Run.withInput(INSTANCE.replace("\n", "\r\n").getBytes(UTF_16), "solve", "-", "--json");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .hasLineCount(1)
                .startsWith(
                        "{\"status\":\"optimal\",\"throughput_bps\":30000000,\"upper_bound_bps\":30000000,\"proven_ratio\":1,")
                .contains("{\"request\":\"y\",\"band\":\"b\",\"low_hz\":473000000,\"high_hz\":479000000}");
    }

    @Test
    void peopleGetATableInWhichNamesAreOnlyText() {
        assertThat(solve().out())
                .startsWith("stdin: 30Mbit/s, optimal")
                .contains("100% of 9MHz", "x\\u001b", "473MHz")
                .doesNotContain("\u001b");
    }

    @Test
    void protectionLeavesOutWhatWouldMeetTheLimitOnlyOnPaper() throws IOException {
        assertThat(throughput(solve("--json", "--protection", "chance", "--epsilon", "0.01")))
                .isEqualTo(2e7);
        assertThat(throughput(solve("--json", "--protection", "robust", "--gamma", "1")))
                .isEqualTo(2e7);
        assertThat(throughput(solve("--json", "--gamma", "0"))).isEqualTo(3e7);
    }

    @Test
    void protectionWithNothingToProtectAgainstWarns() {
        Run run = Run.withInput(
                Run.ccn("generate", "paper").out().getBytes(UTF_8), "solve", "-", "--protection", "chance");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("no request has shadowing_db");
    }

    @Test
    void aBadFileAmongSeveralKeepsItsLineAndLosesNoOtherAnswer() throws IOException {
        String good = Files.writeString(folder.resolve("good.json"), INSTANCE).toString();
        String bad = Files.writeString(folder.resolve("bad.json"), INSTANCE.replace("0.3", "-3"))
                .toString();
        Run run = Run.ccn("solve", good, bad, good, "--json");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out().lines().map(line -> line.split("\"", 5)[3]))
                .containsExactly("optimal", "error", "optimal");
        assertThat(run.err()).hasLineCount(1).contains(bad + ":1:87: bands[0].interference_limit_mw: must be from 0");
        assertThat(Run.ccn("solve", bad, "--json").out()).isEmpty();
    }

    @Test
    void aGeneratedFileSolvesRepeatablyUnderAWorkBudget() throws IOException {
        String file = folder.resolve("g.json").toString();
        assertThat(Run.ccn(
                                "generate",
                                "multiband",
                                "--requests",
                                "80",
                                "--bands",
                                "4",
                                "--shadowing",
                                "4dB",
                                "-o",
                                file)
                        .status())
                .isZero();
        String[] command = {"solve", file, "--epsilon", "5%", "--work-budget", "1e6", "--seed", "7", "--json"};
        assertThat(JSON.readTree(Run.ccn(command).out()).get("assignments"))
                .isNotEmpty()
                .isEqualTo(JSON.readTree(Run.ccn(command).out()).get("assignments"));
    }

    @Test
    void theExperimentAgreesWithThePaperWithinSamplingError() throws IOException {
        Path plot = folder.resolve("figure.svg");
        Run run = Run.ccn("experiment", "--json", "--plot", plot.toString());
        JsonNode result = JSON.readTree(run.out());
        // Both sets of means have a standard error of about 1.
        assertThat(result.get("exact_mean_mbps").asDouble()).isBetween(102.53 - 4, 102.53 + 4);
        assertThat(result.get("greedy_mean_mbps").asDouble()).isBetween(94.6 - 4, 94.6 + 4);
        assertThat(result.get("auto_mean_mbps")).isEqualTo(result.get("exact_mean_mbps"));
        assertThat(result.get("greedy_worst_ratio").asDouble()).isLessThan(0.5);
        assertThat(result.get("guaranteed_worst_ratio").asDouble()).isGreaterThanOrEqualTo(0.5);
        assertThat(run.err()).contains("1000/1000");
        assertThat(Files.readString(plot)).contains("half of exact");
    }

    private static Run solve(String... options) {
        List<String> arguments = new ArrayList<>(List.of("solve", "-"));
        arguments.addAll(List.of(options));
        return Run.withInput(INSTANCE.getBytes(UTF_8), arguments.toArray(String[]::new));
    }

    private static double throughput(Run run) throws IOException {
        return JSON.readTree(run.out()).get("throughput_bps").asDouble();
    }
}
