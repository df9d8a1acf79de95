package ccn.sim.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccn.input.internal.Document;
import ccn.input.internal.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioReaderTest {
    private static final Path PAPER = Path.of(System.getProperty("ccn.root"), "examples", "scenarios", "paper.yaml");

    @Test
    void byDefaultTwoPercentOfTheRadiosChangeEachSecondAndAPrimaryComesAndGoesWithinTwentySeconds() {
        Scenario scenario = ScenarioReader.builtIn();

        Scenario.Churn churn = scenario.churn();
        assertThat(churn.demandChanges() + churn.linkChanges() + churn.moves() + churn.departures())
                .isEqualTo(0.02);
        assertThat(scenario.primaries().get(0).leaves()).isLessThan(Duration.ofSeconds(20));
    }

    @Test
    void thePapersScenarioHasThePapersRadiosHoweverItIsSaved(@TempDir Path folder) throws IOException {
        Path windows = Files.writeString(
                folder.resolve("paper.yaml"), Files.readString(PAPER).replace("\n", "\r\n"), StandardCharsets.UTF_16);

        Scenario paper = ScenarioReader.read(PAPER);

        assertThat(paper.demand().widthsHz())
                .containsExactly(3_000_000L, 6_000_000L, 13_000_000L, 9_000_000L, 15_000_000L);
        assertThat(paper.demand().powerDbm()).isEqualTo(new Scenario.Range(20, 20));
        assertThat(ScenarioReader.read(windows)).isEqualTo(paper);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            radio: 5                                             | radios
            radios: 0                                            | must be from 1
            churn: {mooves: 1%}                                  | moves
            churn: {moves: 200%}                                 | churn.moves
            duration: 5                                          | duration
            demand: {snr: [20dB, 10dB]}                          | the least must come first
            demand: {snr: [1dB, 2dB, 3dB]}                       | not a list of 3
            demand: {load: 2, widths: [1MHz]}                    | either widths or load
            demand: {load: .nan}                                 | demand.load
            area: {x: [0m, 1m]}                                  | area.y
            sensing: {sensors_per_band: 3, deaf: 2, alarmists: 2} | sensing.alarmists
            primaries: [{appears: 5s, leaves: 5s}]               | later than appears
            primaries: [{every: 5s}]                             | longer than
            primaries: {band: tv}                                | expected a list
            """)
    void aFaultIsNamedWithItsPlace(String text, String cause) {
        assertThatThrownBy(() -> ScenarioReader.read(Document.parse(text, "bad.yaml")))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("bad.yaml:1:")
                .hasMessageContaining(cause);
    }

    @Test
    void anEmptyFileIsNotTakenForTheDefaults() {
        assertThatThrownBy(() -> ScenarioReader.read(Document.parse("", "empty.yaml")))
                .hasMessageContainingAll("empty.yaml", "the file is empty");
    }

    @Test
    void aDamagedFileIsReadOrRefusedButNeverCrashesTheReader() throws IOException {
        String clean =
                Files.readString(PAPER.resolveSibling("noisy-sensors.yaml")).replaceAll("#.*\n", "\n");
        String alphabet = "-:[]{},&*!|'0e9 \n";
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 500; i++) {
            StringBuilder damaged = new StringBuilder(clean);
            damaged.setCharAt(random.nextInt(clean.length()), alphabet.charAt(random.nextInt(alphabet.length())));
            try {
                ScenarioReader.read(Document.parse(damaged.toString(), "damaged.yaml"));
            } catch (InputException expected) {
                assertThat(expected).hasMessageStartingWith("damaged.yaml");
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 499);
    }
}
