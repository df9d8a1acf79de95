package ccn.systemtests.internal.simulation;

import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.model.BandSpec;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** What befalls the coordinators and their store, and what the primaries and the operator do meanwhile. */
final class Mischief {
    private final Deployment deployment;
    private final World world;
    private final List<String> radios;

    Mischief(Deployment deployment, List<String> radios) {
        this.deployment = deployment;
        this.world = deployment.world;
        this.radios = radios;
        world.every(2 * World.SECONDS, this::troubleCoordinator);
        world.every(2 * World.SECONDS, this::operate);
        world.every(4 * World.SECONDS, () -> {
            if (world.inject(Fault.PRIMARY, 0.6)) {
                world.pick(deployment.air.primaries.subList(2, 4)).transmitting ^= true;
            }
        });
    }

    /** Lifts the bans, and adds a band in which everybody fits. */
    void heal() {
        radios.forEach(radio -> order(new Action.Ban(radio, false), () -> {}));
        deployment.reload(
                deployment.spec.withBands(Stream.concat(deployment.bands.stream(), Stream.of(Deployment.SPARE))
                        .toList()));
    }

    private void troubleCoordinator() {
        Coordinator victim = deployment.coordinators.stream()
                .filter(coordinator -> coordinator.term() != null && world.chance(0.8))
                .findFirst()
                .orElse(world.pick(deployment.coordinators));
        long nanos = world.upTo(world.chance(0.5) ? 2 * World.SECONDS : 12 * World.SECONDS);
        if (world.chance(0.1) && world.allows(Fault.COORDINATOR_CRASH)) {
            victim.crash();
        } else if (world.inject(Fault.COORDINATOR_PAUSE, 0.1)) {
            victim.host.freeze(nanos);
        } else if (world.inject(Fault.STORE_OUTAGE, 0.06)) {
            deployment.database.downUntilNanos = world.nanos() + nanos;
        } else if (deployment.shared() && world.inject(Fault.STORE_PARTITION, 0.15)) {
            victim.cutFromStoreUntilNanos = world.nanos() + nanos;
        } else if (world.inject(Fault.ONE_WAY_PARTITION, 0.06)) {
            victim.host.partition(world.chance(0.5), nanos);
        } else if (world.inject(Fault.WALL_CLOCK_JUMP, 0.1)) {
            victim.wallOffsetMicros += world.upTo(7_200_000_000L) - 3_600_000_000L;
        }
    }

    private void operate() {
        if (world.inject(Fault.LIMIT_CHANGE, 0.3)) {
            Air.Primary primary = deployment.air.primaries.get(0);
            double limitMw = primary.band.limitMw() * world.random.nextDouble();
            restrict(primary, new Action.SetLimit(primary.band.id(), limitMw), limitMw);
        } else if (world.inject(Fault.CLOSURE, 0.2)) {
            Air.Primary primary = world.pick(deployment.air.primaries.subList(1, 4));
            boolean closed = world.chance(0.5);
            restrict(
                    primary,
                    new Action.SetClosed(primary.band.id(), closed),
                    closed ? Air.SILENCE : Double.POSITIVE_INFINITY);
        } else if (world.inject(Fault.REVOCATION, 0.2)) {
            order(new Action.Revoke(world.pick(radios), Duration.ofSeconds(world.random.nextInt(3))), () -> {});
        } else if (world.inject(Fault.BAN, 0.2)) {
            // The last radios do no sensing, and the observer does not model a ban striking out a report.
            order(
                    new Action.Ban(world.pick(radios.subList(radios.size() - 5, radios.size())), world.chance(0.6)),
                    () -> {});
        } else if (world.inject(Fault.RELOAD, 0.2)) {
            List<BandSpec> bands = deployment.bands.stream()
                    .filter(band -> band.sensing() != null || world.chance(0.8))
                    .toList();
            deployment.reload(
                    deployment.spec.withPlanning(deployment.anyPlanning()).withBands(bands));
        }
    }

    /** An order may be in force from when it is given. Those before it are over once it is known to be durable. */
    private void restrict(Air.Primary primary, Action action, double limitMw) {
        List<Air.Allowance> earlier = List.copyOf(primary.byOperator);
        primary.byOperator.add(new Air.Allowance(limitMw, Long.MAX_VALUE));
        order(action, () -> earlier.forEach(allowance -> allowance.endBy(world.nanos())));
    }

    private void order(Action action, Runnable done) {
        Term term = deployment.current();
        if (term != null) {
            term.operate(action, done);
        }
    }
}
