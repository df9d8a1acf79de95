package ccn.systemtests.operator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ccn.systemtests.OutsideTool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An outside program that a test has started. Closing it ends it. */
final class Program implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("ccn.root"));
    static final String VERSION = System.getProperty("ccn.version");
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final Path log;

    Program(ProcessBuilder builder) throws IOException {
        log = Files.createTempFile("ccn-test", ".log");
        process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    }

    static ProcessBuilder in(Path folder, Object... command) {
        return new ProcessBuilder(Stream.of(command).map(String::valueOf).toList()).directory(folder.toFile());
    }

    /** Runs a program that must succeed, and returns all that it printed. */
    static String run(ProcessBuilder builder) throws IOException, InterruptedException {
        try (Program program = new Program(builder)) {
            boolean ended = program.process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
            assertThat(ended && program.process.exitValue() == 0)
                    .as("%s succeeded; it printed:%n%s", builder.command(), program.output())
                    .isTrue();
            return program.output();
        }
    }

    /** Unpacks the archive that {@code mvn package} made, and returns its top folder. */
    static Path unpackArchive(Path folder) throws IOException, InterruptedException {
        Path archive = ROOT.resolve("cli/target/ccn-" + VERSION + ".tar.gz");
        if (!Files.exists(archive)) {
            OutsideTool.missing("the archive has not been made; run mvn verify");
        }
        run(in(Files.createDirectories(folder), OutsideTool.require("tar"), "-xzf", archive));
        return folder.resolve("ccn-" + VERSION);
    }

    /** Waits for the program to print this, and returns the pattern's first group. */
    String awaitOutput(String regex) throws IOException {
        Pattern pattern = Pattern.compile(regex);
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive() || pattern.matcher(output()).find());
        Matcher matcher = pattern.matcher(output());
        assertThat(matcher.find()).as("%s is in:%n%s", regex, output()).isTrue();
        return matcher.group(1);
    }

    private String output() throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join();
        process.destroyForcibly().onExit().join();
        Files.delete(log);
    }
}
