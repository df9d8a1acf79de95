package ccn.systemtests.internal.simulation;

import ccn.coordinator.internal.audit.Violation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run: a minute of faults with the safety rule checked after every step, then healing, and the check that every
 * radio is served again.
 */
public final class Simulation {
    private static final long FAULTS_NANOS = 60 * World.SECONDS;
    /** The longest fault or timed request, then a takeover and a lease. */
    private static final long SUBSIDE_NANOS = 20 * World.SECONDS;
    /** A lease and a few epochs. */
    private static final long RECOVER_NANOS = 9 * World.SECONDS;

    /**
     * How a run went.
     *
     * @param violation how the safety rule was broken, or null
     * @param failure what else went wrong: a radio was not served again, the audit objects, or the code threw. Null if nothing.
     * @param starts how often a transmitter went on the air
     */
    public record Result(
            long seed,
            @Nullable String violation,
            @Nullable String failure,
            long nanos,
            long steps,
            long starts,
            Map<Fault, Long> faults) {}

    private Simulation() {}

    /** The same seed gives the same run. The trace, if any, gets a line for everything that happens. */
    public static Result run(long seed, @Nullable Safeguard removed, @Nullable Consumer<String> trace) {
        World world = new World(seed, removed, trace);
        Deployment deployment = new Deployment(world);
        String violation = null;
        String failure = null;
        try {
            failure = play(world, deployment);
        } catch (Air.Violation broken) {
            violation = broken.getMessage();
        } catch (RuntimeException thrown) {
            failure = thrown + " at "
                    + Arrays.stream(thrown.getStackTrace()).limit(6).toList();
        }
        return new Result(
                seed, violation, failure, world.nanos(), world.steps(), deployment.air.starts(), world.faults);
    }

    private static @Nullable String play(World world, Deployment deployment) {
        Population population = new Population(deployment);
        Mischief mischief = new Mischief(
                deployment,
                population.stations.stream()
                        .flatMap(station -> station.radios.stream())
                        .toList());
        world.runUntil(FAULTS_NANOS, deployment.air::check);
        world.healed = true;
        population.dismissTwins();
        world.runUntil(world.nanos() + SUBSIDE_NANOS, deployment.air::check);
        mischief.heal();
        world.runUntil(world.nanos() + World.SECONDS, deployment.air::check);
        population.askAgain();
        world.runUntil(world.nanos() + RECOVER_NANOS, deployment.air::check);
        List<String> unserved = population.stations.stream()
                .flatMap(station -> station.radios.stream().filter(radio -> !station.isOnAir(radio)))
                .toList();
        if (!unserved.isEmpty()) {
            return "not served after healing: " + unserved;
        }
        // The audit times an excess by the wall clock, so a jump of that clock during one looks like a long excess.
        boolean jumped = world.faults.containsKey(Fault.WALL_CLOCK_JUMP);
        return deployment.database.auditFindings().stream()
                .filter(finding -> !(jumped && finding.kind() == Violation.Kind.EXCESS_KEPT))
                .findFirst()
                .map(finding -> "the audit objects: " + finding)
                .orElse(null);
    }
}
