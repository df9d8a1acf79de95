package ccn.coordinator.internal.http;

import io.netty.handler.ssl.SslContext;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the HTTP server listens, and for whom.
 *
 * @param address resolved
 * @param tls required beyond loopback
 * @param tokenFolder where the {@link TokenFile} is kept, if none of the operators may change anything
 * @param allowedHosts names by which the server may be called, beside localhost and its addresses
 */
public record HttpSettings(
        InetSocketAddress address,
        @Nullable SslContext tls,
        List<Operator> operators,
        Path tokenFolder,
        List<String> allowedHosts) {
    public HttpSettings {
        operators = List.copyOf(operators);
        allowedHosts = List.copyOf(allowedHosts);
        if (tls == null && !address.getAddress().isLoopbackAddress()) {
            throw new IllegalArgumentException("HTTP beyond loopback needs TLS, because every request carries a token");
        }
    }

    boolean loopback() {
        return address.getAddress().isLoopbackAddress();
    }
}
