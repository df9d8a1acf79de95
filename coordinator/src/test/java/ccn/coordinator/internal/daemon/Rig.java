package ccn.coordinator.internal.daemon;

import static org.awaitility.Awaitility.await;

import ccn.coordinator.internal.config.ConfigReader;
import ccn.coordinator.internal.config.Overrides;
import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.net.wire.Says;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;

/** A daemon on free ports with a config file of its own, and the peers that a test connects to it. */
final class Rig implements AutoCloseable {
    /** So long a lease that a test need send no heartbeats. */
    static final String PATIENT = "timers: {epoch: 50ms, lease: 60s, guard: 2s}\n";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final Daemon daemon;
    private final Path file;
    private final List<Peer> peers = new ArrayList<>();

    Rig(Path folder, String yaml) throws IOException {
        this(folder, yaml, true);
    }

    Rig(Path folder, String yaml, boolean assumeSilent) throws IOException {
        file = Files.writeString(Files.createDirectories(folder).resolve("ccn.yaml"), yaml);
        daemon = Daemon.start(() -> ConfigReader.read(file, Overrides.ephemeral(folder.resolve("data"))), assumeSilent);
    }

    int port() {
        return URI.create("tcp://" + daemon.controlAddress()).getPort();
    }

    Peer connect() throws IOException {
        return adopt(new Socket(InetAddress.getLoopbackAddress(), port()));
    }

    Peer adopt(Socket socket) throws IOException {
        Peer peer = new Peer(socket);
        peers.add(peer);
        return peer;
    }

    Peer greeted() throws IOException {
        Peer peer = connect().say(Says.hello());
        peer.welcome();
        return peer;
    }

    Action.Answer reload(String yaml) throws IOException {
        Files.writeString(file, yaml);
        return daemon.admin().reload("tester").join();
    }

    /** Waits until the metrics have counted this limit or rejection. */
    void counted(Enum<?> what) {
        Pattern line = Pattern.compile("(?m)^ccn_(limit_refusals|rejections)_total\\{\\w+=\""
                + what.name().toLowerCase(Locale.ROOT) + "\"} [1-9]");
        HttpRequest request =
                HttpRequest.newBuilder(daemon.httpUrl().resolve("/metrics")).build();
        eventually(() -> line.matcher(
                        HTTP.send(request, HttpResponse.BodyHandlers.ofString()).body())
                .find());
    }

    static void eventually(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(30))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(20))
                .until(condition);
    }

    @Override
    public void close() throws IOException {
        daemon.close();
        for (Peer peer : peers) {
            peer.close();
        }
    }
}
