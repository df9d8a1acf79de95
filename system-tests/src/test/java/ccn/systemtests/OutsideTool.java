package ccn.systemtests;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Finds a tool that a test needs. Where it is missing the test is skipped with a reason, or fails if CI=true. */
public final class OutsideTool {
    private static final int PROBE_SECONDS = 60;

    private OutsideTool() {}

    /** The first of the named programs that is on the PATH. */
    public static Path require(String... names) {
        return Stream.of(names)
                .flatMap(name -> onPath(name).stream())
                .findFirst()
                .orElseGet(() -> missing(String.join(" or ", names) + " is not on the PATH"));
    }

    /** A Python that can import the module. The system's comes first, since that is where Debian puts modules. */
    public static Path requirePython(String module) {
        List<Path> pythons = new ArrayList<>(List.of(Path.of("/usr/bin/python3")));
        onPath("python3").ifPresent(pythons::add);
        return pythons.stream()
                .filter(python -> succeeds(python.toString(), "-c", "import " + module))
                .findFirst()
                .orElseGet(() -> missing("no python3 can import " + module));
    }

    /** Skips or fails the test, for a need that the other methods cannot check. It never returns. */
    public static <T> T missing(String reason) {
        return Boolean.parseBoolean(System.getenv("CI")) ? fail(reason + ", and CI=true") : abort(reason);
    }

    private static Optional<Path> onPath(String name) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(directory -> Path.of(directory, name))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    private static boolean succeeds(String... command) {
        try {
            Process probe = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                return probe.waitFor(PROBE_SECONDS, TimeUnit.SECONDS) && probe.exitValue() == 0;
            } finally {
                probe.destroyForcibly();
            }
        } catch (IOException notRunnable) {
            return false;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
