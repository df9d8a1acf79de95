package ccn.coordinator.internal.config;

import ccn.coordinator.internal.http.Operator;
import ccn.input.internal.Node;
import ccn.input.internal.TextFiles;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads a secret from the config, from a file or from the environment. No error repeats one. */
final class Secrets {
    private static final int MAX_CHARS = 4096;

    private final UnaryOperator<@Nullable String> environment;

    Secrets(UnaryOperator<@Nullable String> environment) {
        this.environment = environment;
    }

    /** From whichever of {@code key}, {@code key_file} and {@code key_env} is given, or null. */
    @Nullable
    String read(Section section, String key) {
        String given = section.oneOf(key, key + "_file", key + "_env");
        if (given == null) {
            return null;
        }
        Node node = section.find(given);
        String secret = node.text();
        if (given.endsWith("_file")) {
            Path file = node.path();
            secret = section.checked(() -> TextFiles.read(file, MAX_CHARS), given);
        } else if (given.endsWith("_env")) {
            secret = environment.apply(node.text());
            if (secret == null) {
                throw node.error("this environment variable is not set");
            }
        }
        if (secret.isBlank()) {
            throw node.error("the " + key + " is empty");
        }
        return secret.strip();
    }

    /** The {@code token} of an operator or an identity, or null. */
    @Nullable
    String token(Section section) {
        String token = read(section, "token");
        if (token != null && !Operator.isToken(token)) {
            throw section.error(
                    "a token is 16 to 512 ASCII characters with no spaces", "token", "token_file", "token_env");
        }
        return token;
    }
}
