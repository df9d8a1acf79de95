package ccn.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** {@code ccn} as a child JVM on the test class path. Closing it ends it, and so does the end of this JVM. */
public final class CcnProcess implements AutoCloseable {
    public static final Duration PATIENCE = Duration.ofSeconds(60);
    /** A short life is spent mostly on starting, so the optimising compiler would only take a core away. */
    public static final List<String> QUICK_START = List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");

    private static final int MAX_KEPT_CHARS = 4 << 20;

    private final Process process;
    private final Thread reaper;
    private final StringBuffer out = new StringBuffer();
    private final StringBuffer err = new StringBuffer();
    private final CompletableFuture<Void> drained;

    private CcnProcess(Process process) {
        this.process = process;
        reaper = new Thread(process::destroyForcibly);
        Runtime.getRuntime().addShutdownHook(reaper);
        drained = CompletableFuture.allOf(drain(process.getInputStream(), out), drain(process.getErrorStream(), err));
    }

    /** Starts a command in a working folder, and returns at once. */
    public static CcnProcess start(Path folder, List<String> javaOptions, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // What a killed process leaves among its temporary files goes with the test's folder.
        command.add("-Djava.io.tmpdir=" + folder.toAbsolutePath());
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "ccn.cli.internal.Ccn"));
        command.addAll(arguments);
        try {
            return new CcnProcess(
                    new ProcessBuilder(command).directory(folder.toFile()).start());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static CcnProcess start(Path folder, String... arguments) {
        return start(folder, QUICK_START, List.of(arguments));
    }

    /** Starts {@code ccn serve} with any free HTTP port. The control port may be 0 too. */
    public static CcnProcess serve(Path folder, int controlPort, String... more) {
        List<String> arguments = new ArrayList<>(
                List.of("serve", "--json", "--http-port", "0", "--control-port", String.valueOf(controlPort)));
        arguments.addAll(List.of(more));
        return start(folder, QUICK_START, arguments);
    }

    private static CompletableFuture<Void> drain(InputStream stream, StringBuffer into) {
        return CompletableFuture.runAsync(
                () -> new BufferedReader(new InputStreamReader(stream, UTF_8))
                        .lines()
                        .filter(line -> into.length() < MAX_KEPT_CHARS)
                        .forEach(line -> into.append(line + "\n")),
                task -> {
                    Thread reader = new Thread(task, "ccn-process-output");
                    reader.setDaemon(true);
                    reader.start();
                });
    }

    /** Waits for the line in which {@code serve --json} gives its addresses. */
    public JsonNode listening() {
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(20))
                .atMost(PATIENCE)
                .until(() -> out.length() > 0 || drained.isDone());
        assertThat(out()).as("the coordinator's output, after %s", err).contains("\"listening\"");
        try {
            return new ObjectMapper().readTree(out().lines().findFirst().orElseThrow());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int controlPort() {
        return listening().get("control_port").asInt();
    }

    public String controlAddress() {
        return listening().get("control_address").asText();
    }

    public URI httpUrl() {
        return URI.create(listening().get("http_url").asText());
    }

    public long pid() {
        return process.pid();
    }

    public String out() {
        return out.toString();
    }

    public String err() {
        return err.toString();
    }

    /** Sends a signal such as {@code STOP}, {@code CONT}, {@code TERM} or {@code HUP}. */
    public void signal(String name) {
        assertThat(process.isAlive()).as("the process lives, after %s", err).isTrue();
        try {
            Process kill = new ProcessBuilder("sh", "-c", "kill -s " + name + " " + pid()).start();
            assertThat(kill.onExit().join().exitValue()).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As {@code kill -9}, and waits until it is gone. */
    public void kill() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    /** Waits for the end and for all of the output, and returns the exit status. */
    public int awaitExit() {
        return drained.thenCompose(done -> process.onExit())
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    @Override
    public void close() {
        kill();
        if (Runtime.getRuntime().removeShutdownHook(reaper)) {
            System.err.print("Standard error of process " + pid() + ":\n" + err);
        }
    }
}
