package ccn.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CcnTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "slove|unknown command \"slove\"; did you mean solve?",
                "solve f --time-limt 1s|unknown option \"--time-limt\"; did you mean --time-limit?",
                "solve f --time-limit 10|the unit is missing",
                "solve f --solver exakt|unknown value \"exakt\"; did you mean \"exact\"?",
                "solve f --threads 0|--threads must be from 1",
                "solve f --epsilon 0.9|--epsilon must be from",
                "solve f --protection robust --epsilon 0.1|--epsilon applies only to --protection chance",
                "solve f --gamma NaN|--gamma must be a number",
                "solve|FILE",
                "generate urbna|did you mean \"urban\"?",
                "generate --shadowing 13dB|--shadowing must be from 0 to 12",
                "experiment --runs 0|--runs must be from 1",
            })
    void badUsageGetsOneLineAndStatusTwo(String arguments, String cause) {
        Run run = Run.ccn(arguments.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).startsWith("ccn").contains(cause);
    }

    @Test
    void outputThatCannotBeWrittenIsAFailure() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Ccn.run(InputStream.nullInputStream(), full, err, "generate", "paper"))
                .isEqualTo(1);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("could not write", "No space left");
    }

    @Test
    void theCompletionScriptKnowsTheOptions() {
        assertThat(Run.ccn("completion").out()).contains("--time-limit", "complete -F");
    }

    @Test
    void jsonLinesHoldPlainNumbersAndOnlyAscii() {
        record Line(double wholeBps, double share, double missing, String name) {}
        assertThat(JsonLines.format(new Line(3e9, 0.25, Double.NaN, "ö\u009b")))
                .isEqualTo("{\"whole_bps\":3000000000,\"share\":0.25,\"missing\":null,\"name\":\"\\u00F6\\u009B\"}");
    }
}
