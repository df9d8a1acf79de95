package ccn.systemtests.internal.simulation;

import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.model.Fairness;
import ccn.coordinator.internal.model.Online;
import ccn.coordinator.internal.model.PathLoss;
import ccn.coordinator.internal.model.Planning;
import ccn.coordinator.internal.model.Position;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.model.Timers;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.sensing.SensingPolicy;
import ccn.solver.Protection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The config, the store and the coordinators of a run: one on a data folder, or three on a shared database. */
final class Deployment {
    static final long MHZ = 1_000_000;
    static final SensingPolicy SENSING = SensingPolicy.anyOf();
    /** Added when everything has healed: wide and tolerant enough for every radio at once. */
    static final BandSpec SPARE = band(9, 900, 1e9);

    final World world;
    final Database database;
    final Air air;
    final List<BandSpec> bands;
    final List<Coordinator> coordinators = new ArrayList<>();
    ZoneSpec spec;

    Deployment(World world) {
        this.world = world;
        this.database = new Database(world);
        BandSpec vacated = band(3, 8, 3);
        BandSpec loosened = band(4, 8, 1);
        bands = List.of(
                band(1, 10, 4),
                band(2, 6, 2).withProtection(new Protection.Robust(1), 1),
                vacated.withSensing(new BandSpec.Sensing(SENSING, true, 3, window(vacated))),
                loosened.withSensing(new BandSpec.Sensing(SENSING, false, 5, window(loosened))));
        air = new Air(world, Stream.concat(bands.stream(), Stream.of(SPARE)).toList());
        Timers usual = Timers.DEFAULTS;
        Duration guard = world.without(Safeguard.GUARD_TIME) ? Duration.ZERO : usual.guard();
        spec = ZoneSpec.of("simulated", bands)
                .withTimers(new Timers(usual.epoch(), usual.heartbeat(), usual.lease(), guard))
                .withPlanning(anyPlanning())
                .withFairness(Fairness.DEFAULTS.withLevel(world.chance(0.5) ? 1 : 0))
                .withOnline(new Online(world.pick(List.of(Online.Policy.values())), world.chance(0.5) ? 0.2 : 0));
        int count = world.chance(0.5) ? 1 : 3;
        for (int i = 0; i < count; i++) {
            coordinators.add(new Coordinator(this, i, count > 1));
        }
    }

    Planning anyPlanning() {
        return new Planning(
                Duration.ofHours(1), 2000, 1, 0.02, world.chance(0.5) ? 0 : 100_000, world.chance(0.5) ? 1 : 250_000);
    }

    boolean shared() {
        return coordinators.size() > 1;
    }

    /** The term that the database knows as the latest, if its coordinator is alive. */
    @Nullable
    Term current() {
        return coordinators.stream()
                .map(Coordinator::term)
                .filter(term -> term != null && term.number == database.term())
                .findFirst()
                .orElse(null);
    }

    /** The file changes for all, and every running term is told to read it again. */
    void reload(ZoneSpec newSpec) {
        spec = newSpec;
        for (Coordinator coordinator : coordinators) {
            Term term = coordinator.term();
            if (term != null) {
                term.operate(new Action.Reconfigure(newSpec), () -> {});
            }
        }
    }

    /** Replaces a crashed coordinator's data folder with an empty one, which loses the operator's word too. */
    void wipe() {
        database.wipe();
        air.primaries.forEach(
                primary -> primary.byOperator.add(new Air.Allowance(Double.POSITIVE_INFINITY, Long.MAX_VALUE)));
    }

    private static BandSpec band(int place, long widthMhz, double limitMw) {
        Span span = new Span(100 * MHZ * place, (100L * place + widthMhz) * MHZ);
        return BandSpec.shared(
                "b" + place,
                span,
                new Position(10 * (place % 2), 10 * (place / 2 % 2)),
                new PathLoss(1, 0, 2),
                limitMw);
    }

    private static Span window(BandSpec band) {
        return new Span(band.span().lowHz(), band.span().lowHz() + MHZ / 2);
    }
}
