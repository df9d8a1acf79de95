package ccn.systemtests.faults;

import static ccn.systemtests.CcnProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.store.Histories;
import ccn.coordinator.internal.store.Location;
import ccn.sim.internal.Summary;
import ccn.systemtests.CcnProcess;
import ccn.systemtests.Operator;
import ccn.systemtests.OutsideTool;
import ccn.systemtests.TcpProxy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** One coordinator on SQLite, and 200 radios. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it sends signals")
class OneNodeFaultsTest {
    private static final int RADIOS = 200;
    private static final String ZONE = "north";
    private static final Duration DEFAULT_LEASE = Duration.ofSeconds(5);
    private static final Duration OUTAGE = Duration.ofSeconds(6);

    @TempDir
    Path folder;

    private CcnProcess coordinator;
    private Radios radios;

    private void begin(Duration lease) throws IOException {
        Files.writeString(folder.resolve("ccn.yaml"), """
                zones:
                  - id: north
                    timers: {lease: %ds}
                    bands:
                      - {id: low, low: 470MHz, width: 8MHz, limit: -100dBm, primary: {x: 3km, y: 0m}}
                      - {id: ch, count: 3, low: 478MHz, width: 8MHz, limit: -100dBm, primary: {x: 0m, y: 3km}}
                """.formatted(lease.toSeconds()));
        coordinator = CcnProcess.serve(folder, 0, "--config", "ccn.yaml", "--data-dir", data(), "--assume-silent");
    }

    private String data() {
        return folder.resolve("data").toString();
    }

    private void join(String scenario, String address) throws IOException {
        radios = new Radios(scenario, RADIOS, List.of(ZONE), List.of(address));
    }

    private void killAndStartOn(String dataDir) {
        int port = coordinator.controlPort();
        coordinator.close();
        coordinator = CcnProcess.serve(folder, port, "--config", "ccn.yaml", "--data-dir", dataDir);
        coordinator.listening();
    }

    private Operator.Reply band(String action) {
        String token = Path.of(data(), "admin.token").toString();
        return Operator.ccn(
                "band", action, "low", "--url", coordinator.httpUrl().toString(), "--token-file", token);
    }

    private void awaitReadiness(int status, String words) {
        await().atMost(PATIENCE)
                .until(
                        () -> Operator.readiness(coordinator),
                        reply -> reply.status() == status && reply.text().contains(words));
    }

    @AfterEach
    void end() {
        if (radios != null) {
            radios.close();
        }
        if (coordinator != null) {
            coordinator.close();
        }
    }

    @Test
    void afterAKillRadiosKeepTheirSegmentsWithNoGapAndTheOperatorsWordStands() throws IOException {
        begin(Outcome.LEASE);
        assertThat(band("close").status()).isZero();
        join(Radios.STEADY, coordinator.controlAddress());
        radios.awaitAllOnAir();
        try (CcnProcess second = CcnProcess.serve(folder, 0, "--data-dir", data())) {
            assertThat(second.awaitExit()).isEqualTo(1);
            assertThat(second.err()).contains("in use by another coordinator");
        }

        Instant killed = Instant.now();
        killAndStartOn(data());
        await().atMost(PATIENCE).until(() -> Operator.registeredRadios(coordinator) == RADIOS);
        radios.awaitService();

        radios.awaitEachZone(
                "the band is still closed", progress -> progress.bands().get(0).closed());
        assertThat(radios.onAir()).isEqualTo(RADIOS);
        Outcome.requireSafe(
                "one node: `kill -9`, then a restart",
                radios,
                data(),
                List.of(Outcome.takeover(data(), ZONE, killed).orElseThrow()));
        assertThat(radios.total(Summary::outages)).isPositive();
        assertThat(radios.total(Summary::leasesLost)).isZero();
        assertThat(radios.total(Summary::grants)).as("starts of transmitters").isEqualTo(RADIOS);
    }

    @Test
    void radiosFallSilentWhileTheCoordinatorIsStoppedAndAreServedWhenItWakes() throws IOException {
        begin(DEFAULT_LEASE);
        join(Radios.BUSY, coordinator.controlAddress());
        radios.awaitService();

        coordinator.signal("STOP");
        await().pollDelay(OUTAGE).atMost(PATIENCE).until(() -> radios.onAir() == 0);
        coordinator.signal("CONT");

        radios.awaitService();
        Outcome.requireSafe("one node: SIGSTOP for 6 s", radios, data(), List.of());
    }

    @Test
    void aCutConnectionCostsNoLease() throws IOException {
        begin(Outcome.LEASE);
        try (TcpProxy network = new TcpProxy(coordinator.controlPort())) {
            join(Radios.BUSY, network.address());
            radios.awaitService();

            network.cut();
            radios.awaitService();
            await().atMost(PATIENCE).until(() -> Operator.registeredRadios(coordinator) == RADIOS);
            Outcome.requireSafe("one node: every connection cut", radios, data(), List.of());
            assertThat(radios.total(Summary::outages)).isPositive();
            assertThat(radios.total(Summary::leasesLost)).isZero();
        }
    }

    @Test
    void radiosFallSilentWhenTheNetworkDoesAndAreServedWhenItIsBack() throws IOException {
        begin(DEFAULT_LEASE);
        try (TcpProxy network = new TcpProxy(coordinator.controlPort())) {
            join(Radios.BUSY, network.address());
            radios.awaitService();

            network.freeze();
            await().pollDelay(OUTAGE).atMost(PATIENCE).until(() -> radios.onAir() == 0);
            network.thaw();

            radios.awaitService();
            Outcome.requireSafe("one node: the network silent for 6 s", radios, data(), List.of());
        }
    }

    @Test
    void aCoordinatorWithAnEmptyFolderWaitsOutLeasesThatItKnowsNothingOf() throws IOException {
        begin(DEFAULT_LEASE);
        join(Radios.BUSY, coordinator.controlAddress());
        radios.awaitService();
        String empty = folder.resolve("empty").toString();

        killAndStartOn(empty);

        awaitReadiness(200, "");
        radios.awaitService();
        Outcome.requireSafe("one node: restart on an empty folder", radios, empty, List.of());
        assertThat(coordinator.err()).contains("the store was empty");
        List<Entry> journal = Histories.audit(Location.parse(empty), ZONE);
        long silentAtMicros = journal.get(0).unixMicros() + DEFAULT_LEASE.toNanos() / 1000;
        assertThat(journal)
                .filteredOn(Entry.Granted.class::isInstance)
                .allMatch(granted -> granted.unixMicros() > silentAtMicros);
    }

    @Test
    void whileTheDiskRefusesWritesNothingIsGrantedButRevocationsGoOn() throws IOException {
        Path prlimit = OutsideTool.require("prlimit");
        begin(Outcome.LEASE);
        join(Radios.STEADY, coordinator.controlAddress());
        radios.awaitAllOnAir();
        radios.awaitEachZone(
                "the band is in use", progress -> progress.bands().get(0).radios() > 0);

        limitFileSize(prlimit, "0");
        assertThat(band("close").text()).contains("in force").contains("cannot be written");

        awaitReadiness(503, "the store cannot be written");
        radios.awaitEachZone(
                "the band is vacated", progress -> progress.bands().get(0).radios() == 0);
        int left = radios.onAir();
        await("the other bands have room, but grant nothing")
                .during(Duration.ofMillis(2500))
                .atMost(PATIENCE)
                .until(() -> radios.onAir() == left && left < RADIOS);

        limitFileSize(prlimit, "unlimited");
        awaitReadiness(200, "");
        radios.awaitAllOnAir();
        Outcome.requireSafe("one node: the disk refuses writes", radios, data(), List.of());
        assertThat(radios.total(Summary::leasesLost)).isZero();
        assertThat(Operator.ccn("audit", "--data-dir", data(), "--event", "revoked", "--band", "low")
                        .text())
                .as("what was revoked meanwhile has been recorded since")
                .contains("band_closed");
    }

    private void limitFileSize(Path prlimit, String bytes) throws IOException {
        Process process =
                new ProcessBuilder(prlimit.toString(), "--pid=" + coordinator.pid(), "--fsize=" + bytes + ":").start();
        assertThat(process.onExit().join().exitValue()).isZero();
    }
}
