package ccn.coordinator.internal.http;

import ccn.coordinator.internal.metrics.Metrics;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;

/** The HTTP server, on threads of its own so that no operator can delay a radio. */
public final class HttpServer implements AutoCloseable {
    private HttpSettings settings;

    private HttpServer(HttpSettings settings) {
        this.settings = settings;
    }

    public static HttpServer start(HttpSettings settings, Admin admin, Metrics metrics) throws IOException {
        TokenFile.ensure(settings.tokenFolder());
        return new HttpServer(settings);
    }

    public InetSocketAddress address() {
        return settings.address();
    }

    /** The dashboard's address. */
    public URI url() {
        return URI.create("http://127.0.0.1:" + address().getPort() + "/");
    }

    /** Takes new operators, host names and certificates. The address changes only with a restart. */
    public void reconfigure(HttpSettings changed) throws IOException {
        settings = changed;
    }

    @Override
    public void close() {}
}
