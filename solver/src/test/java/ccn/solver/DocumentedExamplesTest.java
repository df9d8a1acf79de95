package ccn.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentedExamplesTest {
    private static final Path ROOT = Path.of(System.getProperty("ccn.root"));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solvers.md|ExampleSolver.java|clinic starts at 483000000 Hz",
                "online.md|ExampleOnline.java|request=call2, band=tv21, lowHz=400000, highHz=600000"
            })
    void theExampleOfAPageCompilesAndRuns(String page, String program, String printed)
            throws IOException, InterruptedException {
        Path source = ROOT.resolve("examples/java").resolve(program);
        String shown = Files.readString(ROOT.resolve("docs").resolve(page))
                .split("```java\n", 2)[1]
                .split("```", 2)[0];
        assertThat(Files.readString(source)).containsIgnoringWhitespaces(shown);

        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process run = new ProcessBuilder(
                        java, "-cp", ROOT.resolve("solver/target/classes").toString(), source.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(run.getInputStream().readAllBytes(), UTF_8)).contains(printed);
        assertThat(run.waitFor()).isZero();
    }
}
