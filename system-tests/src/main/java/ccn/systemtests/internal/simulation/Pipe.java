package ccn.systemtests.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** One direction of a connection. It keeps order, like TCP, but also repeats and loses messages, which TCP does not. */
final class Pipe<T> {
    private static final int REMEMBERED = 16;

    private final World world;
    private final Host from;
    private final Host to;
    private final Consumer<T> receiver;
    private final Runnable closed;
    private final List<T> recent = new ArrayList<>();
    private long lastArrivalNanos;
    private boolean ended;
    private boolean severed;

    Pipe(World world, Host from, Host to, Consumer<T> receiver, Runnable closed) {
        this.world = world;
        this.from = from;
        this.to = to;
        this.receiver = receiver;
        this.closed = closed;
    }

    void send(T message) {
        if (ended || world.inject(Fault.LOST_MESSAGE, 0.002)) {
            return;
        }
        carry(() -> receiver.accept(message));
        if (world.inject(Fault.DUPLICATE, 0.01)) {
            carry(() -> receiver.accept(message));
        }
        if (!recent.isEmpty() && world.inject(Fault.STALE_MESSAGE, 0.01)) {
            T stale = world.pick(recent);
            carry(() -> receiver.accept(stale));
        }
        recent.add(message);
        if (recent.size() > REMEMBERED) {
            recent.remove(0);
        }
    }

    /** The receiver hears of it after everything that was sent. */
    void close() {
        if (!ended) {
            ended = true;
            carry(closed);
        }
    }

    /** What is on its way is lost, and the receiver may or may not hear that the connection has gone. */
    void sever(boolean noticed) {
        ended = true;
        severed = true;
        if (noticed) {
            to.after(world.upTo(20 * World.MILLIS), closed);
        }
    }

    private void carry(Runnable arrival) {
        long delayNanos = world.upTo(world.inject(Fault.DELAY, 0.01) ? 3 * World.SECONDS : 4 * World.MILLIS);
        long sentNanos = Math.max(world.nanos(), Math.max(from.muteUntilNanos, to.deafUntilNanos));
        lastArrivalNanos = Math.max(lastArrivalNanos, sentNanos + delayNanos);
        world.at(lastArrivalNanos, () -> {
            if (!severed) {
                to.run(arrival);
            }
        });
    }
}
