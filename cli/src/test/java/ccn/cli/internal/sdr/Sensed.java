package ccn.cli.internal.sdr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import ccn.cli.internal.Run;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** The outcome of {@code ccn sense --json}. */
record Sensed(Run run) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static Sensed text(String csv, String channels, String... flags) {
        return piped(csv.getBytes(UTF_8), channels, flags);
    }

    static Sensed piped(byte[] input, String channels, String... flags) {
        return new Sensed(Run.withInput(input, arguments("-", channels, flags)));
    }

    static Sensed file(Object path, String channels, String... flags) {
        return new Sensed(Run.ccn(arguments(path.toString(), channels, flags)));
    }

    /** A letter a channel: x for occupied, a dot for free and ? for unknown. */
    String states() {
        return lines().stream()
                .map(line -> switch (line.get("state").asText()) {
                    case "occupied" -> "x";
                    case "free" -> ".";
                    default -> "?";
                })
                .collect(joining());
    }

    JsonNode get(int channel, String key) {
        return lines().get(channel).get(key);
    }

    /** The message of a run that was refused as bad input. */
    String complaint() {
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        return run.err();
    }

    List<JsonNode> lines() {
        assertThat(run.status()).as(run.err()).isZero();
        return run.out().lines().map(Sensed::parse).toList();
    }

    private static JsonNode parse(String line) {
        try {
            return JSON.readTree(line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String[] arguments(String file, String channels, String... flags) {
        return Stream.concat(Stream.of("sense", file, "--json", "--channels", channels), Stream.of(flags))
                .toArray(String[]::new);
    }
}
