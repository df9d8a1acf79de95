package ccn.bench.internal.site;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A {@code ccn} command in a JVM of its own, with {@code --json}. Closing it ends it, and so does the end of this JVM. */
public final class Child implements AutoCloseable {
    private static final Path JAVA_BIN = Path.of(System.getProperty("java.home"), "bin");

    private final Process process;
    private final BufferedReader out;

    Child(Path folder, List<String> javaOptions, List<String> arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(JAVA_BIN.resolve("java").toString(), "-Djava.io.tmpdir=" + folder));

        command.addAll(javaOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "ccn.cli.internal.Ccn"));
        command.addAll(arguments);
        command.add("--json");
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        out = process.inputReader(StandardCharsets.UTF_8);
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    }

    JsonNode nextLine() throws IOException {
        String line = out.readLine();
        if (line == null) {
            throw new IOException("process " + process.pid() + " ended early");
        }
        return new ObjectMapper().readTree(line);
    }

    /** Reads a simulator's lines until one is this far into its run. */
    public void awaitSeconds(double seconds) throws IOException {
        JsonNode line = nextLine();
        while (line.path("elapsed_s").asDouble() < seconds) {
            line = nextLine();
        }
    }

    /** Ends a simulator, and returns its summary. */
    public JsonNode summary() throws IOException {
        process.toHandle().destroy();
        return new ObjectMapper()
                .readTree(out.lines().reduce((first, second) -> second).orElseThrow());
    }

    /** The total of a class histogram. That pauses the process for a full collection, so take latencies first. */
    long liveHeapBytes() throws IOException {
        String histogram = run(JAVA_BIN.resolve("jcmd").toString(), String.valueOf(process.pid()), "GC.class_histogram")
                .strip();
        return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
    }

    void signal(String name) throws IOException {
        run("sh", "-c", "kill -s " + name + " " + process.pid());
    }

    private static String run(String... command) throws IOException {
        return new String(new ProcessBuilder(command).start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    double cpuSeconds() {
        return process.info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }

    /** As {@code kill -9}. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
