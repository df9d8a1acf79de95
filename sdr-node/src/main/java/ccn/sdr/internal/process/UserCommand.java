package ccn.sdr.internal.process;

import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import ccn.input.internal.Spelling;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A program and its arguments, split at spaces outside quotes. A placeholder such as {@code {centre_hz}} is filled in
 * after the split, so no value can become an argument of its own.
 */
public final class UserCommand {
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\$)\\{([a-z_]+)}");
    private static final List<String> SHELL_WORDS = List.of("|", "||", "&&", ";", "&", "<", ">", ">>", "2>&1");
    private static final int MAX_OUTPUT_BYTES = 4096;
    private static final int KILL_WAIT_SECONDS = 2;

    private final List<String> words;

    private UserCommand(List<String> words) {
        this.words = words;
    }

    /** Errors cite the flag. The program must exist now, since a stop command is a bad thing to find missing later. */
    public static UserCommand parse(String flag, String text, Collection<String> placeholders) {
        List<String> words = split(flag, text);
        if (words.isEmpty() || !isRunnable(words.get(0))) {
            throw new InputException(
                    flag + ": there is no program " + SafeText.quote(words.isEmpty() ? "" : words.get(0)) + " to run");
        }
        for (Matcher found = PLACEHOLDER.matcher(text); found.find(); ) {
            if (!placeholders.contains(found.group(1))) {
                throw new InputException(flag + ": " + found.group() + " is not known here; "
                        + Spelling.suggest(found.group(1), placeholders));
            }
        }
        return new UserCommand(words);
    }

    public String program() {
        return words.get(0);
    }

    /** Starts it with its standard output on a pipe. */
    public Process start() throws IOException {
        return start(Map.of(), ProcessBuilder.Redirect.PIPE);
    }

    /** Runs it to a successful end, or throws. */
    public void run(Map<String, String> values, Duration timeout) throws IOException, InterruptedException {
        awaitSuccess(start(values, ProcessBuilder.Redirect.DISCARD), timeout);
    }

    /** Runs it to a successful end, and returns the start of what it printed. */
    public String output(Duration timeout) throws IOException, InterruptedException {
        Process process = start();
        awaitSuccess(process, timeout);
        try (var printed = process.getInputStream()) {
            // Only what is there: a child that it left behind may hold the pipe open.
            return new String(
                    printed.readNBytes(Math.min(printed.available(), MAX_OUTPUT_BYTES)), StandardCharsets.UTF_8);
        }
    }

    /** Kills a process and its children, and waits a little, so that it cannot act after whatever comes next. */
    public static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit()
                .completeOnTimeout(process, KILL_WAIT_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    private Process start(Map<String, String> values, ProcessBuilder.Redirect output) throws IOException {
        List<String> filled = words.stream()
                .map(word -> PLACEHOLDER
                        .matcher(word)
                        .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), ""))))
                .toList();
        ProcessBuilder builder =
                new ProcessBuilder(filled).redirectOutput(output).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().remove("CCN_TOKEN");
        Process process = builder.start();
        process.getOutputStream().close();
        return process;
    }

    private void awaitSuccess(Process process, Duration timeout) throws IOException, InterruptedException {
        try {
            if (!process.waitFor(timeout.toNanos(), TimeUnit.NANOSECONDS)) {
                throw new IOException(program() + " did not finish in " + timeout.toMillis() + "ms");
            }
        } finally {
            if (process.isAlive()) {
                kill(process);
            }
        }
        if (process.exitValue() != 0) {
            throw new IOException(program() + " ended with status " + process.exitValue());
        }
    }

    private static List<String> split(String flag, String text) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean wasQuoted = false;
        char quote = 0;
        for (char next : (text + ' ').toCharArray()) {
            if (quote == 0 && Character.isWhitespace(next)) {
                if (!wasQuoted && SHELL_WORDS.contains(word.toString())) {
                    throw new InputException(flag + ": " + word + " needs a shell; write sh -c '...' to get one");
                }
                if (wasQuoted || !word.isEmpty()) {
                    words.add(word.toString());
                }
                word.setLength(0);
                wasQuoted = false;
            } else if (quote == 0 ? next == '\'' || next == '"' : next == quote) {
                quote = quote == 0 ? next : 0;
                wasQuoted = true;
            } else {
                word.append(next);
            }
        }
        if (quote != 0) {
            throw new InputException(flag + ": the quote " + quote + " is never closed");
        }
        return List.copyOf(words);
    }

    private static boolean isRunnable(String program) {
        Stream<String> folders = program.contains("/") || program.contains(File.separator)
                ? Stream.of("")
                : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator));
        return folders.flatMap(folder -> Stream.of(Path.of(folder, program), Path.of(folder, program + ".exe")))
                .anyMatch(file -> Files.isRegularFile(file) && Files.isExecutable(file));
    }
}
