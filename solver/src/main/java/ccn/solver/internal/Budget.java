package ccn.solver.internal;

import java.util.function.BooleanSupplier;

/**
 * When a search must stop: at a deadline, after an amount of work, or when it is cancelled. A unit of work is about one
 * look at a request in a band. One thread uses a budget; another thread takes a {@link #share}.
 */
public final class Budget {
    private static final long WORK_BETWEEN_CLOCK_READS = 20_000;

    private final long startNanos = System.nanoTime();
    private final long nanos;
    private final long work;
    private final BooleanSupplier cancelled;
    private long spent;
    private long nextClockRead;
    private boolean over;

    /** Starts now. {@code Long.MAX_VALUE} is no limit. */
    public Budget(long nanos, long work, BooleanSupplier cancelled) {
        this.nanos = nanos;
        this.work = work;
        this.cancelled = cancelled;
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
        over = over || spent >= work || System.nanoTime() - startNanos >= nanos || cancelled.getAsBoolean();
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
        long nanosLeft = Math.max(0, nanos - (System.nanoTime() - startNanos));
        return work == Long.MAX_VALUE
                ? new Budget((long) (nanosLeft * fraction), work, cancelled)
                : new Budget(nanosLeft, (long) (Math.max(0, work - spent) * fraction), cancelled);
    }
}
