package ccn.systemtests.operator;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.cli.internal.Ccn;
import ccn.systemtests.OutsideTool;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
    /** Every command, for parsing arguments without running anything. */
    static CommandLine commands() {
        return Ccn.commandLine(InputStream.nullInputStream());
    }

    private static Stream<CommandLine> withSubcommands(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(HelpTest::withSubcommands));
    }

    static Stream<String> names() {
        return withSubcommands(commands())
                .map(command -> command.getCommandSpec().qualifiedName());
    }

    @ParameterizedTest
    @MethodSource("names")
    void helpHasAnExampleAndEveryExampleParses(String name) {
        Network.Result help =
                Network.run((name + " --help").substring("ccn ".length()).split(" "));
        assertThat(help.status()).isZero();
        assertThat(help.out()).contains("Example");
        String examples =
                help.out().substring(help.out().lastIndexOf("\nExample")).replaceAll("\\\\\n", " ");
        assertThat(examples).contains(name);
        Pattern.compile("(?<=[ (])ccn ([^|>)#\n]+)").matcher(examples).results().forEach(example -> {
            String[] words = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+")
                    .matcher(example.group(1))
                    .results()
                    .map(word -> word.group().replaceAll("^['\"]|['\"]$", ""))
                    .toArray(String[]::new);
            assertThat(commands().parseArgs(words).hasSubcommand()).isTrue();
        });
    }

    @Test
    void bashCompletesCommandsAndOptions(@TempDir Path folder) throws Exception {
        Files.writeString(
                folder.resolve("completion"), Network.run("completion").out());
        String script = """
                source ./completion
                compopt() { :; } # It works only at a real prompt.
                try() { COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE=$*; _complete_ccn; echo "${COMPREPLY[*]}"; }
                try ccn expl
                try ccn band close --unt
                """;
        assertThat(Program.run(Program.in(folder, OutsideTool.require("bash"), "-c", script))
                        .lines())
                .containsExactly("explain", "--until");
    }
}
