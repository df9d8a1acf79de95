package ccn.sim.internal;

/** The mean over time of a quantity that changes in steps. */
final class TimeAverage {
    private long value;
    private boolean begun;
    private long beganNanos;
    private long changedNanos;
    private double area;

    long value() {
        return value;
    }

    void set(long newValue, long nowNanos) {
        area += (double) value * (double) (nowNanos - changedNanos);
        value = newValue;
        changedNanos = nowNanos;
    }

    /** Starts the interval, unless it has started. */
    void begin(long nowNanos) {
        if (!begun) {
            begun = true;
            beganNanos = nowNanos;
            changedNanos = nowNanos;
            area = 0;
        }
    }

    long mean(long nowNanos) {
        set(value, nowNanos);
        return begun && nowNanos > beganNanos ? Math.round(area / (double) (nowNanos - beganNanos)) : 0;
    }
}
