package ccn.client.internal;

/** How long the grants that arrived on one connection may be used. It outlives the connection. */
final class Lease {
    private final long usableNanos;
    private long endNanos;
    private boolean renewable = true;

    /** A lease that is usable for {@code usableNanos} from the sending of the hello and of each renewed heartbeat. */
    Lease(long usableNanos, long helloSentNanos) {
        this.usableNanos = usableNanos;
        this.endNanos = helloSentNanos + usableNanos;
    }

    void renew(long heartbeatSentNanos) {
        endNanos = Math.max(endNanos, heartbeatSentNanos + usableNanos);
    }

    /** Its connection is gone. */
    void retire() {
        renewable = false;
    }

    /** When transmitters must be told to stop, which is a little before the coordinator's count runs out. */
    long endNanos() {
        return endNanos;
    }

    boolean covers(long nowNanos) {
        return nowNanos < endNanos;
    }

    boolean isOverForGood(long nowNanos) {
        return !renewable && !covers(nowNanos);
    }
}
