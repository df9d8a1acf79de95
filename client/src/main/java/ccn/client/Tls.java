package ccn.client;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * TLS from PEM files. The coordinator's certificate must always name the host that was dialled.
 *
 * @param trusted the authorities to trust, or null for the JVM's own
 * @param certificate this client's chain for mutual TLS, or null
 * @param key its unencrypted PKCS#8 key, or null
 */
public record Tls(
        @Nullable Path trusted,
        @Nullable Path certificate,
        @Nullable Path key) {
    public Tls {
        if ((certificate == null) != (key == null)) {
            throw new IllegalArgumentException("a client certificate and its key must be given together");
        }
    }

    public static Tls trusting(Path trusted) {
        return new Tls(trusted, null, null);
    }

    public Tls withIdentity(Path certificate, Path key) {
        return new Tls(trusted, certificate, key);
    }
}
