package ccn.systemtests.operator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import ccn.cli.internal.Ccn;
import ccn.client.CcnClient;
import ccn.client.ClientListener;
import ccn.client.ClientOptions;
import ccn.client.Grant;
import ccn.client.Link;
import ccn.client.Request;
import ccn.client.StopCause;
import ccn.client.Transmitter;
import ccn.coordinator.internal.config.ConfigReader;
import ccn.coordinator.internal.config.Overrides;
import ccn.coordinator.internal.daemon.Daemon;
import ccn.coordinator.internal.store.Location;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A real coordinator in this process, with two zones, and radios in the first. */
final class Network implements AutoCloseable {
    static final String CONFIG = """
            path_loss: {model: log-distance, exponent: 3.5}
            timers: {epoch: 500ms}
            zones:
              - id: north
                bands:
                  - {id: open, low: 470MHz, width: 8MHz, limit: -100dBm, primary: {x: 3km, y: 0m}}
                  - {id: sensed, low: 480MHz, width: 8MHz, limit: -100dBm, while_present: vacate, primary: {x: 3km, y: 9m}}
              - id: south
                bands: [{id: lone, low: 600MHz, width: 8MHz, limit: -100dBm, primary: {x: 0m, y: -3km}}]
            """;

    /** What a command returned and printed. */
    record Result(int status, String out, String err) {}

    final Path config;
    private final Location store;
    private final Set<String> onAir = ConcurrentHashMap.newKeySet();
    private Daemon daemon;
    private CcnClient client;

    Network(Path folder, String moreConfig) throws IOException {
        this(folder, moreConfig, new Location.Folder(folder.resolve("data")));
    }

    Network(Path folder, String moreConfig, Location store) throws IOException {
        this.store = store;
        config = Files.writeString(folder.resolve("ccn.yaml"), CONFIG + moreConfig);
        start(0);
    }

    void start(int httpPort) throws IOException {
        Overrides overrides = new Overrides(null, 0, httpPort, store, false);
        daemon = Daemon.start(() -> ConfigReader.read(config, overrides), true);
    }

    URI url() {
        return daemon.httpUrl();
    }

    String controlAddress() {
        return daemon.controlAddress();
    }

    /** A radio at 0 dBm, this far east. At 3 km it stands on the primaries. */
    void addRadio(String id, long widthHz, double eastM) throws IOException {
        if (client == null) {
            client = CcnClient.connect(ClientOptions.of(controlAddress()).withZone("north"), new ClientListener() {});
        }
        Transmitter transmitter = new Transmitter() {
            @Override
            public void start(Grant grant) {
                onAir.add(id);
            }

            @Override
            public void stop(StopCause cause) {
                onAir.remove(id);
            }
        };
        client.radio(id, transmitter).request(Request.of(widthHz, new Link.Modelled(eastM, 0, 0, 15)));
    }

    void awaitOnAir(String... ids) {
        await().atMost(Duration.ofSeconds(60)).until(() -> onAir.equals(Set.of(ids)));
    }

    static Result run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Ccn.run(InputStream.nullInputStream(), out, err, arguments);
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs a command, whose words are split at spaces, against this coordinator. */
    Result ccn(String command, String... more) {
        return run(Stream.of(command.split(" "), more, new String[] {"--url", url().toString()})
                .flatMap(Stream::of)
                .toArray(String[]::new));
    }

    @Override
    public void close() {
        if (client != null) {
            client.close();
            client = null;
        }
        daemon.close();
    }
}
