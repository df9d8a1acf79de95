package ccn.cli.internal.admin;

import ccn.coordinator.internal.http.Operator;
import ccn.coordinator.internal.http.TokenFile;
import ccn.input.internal.InputException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a coordinator is, and what to show it. */
final class NodeOptions {
    private static final String DEFAULT_URL = "http://127.0.0.1:9420";

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The coordinator's HTTP address (default: CCN_URL, or " + DEFAULT_URL + ").")
    private String url = Objects.requireNonNullElse(environment("CCN_URL"), DEFAULT_URL);

    @Option(
            names = "--token-file",
            paramLabel = "FILE",
            description = "A file with an operator's token (default: the token in CCN_TOKEN, or on loopback the"
                    + " coordinator's own admin.token).")
    private @Nullable Path tokenFile;

    @Option(names = "--ca", paramLabel = "FILE", description = "PEM certificates to trust for https.")
    private @Nullable Path trusted;

    Endpoint endpoint() {
        String token = tokenFile == null ? environment("CCN_TOKEN") : TokenFile.read(tokenFile);
        if (token != null && !Operator.isToken(token)) {
            throw new InputException("CCN_TOKEN: a token is 16 to 512 ASCII characters with no spaces");
        }
        return new Endpoint(url, token, trusted);
    }

    private static @Nullable String environment(String name) {
        String value = System.getenv(name);
        return value == null || value.isBlank() ? null : value.strip();
    }
}
