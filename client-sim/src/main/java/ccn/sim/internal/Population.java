package ccn.sim.internal;

import ccn.sim.internal.scenario.Scenario;
import io.netty.handler.ssl.SslContext;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.ObjLongConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The radios, as they arrive, change and leave. Each stands in one of a fixed number of slots, which ties it to its
 * gateway and to the bands that it senses. Changes are Poisson processes that wait for no answer.
 */
final class Population {

    private static final long JOIN_GAP_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
    private static final int JOIN_BATCH = 100;
    private static final long LONGEST_JOIN_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final double LONGEST_WAIT_NANOS = 1e17;

    private final Scenario scenario;
    private final SimOptions options;
    private final @Nullable SslContext tls;
    private final World world;
    private final Demands demands;
    private final SplittableRandom random;
    private final @Nullable SimRadio[] slots;
    private final @Nullable Gateway[] gateways;
    private int joined;
    private long arrivals;
    private int present;

    Population(Scenario scenario, SimOptions options, @Nullable SslContext tls, World world, SplittableRandom random) {
        this.scenario = scenario;
        this.options = options;
        this.tls = tls;
        this.world = world;
        this.random = random;
        this.demands = new Demands(scenario, options.radios(), world.plan());
        this.slots = new SimRadio[options.radios()];
        this.gateways = new Gateway[(options.radios() - 1) / options.radiosPerConnection() + 1];
    }

    void begin(long nowNanos) {
        Duration joinOver = scenario.joinOver();
        long usualNanos = Math.min(LONGEST_JOIN_NANOS, JOIN_GAP_NANOS * slots.length);
        long joinNanos = joinOver != null ? joinOver.toNanos() : usualNanos;
        join(nowNanos, joinNanos / slots.length, random.split());
        Scenario.Churn churn = scenario.churn();
        change(churn.demandChanges(), nowNanos, demands::newDemand);
        change(churn.linkChanges(), nowNanos, demands::newLink);
        change(churn.moves(), nowNanos, demands::moved);
        SplittableRandom leavers = random.split();
        poisson(churn.departures(), nowNanos, leavers, (slot, intendedNanos) -> depart(slot, intendedNanos, leavers));
        world.onNewPlan(this::measureAgain);
    }

    /** Makes the radios that are due, but in batches, between which those that have joined get their turn. */
    private void join(long firstNanos, long gapNanos, SplittableRandom draws) {
        world.agenda.at(firstNanos + joined * gapNanos, intendedNanos -> {
            int batchEnd = Math.min(slots.length, joined + JOIN_BATCH);
            long nowNanos = world.nowNanos();
            do {
                arrive(joined++, nowNanos, draws.split());
            } while (joined < batchEnd && firstNanos + joined * gapNanos <= nowNanos);
            if (joined < slots.length) {
                join(firstNanos, gapNanos, draws);
            }
        });
    }

    private void arrive(int slot, long intendedNanos, SplittableRandom draws) {
        Terms terms = demands.newRadio(slot, draws);
        SimRadio radio = new SimRadio(
                options.idPrefix() + ++arrivals, terms, draws.nextDouble() < scenario.disobedient(), world);
        int index = slot / options.radiosPerConnection();
        Gateway gateway = gateways[index];
        if (gateway == null) {
            gateway = new Gateway(options.client(), tls, world);
            gateways[index] = gateway;
        }
        gateway.add(radio);
        slots[slot] = radio;
        present++;
        if (draws.nextDouble() < scenario.demand().immediate()) {
            // It counts as immediate from now on, so that the churn leaves it alone.
            radio.awaitImmediateRequests(() -> pauseThenAsk(radio, world.nowNanos(), draws));
            pauseThenAsk(radio, intendedNanos, draws);
        } else {
            radio.ask(terms);
        }
    }

    private void pauseThenAsk(SimRadio radio, long fromNanos, RandomGenerator draws) {
        double meanNanos = (double) scenario.demand().hold().toNanos();
        world.agenda.at(
                fromNanos + exponential(meanNanos, draws),
                intendedNanos -> radio.askImmediately(
                        demands.newDemand(demands.newLink(radio.terms(), draws), draws),
                        Duration.ofNanos(1 + exponential(meanNanos, draws)),
                        intendedNanos));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Closing cannot fail, and nothing waits for it.
    private void depart(int slot, long intendedNanos, SplittableRandom draws) {
        SplittableRandom newcomer = draws.split();
        SimRadio radio = slots[slot];
        if (radio == null) {
            return;
        }
        int index = slot / options.radiosPerConnection();
        Gateway gateway = Objects.requireNonNull(gateways[index]);
        gateway.remove(radio);
        if (gateway.isEmpty()) {
            gateway.close();
            gateways[index] = null;
        }
        slots[slot] = null;
        present--;
        long absenceNanos = exponential((double) scenario.churn().absence().toNanos(), newcomer);
        world.agenda.at(intendedNanos + absenceNanos, arrivalNanos -> arrive(slot, arrivalNanos, newcomer));
    }

    private void change(double sharePerSecond, long nowNanos, BiFunction<Terms, RandomGenerator, Terms> change) {
        SplittableRandom draws = random.split();
        poisson(sharePerSecond, nowNanos, draws, (slot, intendedNanos) -> {
            RandomGenerator own = draws.split();
            SimRadio radio = slots[slot];
            if (radio != null && !radio.isGone() && !radio.asksImmediately()) {
                radio.ask(change.apply(radio.terms(), own));
            }
        });
    }

    private void poisson(double sharePerSecond, long nowNanos, RandomGenerator draws, ObjLongConsumer<Integer> event) {
        if (sharePerSecond > 0) {
            double meanNanos = 1e9 / (sharePerSecond * slots.length);
            world.agenda.repeat(
                    nowNanos + exponential(meanNanos, draws),
                    () -> exponential(meanNanos, draws),
                    intendedNanos -> event.accept(draws.nextInt(slots.length), intendedNanos));
        }
    }

    private static long exponential(double meanNanos, RandomGenerator draws) {
        return (long) Math.min(LONGEST_WAIT_NANOS, meanNanos * draws.nextExponential());
    }

    /** A radio's own figures hold for one band plan. */
    private void measureAgain() {
        radios().filter(radio -> radio.terms().measured() && !radio.isGone() && !radio.asksImmediately())
                .forEach(radio -> radio.ask(radio.terms()));
    }

    int slots() {
        return slots.length;
    }

    /** The radio in a slot, if it is there and can reach the coordinator. */
    @Nullable
    SimRadio connectedAt(int slot) {
        SimRadio radio = slots[slot];
        Gateway gateway = gateways[slot / options.radiosPerConnection()];
        return radio != null && !radio.isGone() && gateway != null && gateway.isConnected() ? radio : null;
    }

    /** How many slots have had a radio. Fewer than all if the run was short, or the machine could not keep up. */
    int joined() {
        return joined;
    }

    int present() {
        return present;
    }

    Stream<SimRadio> radios() {
        return Arrays.stream(slots).filter(Objects::nonNull);
    }

    CompletableFuture<Void> close() {
        return CompletableFuture.allOf(Arrays.stream(gateways)
                .filter(Objects::nonNull)
                .map(Gateway::close)
                .toArray(CompletableFuture<?>[]::new));
    }
}
