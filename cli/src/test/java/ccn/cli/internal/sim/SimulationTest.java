package ccn.cli.internal.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ccn.client.ClientOptions;
import ccn.coordinator.internal.config.ConfigReader;
import ccn.coordinator.internal.config.Overrides;
import ccn.coordinator.internal.daemon.Daemon;
import ccn.coordinator.internal.store.Location;
import ccn.input.internal.Document;
import ccn.sim.internal.Progress;
import ccn.sim.internal.SimOptions;
import ccn.sim.internal.Simulation;
import ccn.sim.internal.Summary;
import ccn.sim.internal.scenario.ScenarioReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The simulator, the client library and a real coordinator with quick epochs. */
class SimulationTest {
    private static final String QUICK = "timers: {epoch: 100ms}\nplanning: {solve_budget: 5ms}\n";
    private static final String STEADY = "churn: {demand_changes: 0%, moves: 0%, departures: 0%}\n";

    @TempDir
    Path data;

    @Test
    void radiosOfEveryKindComeGoAndLeaveABandToItsPrimaryWithNoViolation() throws IOException {
        String scenario = """
                demand: {load: 1, immediate: 25%, hold: 200ms, measured: 25%, fading: 25%, half_tuners: 25%}
                churn: {demand_changes: 20%, link_changes: 20%, moves: 20%, departures: 20%, absence: 100ms}
                sensing: {sensors_per_band: 3, interval: 100ms}
                primaries: [{appears: 1s, leaves: 1500ms, every: 4s}]
                """;
        try (Daemon daemon = serve("links: {measured: true}\n");
                Simulation simulation = simulate(daemon, scenario, 5)) {
            until(
                    simulation,
                    now -> !now.bands().isEmpty() && now.bands().get(0).radios() > 3);
            until(
                    simulation,
                    now -> now.bands().get(0).primaryOn() && now.bands().get(0).radios() == 0);
            until(simulation, now -> now.bands().get(0).radios() > 3);

            Summary summary = simulation.finish();

            assertThat(summary.violations()).isZero();
            assertThat(summary.errors()).isZero();
            assertThat(summary.joined()).isEqualTo(60);
            assertThat(summary.vacateP99Ms()).isPositive();
            assertThat(summary.decisionP99Ms()).isPositive();
            assertThat(summary.immediateGranted()).isPositive();
            assertThat(summary.deliveredBps()).isPositive();
        }
    }

    @Test
    void whenNothingChangesRetunesStopAndThePlanIsOnTheAir() throws IOException {
        try (Daemon daemon = serve("fairness: {level: 0}\n");
                Simulation simulation = simulate(daemon, STEADY, 1)) {
            Progress[] quietSince = {until(simulation, now -> now.onAir() > 0)};

            Progress settled = until(simulation, now -> {
                if (now.retunes() != quietSince[0].retunes() || now.plannedBps() != quietSince[0].plannedBps()) {
                    quietSince[0] = now;
                }
                return now.epoch() >= quietSince[0].epoch() + 15;
            });

            assertThat(settled.deliveredBps()).isBetween(settled.plannedBps() - 100, settled.plannedBps() + 100);
            assertThat(simulation.finish().vacateP99Ms()).isNull();
        }
    }

    @Test
    void theObserverCatchesRadiosThatConfirmAStopAndGoOnTransmitting() throws IOException {
        try (Daemon daemon = serve("");
                Simulation simulation = simulate(daemon, "disobedient: 50%\nchurn: {demand_changes: 100%}", 10)) {
            Progress caught = until(simulation, now -> now.violations() > 0);

            assertThat(caught.news()).anyMatch(news -> news.text().startsWith("VIOLATION"));
            assertThat(simulation.finish().violations()).isPositive();
        }
    }

    @Test
    void radiosFallSilentWithoutACoordinatorAndAreServedAgainWhenItComesBack() throws IOException {
        String timers = "timers: {epoch: 100ms, heartbeat: 400ms, lease: 2s}\n";
        try (Daemon first = start(0, timers);
                Simulation simulation = simulate(first, STEADY, 10)) {
            until(simulation, now -> now.onAir() > 10);
            String address = first.controlAddress();
            first.close();
            until(simulation, now -> now.onAir() == 0);

            try (Daemon second = start(Integer.parseInt(address.substring(address.indexOf(':') + 1)), timers)) {
                until(simulation, now -> now.onAir() > 10 && now.connected());
                Summary summary = simulation.finish();

                assertThat(second.controlAddress()).isEqualTo(address);
                assertThat(summary.violations()).isZero();
                assertThat(summary.leasesLost()).isGreaterThan(10);
                assertThat(summary.resumeMs()).isGreaterThan(1_000);
                assertThat(summary.airtimeLostS()).isGreaterThan(summary.longestGapMs() / 1_000);
            }
        }
    }

    private Daemon serve(String keys) throws IOException {
        return start(0, QUICK + keys);
    }

    private Daemon start(int port, String keys) throws IOException {
        Overrides overrides = new Overrides(null, port, 0, new Location.Folder(data), false);
        // A sensor that leaves while it says occupied keeps its band shut until its report is too old.
        String plan = DemoPlan.yaml(3).replaceFirst("sensing: .*", "sensing: {hold_off: 100ms, max_age: 1s}");
        return Daemon.start(() -> ConfigReader.parse(keys + plan, "test", overrides), true);
    }

    private static Simulation simulate(Daemon daemon, String scenario, int radiosPerConnection) throws IOException {
        return Simulation.start(
                ScenarioReader.read(Document.parse(scenario, "test")),
                new SimOptions(
                        ClientOptions.of(daemon.controlAddress()), 60, radiosPerConnection, "r", 1, Duration.ZERO));
    }

    private static Progress until(Simulation simulation, Predicate<Progress> condition) {
        return await().atMost(Duration.ofSeconds(90))
                .pollInterval(Duration.ofMillis(20))
                .until(() -> simulation.progress(0), condition);
    }
}
