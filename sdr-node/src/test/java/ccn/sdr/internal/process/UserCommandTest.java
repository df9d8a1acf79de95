package ccn.sdr.internal.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccn.input.internal.InputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs sh")
class UserCommandTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @Test
    void quotesGroupWordsAndNothingIsExpanded() throws Exception {
        UserCommand command = parse("printf [%s] 'a b' \"it's\" '' $HOME * ${name}");

        assertThat(command.output(PATIENCE)).isEqualTo("[a b][it's][][$HOME][*][${name}]");
    }

    @Test
    void aValueStaysOneArgumentWhateverItHolds(@TempDir Path folder) throws Exception {
        String awkward = "a b; $(echo c) '{band}' \\1";

        parse("touch '" + folder + "/{band}'").run(Map.of("band", awkward), PATIENCE);

        assertThat(folder.toFile().list()).containsExactly(awkward);
    }

    @Test
    void aFailureIsReportedAndAHungCommandIsKilled() {
        assertThatThrownBy(() -> parse("false").run(Map.of(), PATIENCE)).hasMessage("false ended with status 1");
        assertThatThrownBy(() -> parse("sleep 61").run(Map.of(), Duration.ofMillis(50)))
                .hasMessageContaining("did not finish");
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    @Test
    void mistakesAreFoundBeforeTheCommandIsNeeded() {
        Map.of(
                        "echo 'a",
                        "never closed",
                        "echo a | cat",
                        "needs a shell",
                        "echo {bnd}",
                        "did you mean",
                        " ",
                        "no program")
                .forEach((text, cause) -> assertThatThrownBy(() -> parse(text))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(cause));
    }

    private static UserCommand parse(String text) {
        return UserCommand.parse("--flag", text, List.of("band"));
    }
}
