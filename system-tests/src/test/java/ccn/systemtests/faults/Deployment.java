package ccn.systemtests.faults;

import static ccn.systemtests.CcnProcess.PATIENCE;
import static org.awaitility.Awaitility.await;

import ccn.coordinator.internal.store.Arbiter;
import ccn.coordinator.internal.store.Histories;
import ccn.coordinator.internal.store.Location;
import ccn.coordinator.internal.store.Store;
import ccn.coordinator.internal.store.StoreException;
import ccn.coordinator.internal.store.TestPostgres;
import ccn.systemtests.CcnProcess;
import ccn.systemtests.Operator;
import ccn.systemtests.TcpProxy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Three coordinator processes that share six zones, each reaching PostgreSQL through a link that can be broken. */
final class Deployment implements AutoCloseable {
    static final List<String> ZONES = List.of("z0", "z1", "z2", "z3", "z4", "z5");
    static final int NODES = 3;

    private final TestPostgres postgres = TestPostgres.shared();
    private final String database = postgres.newDatabase();
    private final List<TcpProxy> links = new ArrayList<>();
    private final List<CcnProcess> nodes = new ArrayList<>();
    private final Path folder;
    private final Store view;

    Deployment(Path folder) throws IOException {
        this.folder = folder;
        StringBuilder config = new StringBuilder("timers: {lease: " + Outcome.LEASE.toSeconds() + "s}\n");
        config.append("planning: {solve_budget: 20ms}\nzones:\n");
        for (int i = 0; i < ZONES.size(); i++) {
            config.append("  - {id: z" + i + ", bands: [{id: ch, count: 2, low: " + (470 + 16 * i)
                    + "MHz, width: 8MHz, limit: -100dBm, primary: {x: " + (3 + 100 * i) + "km, y: 0m}}]}\n");
        }
        Files.writeString(folder.resolve("ccn.yaml"), config);
        view = Store.open(Location.parse(url()), Histories.FOR_EVER);
        for (int node = 0; node < NODES; node++) {
            links.add(new TcpProxy(postgres.port()));
            nodes.add(start(node, 0));
        }
    }

    private CcnProcess start(int node, int port) {
        String url = TestPostgres.url(links.get(node).port(), database);
        return CcnProcess.serve(folder, port, "--config", "ccn.yaml", "--data-dir", url, "--assume-silent");
    }

    /** Starts a node again at its old address. */
    void revive(int node) {
        int port = nodes.get(node).controlPort();
        nodes.get(node).close();
        nodes.set(node, start(node, port));
        nodes.get(node).listening();
    }

    String url() {
        return TestPostgres.url(postgres.port(), database);
    }

    CcnProcess node(int node) {
        return nodes.get(node);
    }

    TcpProxy databaseLink(int node) {
        return links.get(node);
    }

    List<String> addresses() {
        return nodes.stream().map(CcnProcess::controlAddress).toList();
    }

    /** By the database. */
    List<String> zonesOf(int node) {
        Arbiter.Survey survey = view.arbiter().survey();
        List<String> ids = survey.nodes().stream()
                .filter(each -> each.controlAddress().equals(nodes.get(node).controlAddress()))
                .map(Arbiter.Node::id)
                .toList();
        return ZONES.stream()
                .filter(zone -> ids.contains(survey.owners().getOrDefault(zone, "")))
                .toList();
    }

    /** Waits until these nodes own all the zones, in equal shares. */
    void awaitSpreadOver(int... live) {
        await("an even spread")
                .atMost(PATIENCE)
                .ignoreException(StoreException.class)
                .until(() -> IntStream.of(live).allMatch(node -> zonesOf(node).size() == ZONES.size() / live.length));
    }

    /** Waits until a node has this many radios for each of its zones. Until then, old leases would hide a failure. */
    void awaitRegistered(int node, int radiosPerZone) {
        await("every radio has found its zone's owner")
                .pollDelay(Duration.ZERO)
                .atMost(PATIENCE)
                .until(() -> Operator.registeredRadios(nodes.get(node))
                        == zonesOf(node).size() * radiosPerZone);
    }

    @Override
    public void close() {
        nodes.forEach(CcnProcess::close);
        links.forEach(TcpProxy::close);
        view.close();
    }
}
