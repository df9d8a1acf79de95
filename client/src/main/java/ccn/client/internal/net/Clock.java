package ccn.client.internal.net;

/** The monotonic clock, counted from the first use so that sums of times cannot overflow. */
final class Clock {
    private static final long ORIGIN_NANOS = System.nanoTime();

    private Clock() {}

    static long nowNanos() {
        return System.nanoTime() - ORIGIN_NANOS;
    }
}
