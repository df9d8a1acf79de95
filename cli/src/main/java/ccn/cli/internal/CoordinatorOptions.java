package ccn.cli.internal;

import ccn.client.ClientOptions;
import ccn.client.Tls;
import ccn.input.internal.InputException;
import ccn.input.internal.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How radios reach their coordinator. */
public final class CoordinatorOptions {
    private static final int MAX_TOKEN_CHARS = 4096;

    @Option(
            names = "--connect",
            split = ",",
            paramLabel = "HOST:PORT",
            description = "The coordinators, tried in turn. Default: 127.0.0.1:7420.")
    private List<String> addresses = new ArrayList<>();

    @Option(names = "--zone", paramLabel = "ZONE", description = "Needed if the coordinator has several.")
    private String zone = "";

    @Option(names = "--token-file", paramLabel = "FILE", description = "Holds the token. Default: $$CCN_TOKEN.")
    private @Nullable Path tokenFile;

    @Option(names = "--tls", description = "Use TLS. Implied by the next three.")
    private boolean tls;

    @Option(names = "--ca", paramLabel = "FILE", description = "The authorities to trust, as PEM. Default: the JVM's.")
    private @Nullable Path trusted;

    @Option(names = "--cert", paramLabel = "FILE", description = "The client's certificate, for mutual TLS.")
    private @Nullable Path certificate;

    @Option(names = "--key", paramLabel = "FILE", description = "Its private key.")
    private @Nullable Path key;

    public ClientOptions toClientOptions() {
        String token = tokenFile == null
                ? System.getenv().getOrDefault("CCN_TOKEN", "")
                : TextFiles.read(tokenFile, MAX_TOKEN_CHARS);
        if ((certificate == null) != (key == null)) {
            throw new InputException("--cert and --key must be given together");
        }
        try {
            ClientOptions options = ClientOptions.of(addresses.isEmpty() ? List.of("127.0.0.1:7420") : addresses)
                    .withZone(zone)
                    .withToken(token.strip());
            return tls || trusted != null || key != null
                    ? options.withTls(new Tls(trusted, certificate, key))
                    : options;
        } catch (IllegalArgumentException e) {
            throw new InputException("--connect: " + e.getMessage(), e);
        }
    }
}
