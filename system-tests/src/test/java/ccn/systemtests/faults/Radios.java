package ccn.systemtests.faults;

import static ccn.systemtests.CcnProcess.PATIENCE;
import static org.awaitility.Awaitility.await;

import ccn.client.ClientOptions;
import ccn.input.internal.Document;
import ccn.sim.internal.Progress;
import ccn.sim.internal.SimOptions;
import ccn.sim.internal.Simulation;
import ccn.sim.internal.Summary;
import ccn.sim.internal.scenario.Scenario;
import ccn.sim.internal.scenario.ScenarioReader;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Simulated radios in one or more zones, each on its own connection, with an observer for each zone. */
final class Radios implements AutoCloseable {
    /** Twice the demand that fits, and a twentieth of it changing every second. */
    static final String BUSY = "churn: {demand_changes: 4%, moves: 1%, departures: 0%}";
    /** Room for all, and no change: any grant after the first, and any stop, is the fault's doing. */
    static final String STEADY = """
            demand: {load: 0.5, power: -100dBm}
            churn: {demand_changes: 0%, moves: 0%, departures: 0%}""";

    private static final AtomicInteger RUNS = new AtomicInteger();

    private final List<Simulation> zones = new ArrayList<>();
    private final List<Summary> summaries = new ArrayList<>();
    private final int radiosPerZone;

    Radios(String scenarioYaml, int radiosPerZone, List<String> zoneIds, List<String> addresses) throws IOException {
        this.radiosPerZone = radiosPerZone;
        Scenario scenario = ScenarioReader.read(Document.parse(scenarioYaml, "scenario"));
        String prefix = "run" + RUNS.incrementAndGet() + "-";
        for (String zone : zoneIds) {
            ClientOptions client = ClientOptions.of(addresses).withZone(zone);
            zones.add(Simulation.start(
                    scenario, new SimOptions(client, radiosPerZone, 1, prefix, zones.size() + 1, Duration.ZERO)));
        }
    }

    int onAir() {
        return zones.stream().mapToInt(zone -> zone.progress(0).onAir()).sum();
    }

    void awaitAllOnAir() {
        awaitEachZone("every radio is on the air", progress -> progress.onAir() == radiosPerZone);
    }

    /** Waits until each zone has decided two more epochs, and most of what it planned is on the air. */
    void awaitService() {
        for (int round = 0; round < 2; round++) {
            List<Long> before =
                    zones.stream().map(zone -> zone.progress(0).epoch()).toList();
            for (int i = 0; i < zones.size(); i++) {
                long epoch = before.get(i);
                awaitZone(zones.get(i), "an epoch is decided", progress -> progress.epoch() != epoch);
            }
        }
        awaitEachZone(
                "the plan is on the air",
                progress -> progress.connected()
                        && progress.radios() == radiosPerZone
                        && progress.plannedBps() > 0
                        && progress.deliveredBps() >= 0.9 * progress.plannedBps());
    }

    void awaitEachZone(String what, Predicate<Progress> condition) {
        zones.forEach(zone -> awaitZone(zone, what, condition));
    }

    private static void awaitZone(Simulation zone, String what, Predicate<Progress> condition) {
        await(what)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .atMost(PATIENCE)
                .until(() -> zone.progress(0), condition);
    }

    /** Ends the run, and returns each zone's summary. */
    List<Summary> finish() {
        if (summaries.isEmpty()) {
            zones.forEach(zone -> summaries.add(zone.finish()));
        }
        return summaries;
    }

    double total(ToDoubleFunction<Summary> figure) {
        return finish().stream().mapToDouble(figure).sum();
    }

    double longestResumeMs() {
        return finish().stream()
                .mapToDouble(summary -> Objects.requireNonNullElse(summary.resumeMs(), 0.0))
                .max()
                .orElseThrow();
    }

    @Override
    public void close() {
        zones.forEach(Simulation::close);
    }
}
