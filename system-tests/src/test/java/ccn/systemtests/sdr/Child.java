package ccn.systemtests.sdr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A process that a test started, with all that it prints. */
final class Child implements AutoCloseable {
    private final Process process;
    private final Path log;

    Child(ProcessBuilder command, Path folder) throws IOException {
        log = Files.createTempFile(folder, "child", ".log");
        process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    }

    String output() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<MatchResult> matches(String regex) {
        return Pattern.compile(regex).matcher(output()).results().toList();
    }

    /** Waits until the pattern has been printed so many times, and returns that match. */
    MatchResult await(String regex, int times) {
        Site.patiently()
                .untilAsserted(() -> assertThat(matches(regex)).as(output()).hasSizeGreaterThanOrEqualTo(times));
        return matches(regex).get(times - 1);
    }

    void type(String text) throws IOException {
        process.getOutputStream().write(text.getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    /** Sends SIGTERM, and returns the exit status. */
    int terminate() throws InterruptedException {
        process.toHandle().destroy();
        return exitStatus();
    }

    int exitStatus() throws InterruptedException {
        assertThat(process.waitFor(Site.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as(output())
                .isTrue();
        return process.exitValue();
    }

    /** Sends SIGKILL. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
