package ccn.sim.internal;

import io.netty.channel.EventLoop;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/**
 * The simulation's clock and timers. An action is told when it was meant to run, so that a stall shifts no later action
 * and shows in the latencies.
 */
final class Agenda {
    private final EventLoop loop;
    private final CompletableFuture<Void> failure;
    private final long originNanos = System.nanoTime();
    private boolean over;

    Agenda(EventLoop loop, CompletableFuture<Void> failure) {
        this.loop = loop;
        this.failure = failure;
    }

    EventLoop loop() {
        return loop;
    }

    long nowNanos() {
        return System.nanoTime() - originNanos;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A failure ends the simulation.
    void at(long intendedNanos, LongConsumer action) {
        loop.schedule(() -> run(intendedNanos, action), intendedNanos - nowNanos(), TimeUnit.NANOSECONDS);
    }

    /** Runs an action again and again, and makes up for the turns that a stall has missed. */
    void repeat(long firstNanos, LongSupplier gapNanos, LongConsumer action) {
        at(firstNanos, intendedNanos -> {
            long nextNanos = intendedNanos;
            long nowNanos = nowNanos();
            do {
                action.accept(nextNanos);
                nextNanos += gapNanos.getAsLong();
            } while (nextNanos <= nowNanos);
            repeat(nextNanos, gapNanos, action);
        });
    }

    /** Runs an action at a period, and drops the turns that a stall has missed. */
    void every(long firstNanos, long periodNanos, LongConsumer action) {
        at(firstNanos, intendedNanos -> {
            action.accept(intendedNanos);
            long missed = Math.max(0, nowNanos() - intendedNanos) / periodNanos;
            every(intendedNanos + (missed + 1) * periodNanos, periodNanos, action);
        });
    }

    private void run(long intendedNanos, LongConsumer action) {
        if (over) {
            return;
        }
        try {
            action.accept(intendedNanos);
        } catch (RuntimeException failed) {
            fail(failed);
        }
    }

    void fail(RuntimeException cause) {
        failure.completeExceptionally(cause);
    }

    void end() {
        over = true;
    }
}
