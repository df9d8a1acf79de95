package ccn.sim.internal;

import ccn.client.internal.net.TlsContexts;
import ccn.proto.internal.Transport;
import ccn.sim.internal.scenario.Scenario;
import io.netty.channel.EventLoopGroup;
import io.netty.handler.ssl.SslContext;
import java.io.IOException;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A running scenario. Radios, sensors and the observer all share one thread with their sockets, so the observer sees
 * every change in the order in which it happened. The methods here may be called from any other thread.
 */
public final class Simulation implements AutoCloseable {
    private static final long CHECK_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final long SHADOWING_DRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long LEAVE_LIMIT_SECONDS = 5;

    private final Scenario scenario;
    private final SimOptions options;
    private final @Nullable SslContext tls;
    private final EventLoopGroup thread = Transport.eventLoops("ccn-sim", 1);
    private final CompletableFuture<Void> failure = new CompletableFuture<>();
    private final World world;
    private @Nullable Lookout lookout;
    private @Nullable Population population;

    private Simulation(Scenario scenario, SimOptions options, @Nullable SslContext tls) {
        this.scenario = scenario;
        this.options = options;
        this.tls = tls;
        this.world = new World(
                new Agenda(thread.next(), failure),
                new Scoreboard(options.warmUp().toNanos()));
    }

    /**
     * Starts to connect. The scenario begins with the first welcome.
     *
     * @throws IOException if a TLS file cannot be used
     */
    public static Simulation start(Scenario scenario, SimOptions options) throws IOException {
        Simulation simulation = new Simulation(
                scenario, options, TlsContexts.of(options.client().tls()));
        simulation.onThread(simulation::connect);
        return simulation;
    }

    private Lookout connect() {
        lookout = new Lookout(options.client(), tls, world, this::begin);
        return lookout;
    }

    private void begin() {
        if (world.plan().getBandsCount() == 0) {
            throw new IllegalStateException("the coordinator's band plan is empty");
        }
        if (scenario.demand().measured() > 0 && !world.plan().getMeasuredLinksAllowed()) {
            world.tell("the coordinator takes no measured links, so every radio gives its position");
        }
        long nowNanos = world.nowNanos();
        SplittableRandom random = new SplittableRandom(options.seed());
        population = new Population(scenario, options, tls, world, random.split());
        Sensors sensors = new Sensors(scenario.sensing(), population, world, random.split());
        new Primaries(world, sensors).begin(scenario.primaries(), nowNanos);
        population.begin(nowNanos);
        sensors.begin(nowNanos);
        // By its intended time, so that after a stall the radios' overdue stops come before the check that needs them.
        world.agenda.every(nowNanos, CHECK_NANOS, world.observer::tick);
        world.agenda.every(
                nowNanos,
                SHADOWING_DRAW_NANOS,
                intendedNanos -> world.observer.drawShadowing(scenario.shadowingDb(), random, intendedNanos));
    }

    /**
     * How things stand, and the news since the last call. Throws if the run cannot go on.
     *
     * @param cells how many slices to draw each band in; may be 0
     */
    public Progress progress(int cells) {
        return onThread(() -> new Progress(
                Scoreboard.thousandths(world.nowNanos() / 1e9),
                Objects.requireNonNull(lookout).isConnected(),
                world.score.epoch,
                population == null ? 0 : population.present(),
                world.observer.onAir(),
                world.score.delivered.value(),
                world.score.planned.value(),
                world.score.retunes,
                world.observer.violations(),
                world.observer.picture(cells),
                world.takeNews()));
    }

    /** Ends the scenario. Call it once. Throws if no coordinator was ever reached. */
    public Summary finish() {
        return onThread(() -> {
            world.agenda.end();
            Objects.requireNonNull(lookout).requireContact();
            long nowNanos = world.nowNanos();
            world.observer.tick(nowNanos);
            int unserved = 0;
            if (population != null) {
                unserved =
                        (int) population.radios().filter(SimRadio::isUnserved).count();
                population.radios().forEach(radio -> radio.closeBooks(nowNanos));
            }
            return world.score.summary(
                    options, world.observer, population == null ? 0 : population.joined(), unserved, nowNanos);
        });
    }

    private <T> T onThread(Supplier<T> task) {
        try {
            failure.getNow(null);
            return CompletableFuture.supplyAsync(task, world.agenda.loop()).join();
        } catch (CompletionException wrapped) {
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
    }

    /** Makes every radio leave, so that the coordinator need not wait out their leases. */
    @Override
    public void close() {
        CompletableFuture.completedFuture(this)
                .thenComposeAsync(Simulation::disconnect, world.agenda.loop())
                .completeOnTimeout(null, LEAVE_LIMIT_SECONDS, TimeUnit.SECONDS)
                .join();
        thread.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
    }

    private CompletableFuture<Void> disconnect() {
        world.agenda.end();
        CompletableFuture<Void> closed = Objects.requireNonNull(lookout).close();
        return population == null ? closed : CompletableFuture.allOf(closed, population.close());
    }
}
