package ccn.systemtests.internal.simulation;

import java.util.ArrayDeque;
import java.util.Deque;

/** One run of a process: its own drifting clock, and the power to freeze or die. All its work goes through here. */
final class Host {
    /** Each clock runs fast or slow by up to this much, and often by exactly this much. */
    static final double DRIFT = 0.01;

    /** Holds back what this host sends, or is sent, until then. */
    long muteUntilNanos;

    long deafUntilNanos;

    private final World world;
    private final long bornNanos;
    private final double rate;
    private final Deque<Runnable> frozenWork = new ArrayDeque<>();
    private boolean frozen;
    private boolean dead;

    Host(World world) {
        this.world = world;
        this.bornNanos = world.nanos();
        this.rate = 1 + DRIFT * Math.max(-1, Math.min(1, 4 * world.random.nextDouble() - 2));
    }

    long clockNanos() {
        return (long) ((world.nanos() - bornNanos) * rate);
    }

    void run(Runnable work) {
        if (frozen) {
            frozenWork.add(work);
        } else if (!dead) {
            work.run();
        }
    }

    void after(long trueDelayNanos, Runnable work) {
        world.after(trueDelayNanos, () -> run(work));
    }

    void atClock(long dueClockNanos, Runnable work) {
        world.at(bornNanos + (long) (dueClockNanos / rate) + 2, () -> run(work));
    }

    /** Repeats until the host dies. */
    void every(long clockPeriodNanos, Runnable work) {
        atClock(clockNanos() + clockPeriodNanos, () -> {
            work.run();
            every(clockPeriodNanos, work);
        });
    }

    void freeze(long trueNanos) {
        if (!frozen) {
            frozen = true;
            world.after(trueNanos, () -> {
                frozen = false;
                while (!frozenWork.isEmpty()) {
                    run(frozenWork.remove());
                }
            });
        }
    }

    /** Cuts one direction. As with TCP, what was sent meanwhile arrives when the partition ends. */
    void partition(boolean outbound, long trueNanos) {
        if (outbound) {
            muteUntilNanos = world.nanos() + trueNanos;
        } else {
            deafUntilNanos = world.nanos() + trueNanos;
        }
    }

    void kill() {
        dead = true;
    }

    boolean dead() {
        return dead;
    }
}
