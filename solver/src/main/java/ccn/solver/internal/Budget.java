package ccn.solver.internal;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * When a search must stop: at a deadline, after an amount of work, or when it is cancelled. A unit of work is about one
 * look at a request in a band. One thread uses a budget; another thread takes a {@link #share}.
 */
public final class Budget {
    private static final long WORK_BETWEEN_CLOCK_READS = 20_000;
    /** Half of what a deadline may be missed by: a tenth of its length, and 10 ms. */
    private static final long GRACE_NANOS = 5_000_000;

    private static final double GRACE_SHARE = 0.05;

    private final long startNanos;
    private final long nanos;
    private final long work;
    private final BooleanSupplier cancelled;
    private long assured;
    private long spent;
    /** The part of the work spent that other threads did meanwhile. */
    private long spentAside;

    private long nextClockRead;
    private boolean over;

    /** Starts now. {@code Long.MAX_VALUE} is no limit. */
    public Budget(long nanos, long work, BooleanSupplier cancelled) {
        this(System.nanoTime(), nanos, work, cancelled);
    }

    private Budget(long startNanos, long nanos, long work, BooleanSupplier cancelled) {
        this.startNanos = startNanos;
        this.nanos = nanos;
        this.work = work;
        this.cancelled = cancelled;
    }

    public static Budget unlimited() {
        return new Budget(Long.MAX_VALUE, Long.MAX_VALUE, () -> false);
    }

    /** Counts work, and says whether the search may go on. Cheap enough for a middle loop. */
    public boolean spend(long units) {
        spent += units;
        if (spent >= nextClockRead) {
            nextClockRead = spent + WORK_BETWEEN_CLOCK_READS;
            return !exhausted();
        }
        return !over && spent < work;
    }

    public boolean exhausted() {
        over = over
                || spent >= work
                || (spent >= assured && System.nanoTime() - startNanos >= nanos)
                || cancelled.getAsBoolean();
        return over;
    }

    public long spent() {
        return spent;
    }

    /** How much is used, from 0 to 1. Under a work budget only work counts, so that schedules repeat. */
    public double progress() {
        double used = work == Long.MAX_VALUE ? (System.nanoTime() - startNanos) / (nanos + 1.0) : spent / (work + 1.0);
        return Math.min(1, used);
    }

    /**
     * A budget of this fraction of what is left. Under a work budget it is a fraction of the work, with the same
     * deadline. The caller spends what the share has {@link #spent}.
     */
    public Budget share(double fraction) {
        long nanosLeft = nanosLeft();
        return work == Long.MAX_VALUE
                ? new Budget((long) (nanosLeft * fraction), work, cancelled)
                : new Budget(nanosLeft, (long) (Math.max(0, work - spent) * fraction), cancelled);
    }

    /** A copy whose deadline comes after this fraction of the whole time. It knows the speed so far. */
    public Budget endingAt(double fraction) {
        Budget copy = new Budget(startNanos, (long) (nanos * fraction), work, cancelled);
        copy.spent = spent;
        copy.spentAside = spentAside;
        return copy;
    }

    /** What is left, but no more work than this. The caller spends what it has {@link #spent}. */
    public Budget limitedTo(long mostWork) {
        return new Budget(nanosLeft(), Math.min(mostWork, Math.max(0, work - spent)), cancelled);
    }

    /** All that is left, but only until the condition holds. */
    public Budget until(BooleanSupplier condition) {
        long workLeft = limitsWork() ? Math.max(0, work - spent) : work;
        return new Budget(nanosLeft(), workLeft, () -> condition.getAsBoolean() || cancelled.getAsBoolean());
    }

    /**
     * All that is left, and at least this much work however late it is. For a step that is worth much, and that takes
     * less than the grace of a deadline once the JIT has compiled it.
     */
    public Budget assuring(long leastWork) {
        Budget copy = until(() -> false);
        copy.assured = leastWork;
        return copy;
    }

    /** Whether there is a work budget, under which a search must repeat exactly. */
    public boolean limitsWork() {
        return work != Long.MAX_VALUE;
    }

    /** The time that is left and a little more, for finishing an answer. It does not limit work. */
    public Budget withGrace() {
        double allowed = nanos * (1 + GRACE_SHARE) + GRACE_NANOS - (System.nanoTime() - startNanos);
        return new Budget((long) Math.max(0, allowed), Long.MAX_VALUE, cancelled);
    }

    /** A budget for each of some threads: all the time that is left, and equal parts of the work. */
    public List<Budget> split(int threads) {
        return Stream.generate(() -> share(limitsWork() ? 1.0 / threads : 1))
                .limit(threads)
                .toList();
    }

    /** Spends what the parts of a {@link #split} have. */
    public void rejoin(List<Budget> parts) {
        long total = 0;
        long longest = 0;
        for (Budget part : parts) {
            total += part.spent;
            longest = Math.max(longest, part.spent);
        }
        spentAside += total - longest;
        spend(total);
    }

    /** How much more work each of some threads can do: exact under a work budget, and otherwise at the speed so far. */
    public double workLeft(int threads) {
        if (limitsWork()) {
            return (double) (work - spent) / threads;
        }
        double speed = (spent - spentAside) / (System.nanoTime() - startNanos + 1.0);
        return nanosLeft() * speed;
    }

    private long nanosLeft() {
        return Math.max(0, nanos - (System.nanoTime() - startNanos));
    }
}
