package ccn.coordinator.internal.net;

import ccn.coordinator.internal.config.Access;
import ccn.coordinator.internal.config.Config;
import ccn.coordinator.internal.config.Limits;
import io.netty.handler.ssl.SslContext;
import org.jspecify.annotations.Nullable;

/** What the listener enforces. A reload replaces it as a whole. */
public record Policy(Limits limits, Access access, @Nullable SslContext tls) {
    /** Reads the config's certificates, and throws {@link ccn.input.internal.InputException} for a bad one. */
    public static Policy of(Config config) {
        return new Policy(
                config.limits(),
                config.access(),
                ServerTls.load(config.control().tls()));
    }
}
