package ccn.coordinator.internal.daemon;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.cluster.Cluster;
import ccn.coordinator.internal.cluster.Member;
import ccn.coordinator.internal.config.Config;
import ccn.coordinator.internal.config.ConfigReader;
import ccn.coordinator.internal.config.Overrides;
import ccn.coordinator.internal.journal.Batch;
import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.journal.ZoneImage;
import ccn.coordinator.internal.metrics.Metrics;
import ccn.coordinator.internal.net.ControlServer;
import ccn.coordinator.internal.net.NoLeaks;
import ccn.coordinator.internal.net.Policy;
import ccn.coordinator.internal.net.wire.Says;
import ccn.coordinator.internal.store.Store;
import ccn.v1.ErrorCode;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A zone behind a real listener, with the store and the cluster played by the test. */
@ExtendWith(NoLeaks.class)
class ZoneThreadTest {
    private final Config config = ConfigReader.parse(Rig.PATIENT, "test", Overrides.NONE);
    private final Metrics metrics = new Metrics();
    private final List<Batch> durable = new CopyOnWriteArrayList<>();
    private final Semaphore disk = new Semaphore(1);
    private volatile Member owner;
    private Zones zones;
    private ControlServer server;
    private InetSocketAddress address;

    @BeforeEach
    void listen() throws IOException {
        Store store = play(Store.class, "append", arguments -> {
            disk.acquireUninterruptibly();
            disk.release();
            return durable.add((Batch) arguments[0]);
        });
        zones = new Zones(config.zones(), true, store, metrics, () -> server.newOutbox());
        zones.joined(play(Cluster.class, "owner", arguments -> owner));
        server = new ControlServer(Policy.of(config), zones, metrics);
        address = server.listen(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        server.admit();
    }

    /** Answers one method as told, {@code term} with 42, and the rest with null. */
    private static <T> T play(Class<T> type, String method, Function<Object[], Object> answer) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, called, arguments) -> called.getName().equals(method)
                        ? answer.apply(arguments)
                        : called.getName().equals("term") ? (Object) 42L : null));
    }

    @AfterEach
    void stop() {
        disk.release();
        zones.stop("default").join();
        server.close();
        metrics.close();
    }

    private Peer hello() throws IOException {
        return new Peer(new Socket(address.getAddress(), address.getPort())).say(Says.hello());
    }

    @Test
    void aZoneThatIsNotHereIsUnavailableUntilItsOwnerIsKnown() throws IOException {
        try (Peer early = hello()) {
            early.lastWords(ErrorCode.ERROR_CODE_UNAVAILABLE);
        }
        owner = new Member("other", "127.0.0.1:1", "127.0.0.1:2");
        try (Peer late = hello()) {
            ccn.v1.Redirect redirect = late.next().getRedirect();
            assertThat(redirect.getAddress()).isEqualTo("127.0.0.1:1");
            assertThat(redirect.getTerm()).isEqualTo(42);
            assertThat(late.next()).isNull();
        }
    }

    @Test
    void aLapsedOwnershipClosesTheConnectionsAndARenewedOneServesAgain() throws IOException {
        zones.start("default", 1, new ZoneImage(), Long.MAX_VALUE);
        try (Peer radio = hello()) {
            radio.welcome();
            zones.extend("default", ProcessClock.nanos());
            radio.lastWords(ErrorCode.ERROR_CODE_UNAVAILABLE);
        }
        try (Peer turnedAway = hello()) {
            turnedAway.lastWords(ErrorCode.ERROR_CODE_UNAVAILABLE);
        }
        zones.extend("default", Long.MAX_VALUE);
        try (Peer radio = hello()) {
            radio.isServed();
        }
    }

    @Test
    void aStuckStoreDelaysNeitherAHeartbeatNorARevocationAndAStopWaitsForIt() throws IOException {
        zones.start("default", 1, new ZoneImage(), Long.MAX_VALUE);
        try (Peer radio = hello().say(Says.register("r", Says.request(), 0))) {
            radio.granted();
            disk.acquireUninterruptibly();

            assertThat(radio.say(Says.withdraw("r")).state().hasIdle()).isTrue();
            radio.isServed();

            CompletableFuture<?> stopped = zones.stop("default");
            radio.lastWords(ErrorCode.ERROR_CODE_UNAVAILABLE);
            assertThat(stopped).isNotDone();
            disk.release();
            stopped.join();
            assertThat(durable).flatMap(Batch::entries).anyMatch(Entry.Revoked.class::isInstance);
        }
    }
}
