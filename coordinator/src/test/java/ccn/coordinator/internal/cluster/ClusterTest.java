package ccn.coordinator.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ccn.coordinator.internal.journal.ZoneImage;
import ccn.coordinator.internal.store.Histories;
import ccn.coordinator.internal.store.Location;
import ccn.coordinator.internal.store.Store;
import ccn.coordinator.internal.store.TestPostgres;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Clusters on real stores, with hosts that only note what they are told. */
class ClusterTest {
    private static final List<String> ZONES = List.of("z0", "z1", "z2", "z3");
    private static final ClusterTimers TIMERS =
            new ClusterTimers(Duration.ofSeconds(1), Duration.ofMillis(100), Duration.ofMillis(50));

    private final long originNanos = System.nanoTime();
    private final List<Node> nodes = new CopyOnWriteArrayList<>();
    private final List<String> doubleOwnerships = new CopyOnWriteArrayList<>();

    private final class Node implements ZoneHost {
        final Map<String, Long> ownedUntil = new ConcurrentHashMap<>();
        final Map<String, Long> terms = new ConcurrentHashMap<>();
        final Store store;
        final Cluster cluster;
        volatile CompletableFuture<Void> stopped = CompletableFuture.completedFuture(null);

        Node(Location location, String name) {
            store = Store.open(location, Histories.FOR_EVER);
            nodes.add(this);
            Member member = new Member(name, name + ":7420", name + ":9420");
            cluster = Cluster.join(store, member, TIMERS, ZONES, ClusterTest.this::nanos, this);
        }

        @Override
        public void start(String zone, long term, ZoneImage image, long ownedUntilNanos) {
            terms.put(zone, term);
            extend(zone, ownedUntilNanos);
        }

        @Override
        public void extend(String zone, long ownedUntilNanos) {
            for (Node other : nodes) {
                if (other != this && Math.min(ownedUntilNanos, other.ownedUntil.getOrDefault(zone, 0L)) > nanos()) {
                    doubleOwnerships.add(zone);
                }
            }
            ownedUntil.put(zone, ownedUntilNanos);
        }

        @Override
        public CompletionStage<?> stop(String zone) {
            return stopped.thenRun(() -> ownedUntil.remove(zone));
        }

        int zones() {
            return ownedUntil.size();
        }
    }

    private long nanos() {
        return System.nanoTime() - originNanos;
    }

    private static void eventually(Callable<Boolean> condition) {
        await().pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofSeconds(60))
                .until(condition);
    }

    @AfterEach
    void noZoneEverHadTwoOwners() {
        for (Node node : nodes) {
            node.stopped.complete(null);
            node.cluster.close();
            node.store.close();
        }
        assertThat(doubleOwnerships).isEmpty();
    }

    @Test
    void aSoleOwnerHasEveryZoneForGoodAndRestartsOneInANewTerm(@TempDir Path folder) {
        Node node = new Node(new Location.Folder(folder), "only");
        assertThat(node.ownedUntil.values()).hasSize(4).containsOnly(Long.MAX_VALUE);
        assertThat(node.cluster.drain(true)).isFalse();

        node.cluster.restart("z1");

        eventually(() -> node.terms.get("z1") == 2 && node.zones() == 4);
        node.cluster.close();
        assertThat(node.zones()).isZero();
        node.store.close();
    }

    @Test
    void zonesFollowNodesThatJoinDrainAndLeave() {
        Location database = TestPostgres.shared().newLocation();
        Node first = new Node(database, "first");
        eventually(() -> first.zones() == 4);
        assertThat(first.cluster.drain(true))
                .as("with nobody to take the zones")
                .isFalse();

        Node second = new Node(database, "second");
        eventually(() -> first.zones() == 2 && second.zones() == 2);
        String moved = new ArrayList<>(second.ownedUntil.keySet()).get(0);
        eventually(() -> new Member("second", "second:7420", "second:9420").equals(first.cluster.owner(moved)));
        assertThat(first.cluster.term(moved)).isGreaterThan(first.terms.get(moved));
        assertThat(second.cluster.owner(moved)).isNull();

        eventually(() -> first.cluster.drain(true));
        eventually(() -> second.zones() == 4);
        assertThat(first.cluster.trouble()).isEqualTo("it is draining");

        first.cluster.drain(false);
        second.cluster.close();
        eventually(() -> first.zones() == 4 && first.cluster.nodes().size() == 1);
    }

    @Test
    void aZoneThatDoesNotStopIsTakenOnlyWhenItsOwnershipHasRunOut() {
        Location database = TestPostgres.shared().newLocation();
        Node stuck = new Node(database, "stuck");
        eventually(() -> stuck.zones() == 4);
        stuck.stopped = new CompletableFuture<>();

        Node heir = new Node(database, "heir");

        eventually(() -> heir.zones() >= 2);
        assertThat(stuck.zones()).isEqualTo(4);
    }

    @Test
    void aSharedZoneThatFailedBeginsANewTerm() {
        Node node = new Node(TestPostgres.shared().newLocation(), "only");
        eventually(() -> node.zones() == 4);

        node.cluster.restart("z2");

        eventually(() -> node.terms.get("z2") > 1 && node.zones() == 4);
    }
}
