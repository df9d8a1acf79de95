package ccn.systemtests.faults;

import static ccn.systemtests.CcnProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ccn.coordinator.internal.store.TestPostgres;
import ccn.sim.internal.Summary;
import ccn.systemtests.CcnProcess;
import ccn.systemtests.Operator;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** One deployment takes every fault in turn, with 300 busy radios that know all three addresses. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it sends signals")
class ClusterFaultsTest {
    private static final int RADIOS_PER_ZONE = 50;

    @TempDir
    static Path folder;

    private static Deployment deployment;

    private final List<Duration> takeovers = new ArrayList<>();
    private Radios radios;

    @BeforeAll
    static void deploy() throws IOException {
        deployment = new Deployment(folder);
    }

    @AfterAll
    static void undeploy() {
        deployment.close();
    }

    @BeforeEach
    void load() throws IOException {
        radios = new Radios(Radios.BUSY, RADIOS_PER_ZONE, Deployment.ZONES, deployment.addresses());
        awaitSettledOn(0, 1, 2);
        radios.awaitService();
    }

    @AfterEach
    void unload() {
        radios.close();
    }

    private static void awaitSettledOn(int... nodes) {
        deployment.awaitSpreadOver(nodes);
        IntStream.of(nodes).forEach(node -> deployment.awaitRegistered(node, RADIOS_PER_ZONE));
    }

    /** Breaks a node, and waits until the two others run its zones. */
    private void strike(int node, Runnable fault) {
        List<String> zones = deployment.zonesOf(node);
        assertThat(zones).hasSize(2);
        Instant struck = Instant.now();
        fault.run();
        awaitSettledOn((node + 1) % Deployment.NODES, (node + 2) % Deployment.NODES);
        for (String zone : zones) {
            takeovers.add(await().pollDelay(Duration.ZERO)
                    .atMost(PATIENCE)
                    .until(() -> Outcome.takeover(deployment.url(), zone, struck), Optional::isPresent)
                    .orElseThrow());
        }
    }

    /** The run includes the zones' move back to the mended node. */
    private void requireNoHarm(String fault) throws IOException {
        awaitSettledOn(0, 1, 2);
        radios.awaitService();
        Outcome.requireSafe(fault, radios, deployment.url(), takeovers);
        assertThat(radios.total(Summary::leasesLost)).isZero();
    }

    @Test
    void theZonesOfAKilledOwnerAreTakenOverBeforeALeaseEnds() throws IOException {
        strike(0, deployment.node(0)::kill);
        deployment.revive(0);

        requireNoHarm("cluster: `kill -9` of an owner");
    }

    @Test
    void anOwnerThatWakesBelievingThatItStillOwnsItsZonesDoesNoHarm() throws IOException {
        try {
            strike(1, () -> deployment.node(1).signal("STOP"));
        } finally {
            deployment.node(1).signal("CONT");
        }

        requireNoHarm("cluster: SIGSTOP of an owner, which then wakes");
        assertThat(deployment.node(1).err()).contains("Lost zone");
    }

    @Test
    void anOwnerThatReachesItsRadiosButNotTheDatabaseLetsThemGo() throws IOException {
        try {
            strike(2, deployment.databaseLink(2)::freeze);
            await().atMost(PATIENCE)
                    .until(() -> Operator.readiness(deployment.node(2)).status() == 503);
        } finally {
            deployment.databaseLink(2).thaw();
        }

        requireNoHarm("cluster: an owner cut off from the database only");
    }

    @Test
    void serviceResumesByItselfAfterTheDatabaseRestarts() throws IOException {
        Instant stopped = Instant.now();
        TestPostgres.shared().stop();
        try {
            await("the owners know")
                    .pollDelay(Duration.ofSeconds(2))
                    .atMost(PATIENCE)
                    .until(() -> Operator.readiness(deployment.node(0)).text().contains("cannot reach the database"));
        } finally {
            TestPostgres.shared().start();
        }
        awaitSettledOn(0, 1, 2);
        Deployment.ZONES.forEach(
                zone -> Outcome.takeover(deployment.url(), zone, stopped).ifPresent(takeovers::add));

        requireNoHarm("cluster: the database down for 2 s, and restarted");
    }

    @Test
    void aRollingRestartHandsEveryZoneOver() throws IOException {
        for (int node = 0; node < Deployment.NODES; node++) {
            CcnProcess leaving = deployment.node(node);
            strike(node, () -> leaving.signal("TERM"));
            assertThat(leaving.awaitExit()).isZero();
            deployment.revive(node);
            awaitSettledOn(0, 1, 2);
        }

        requireNoHarm("cluster: a rolling restart of all three");
    }
}
