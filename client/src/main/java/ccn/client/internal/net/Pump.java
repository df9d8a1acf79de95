package ccn.client.internal.net;

import ccn.client.internal.ClientMachine;
import io.netty.channel.EventLoop;
import java.util.ArrayDeque;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Feeds a state machine one event at a time on its loop, from any thread, and keeps its timer set. */
final class Pump {
    /** Something to tell the machine, at the time when its turn comes. */
    interface Event {
        void apply(ClientMachine machine, long nowNanos);
    }

    private final ClientMachine machine;
    private final EventLoop loop;

    /** Events raised by inline callbacks while the machine was at work. */
    private final ArrayDeque<Event> deferred = new ArrayDeque<>(2);

    private boolean busy;
    private @Nullable Future<?> timer;
    private long timerNanos = ClientMachine.NEVER;

    Pump(ClientMachine machine, EventLoop loop) {
        this.machine = machine;
        this.loop = loop;
    }

    void submit(Event event) {
        if (loop.inEventLoop()) {
            run(event);
        } else {
            loop.execute(() -> run(event));
        }
    }

    private void run(Event first) {
        deferred.add(first);
        if (busy) {
            return;
        }
        busy = true;
        try {
            for (Event event = deferred.poll(); event != null; event = deferred.poll()) {
                event.apply(machine, Clock.nowNanos());
            }
        } finally {
            busy = false;
            setTimer();
        }
    }

    /** A timer that fires early is harmless, so it is only ever moved forward. */
    private void setTimer() {
        long deadlineNanos = machine.nextDeadlineNanos();
        if (deadlineNanos >= timerNanos) {
            return;
        }
        if (timer != null) {
            timer.cancel(false);
        }
        timerNanos = deadlineNanos;
        timer = loop.schedule(this::fire, Math.max(0, deadlineNanos - Clock.nowNanos()), TimeUnit.NANOSECONDS);
    }

    private void fire() {
        timer = null;
        timerNanos = ClientMachine.NEVER;
        run(ClientMachine::tick);
    }
}
