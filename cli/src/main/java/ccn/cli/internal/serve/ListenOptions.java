package ccn.cli.internal.serve;

import ccn.coordinator.internal.config.Overrides;
import ccn.coordinator.internal.store.Location;
import ccn.input.internal.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that beat the config file. {@code check-config} takes them too, since they change what is valid. */
final class ListenOptions {
    private static final int MAX_PORT = 65_535;

    @Option(
            names = "--control-address",
            paramLabel = "HOST",
            description = "Where radios connect; 0.0.0.0 for every address. Default: 127.0.0.1.")
    private @Nullable String controlAddress;

    @Option(
            names = "--control-port",
            paramLabel = "PORT",
            description = "The radios' port; 0 for any free one. Default: 7420.")
    private @Nullable Integer controlPort;

    @Option(
            names = "--http-port",
            paramLabel = "PORT",
            description = "The port of the dashboard, metrics and admin API; 0 for any free one. Default: 9420.")
    private @Nullable Integer httpPort;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "Where grants and the audit are kept: a folder, or a postgresql:// URL. Default: ccn-data.")
    private @Nullable String store;

    @Option(names = "--insecure", description = "Let radios beyond loopback connect without authentication.")
    private boolean insecure;

    @Option(
            names = "--node",
            paramLabel = "NAME",
            description = "This coordinator's name in a cluster. Default: its advertised address.")
    private @Nullable String node;

    @Option(
            names = "--advertise",
            paramLabel = "HOST:PORT",
            description = "Where other coordinators redirect radios to. Default: the bound address.")
    private @Nullable String advertise;

    @Option(names = "--advertise-http", paramLabel = "HOST:PORT", description = "The same for operators.")
    private @Nullable String advertiseHttp;

    Overrides overrides() {
        return new Overrides(
                controlAddress,
                port("--control-port", controlPort),
                port("--http-port", httpPort),
                store == null ? null : Location.parse(store),
                insecure,
                new Overrides.Names(node, advertise, advertiseHttp));
    }

    private static @Nullable Integer port(String flag, @Nullable Integer port) {
        if (port != null && (port < 0 || port > MAX_PORT)) {
            throw new InputException(flag + " must be from 0 to " + MAX_PORT + ", not " + port);
        }
        return port;
    }
}
