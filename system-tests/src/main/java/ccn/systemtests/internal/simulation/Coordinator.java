package ccn.systemtests.internal.simulation;

import ccn.coordinator.internal.cluster.ClusterTimers;
import ccn.coordinator.internal.core.Event;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A coordinator's process, which is started again after each crash, and its dealings with the database. */
final class Coordinator {
    private static final ClusterTimers TIMERS = ClusterTimers.DEFAULTS;

    final int number;
    Host host;
    long cutFromStoreUntilNanos;
    long wallOffsetMicros = 1_800_000_000_000_000L;

    private final Deployment deployment;
    private final World world;
    private final boolean shared;
    private @Nullable Term term;
    private boolean claiming;

    Coordinator(Deployment deployment, int number, boolean shared) {
        this.deployment = deployment;
        this.world = deployment.world;
        this.number = number;
        this.shared = shared;
        this.host = boot();
    }

    private Host boot() {
        Host fresh = new Host(world);
        claiming = false;
        fresh.after(
                world.upTo(TIMERS.poll().toNanos()),
                () -> fresh.every(TIMERS.poll().toNanos(), this::claim));
        if (shared) {
            fresh.every(TIMERS.renewal().toNanos(), this::renew);
        }
        return fresh;
    }

    @Nullable
    Term term() {
        return term;
    }

    void crash() {
        if (host.dead()) {
            return;
        }
        world.count(Fault.COORDINATOR_CRASH);
        host.kill();
        // The kernel closes a dead process's sockets; a power cut closes nothing.
        drop(world.chance(0.7));
        if (!shared && world.inject(Fault.STORE_WIPED, 0.25)) {
            deployment.wipe();
        }
        world.after(world.upTo(world.chance(0.7) ? World.SECONDS : 8 * World.SECONDS), () -> host = boot());
    }

    /** A call to the database. Either leg can be slow, and a failure may come before or after it took effect. */
    <T> void call(Supplier<T> operation, Consumer<Optional<T>> then) {
        Host caller = host;
        world.after(latencyNanos(), () -> {
            // A dead process's last write may still reach a database, but not a file that its successor has open.
            boolean reached = reachesStore() && (shared || !caller.dead()) && !world.inject(Fault.FAILED_WRITE, 0.005);
            Optional<T> result = reached ? Optional.ofNullable(operation.get()) : Optional.empty();
            caller.after(
                    latencyNanos(),
                    () -> then.accept(
                            reachesStore() && !world.inject(Fault.FAILED_WRITE, 0.005) ? result : Optional.empty()));
        });
    }

    private boolean reachesStore() {
        return deployment.database.up() && world.nanos() >= cutFromStoreUntilNanos;
    }

    private long latencyNanos() {
        return world.upTo(world.inject(Fault.SLOW_WRITE, 0.02) ? 2 * World.SECONDS : 5 * World.MILLIS);
    }

    private void claim() {
        if (term != null || claiming) {
            return;
        }
        claiming = true;
        long ownedUntilNanos = ownedUntilNanos();
        call(() -> deployment.database.claim(shared ? TIMERS.ownership().toNanos() : 0), claim -> {
            claiming = false;
            if (claim.isPresent()) {
                if (shared && claim.get().term() > 1) {
                    world.count(Fault.TAKEOVER);
                }
                term = new Term(deployment, this, claim.get(), ownedUntilNanos);
            }
        });
    }

    private void renew() {
        Term renewed = term;
        if (renewed == null) {
            return;
        }
        long ownedUntilNanos = ownedUntilNanos();
        call(() -> deployment.database.renew(renewed.number, TIMERS.ownership().toNanos()), kept -> {
            if (term == renewed && kept.isPresent()) {
                if (kept.get()) {
                    renewed.apply(new Event.OwnedUntil(ownedUntilNanos));
                } else {
                    drop(true);
                }
            }
        });
    }

    private long ownedUntilNanos() {
        return shared && !world.without(Safeguard.OWNERSHIP_CHECK)
                ? TIMERS.ownedUntilNanos(host.clockNanos())
                : Long.MAX_VALUE;
    }

    private void drop(boolean closeSockets) {
        if (term != null) {
            term.end(closeSockets);
            term = null;
        }
    }
}
