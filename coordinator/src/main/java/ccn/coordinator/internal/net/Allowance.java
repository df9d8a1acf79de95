package ccn.coordinator.internal.net;

import ccn.coordinator.internal.config.Limits;
import java.time.Duration;

/** A connection's message rate, as a token bucket that grows with its radios. It is told the time only when empty. */
final class Allowance {
    /** A connection that stays above its rate for this long is closed. */
    static final Duration PATIENCE = Duration.ofSeconds(3);

    private static final int BURST_SECONDS = 2;
    private static final int BYTES_PER_MESSAGE = 1024;
    /** Not running out for this long ends a spell above the rate. */
    private static final long CALM_NANOS = 500_000_000;

    private final Limits limits;
    private double tokens;
    private int mostRadios;
    private long refilledAtNanos;
    private long spellBeganNanos;
    private long ranOutAtNanos;

    Allowance(Limits limits, long nowNanos) {
        this.limits = limits;
        tokens = BURST_SECONDS * rate(0);
        refilledAtNanos = nowNanos;
        ranOutAtNanos = nowNanos - CALM_NANOS;
    }

    double rate(int radios) {
        return limits.messageRate() + (double) limits.messageRatePerRadio() * radios;
    }

    /** A large message counts as several. Each radio brings its own burst, so that a gateway can register at once. */
    void spend(int bytes, int radios) {
        tokens -= 1 + bytes / BYTES_PER_MESSAGE;
        if (radios > mostRadios) {
            tokens += (double) BURST_SECONDS * limits.messageRatePerRadio() * (radios - mostRadios);
            mostRadios = radios;
        }
    }

    boolean isEmpty() {
        return tokens <= 0;
    }

    void refill(int radios, long nowNanos) {
        tokens = Math.min(BURST_SECONDS * rate(radios), tokens + rate(radios) * (nowNanos - refilledAtNanos) / 1e9);
        refilledAtNanos = nowNanos;
    }

    /** Notes that the connection has to wait, and returns for how long it has been above its rate: 0 the first time. */
    long ranOut(long nowNanos) {
        if (nowNanos - ranOutAtNanos >= CALM_NANOS) {
            spellBeganNanos = nowNanos;
        }
        ranOutAtNanos = nowNanos;
        return nowNanos - spellBeganNanos;
    }
}
