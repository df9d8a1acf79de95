package ccn.client.internal;

import ccn.client.StopCause;
import ccn.v1.Grant;
import ccn.v1.Request;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What is known of one transmitter. It has at most one call under way, and is silent only after a stop succeeded. */
final class TransmitterControl {
    private static final long FIRST_RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final long MAX_RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);

    private enum Phase {
        SILENT,
        STARTING,
        /** Starting, but told not to bother. */
        ABORTING,
        ON_AIR,
        STOPPING,
        /** A start or a stop failed, so it may be on the air. */
        UNKNOWN
    }

    private final String radioId;
    private final ClientEffects effects;

    private Phase phase = Phase.SILENT;
    private @Nullable Grant tuned;
    private StopCause cause = StopCause.REVOKED;
    private long unwantedSinceNanos = ClientMachine.NEVER;
    private @Nullable String stopFailure;
    private long retryNanos;
    private long retryDelayNanos = FIRST_RETRY_NANOS;

    TransmitterControl(String radioId, ClientEffects effects) {
        this.radioId = radioId;
        this.effects = effects;
    }

    /** Whether two grants are the same but for their throughput. */
    static boolean same(@Nullable Grant one, @Nullable Grant other) {
        return one != null
                && other != null
                && one.getGrantId() == other.getGrantId()
                && one.getLowHz() == other.getLowHz()
                && one.getHighHz() == other.getHighHz();
    }

    boolean isSilent() {
        return phase == Phase.SILENT;
    }

    boolean isOnAirWith(@Nullable Grant grant) {
        return phase == Phase.ON_AIR && same(tuned, grant);
    }

    /** The grant that it may be transmitting on; null when it is silent. */
    @Nullable
    Grant tuned() {
        return tuned;
    }

    /** Why the last stop failed, until one succeeds. */
    @Nullable
    String stopFailure() {
        return stopFailure;
    }

    /** Since when it should have been silent and is not. */
    long unwantedSinceNanos() {
        return unwantedSinceNanos;
    }

    long retryNanos() {
        return phase == Phase.UNKNOWN ? retryNanos : ClientMachine.NEVER;
    }

    void start(Grant grant, Request request, long notAfterNanos) {
        phase = Phase.STARTING;
        tuned = grant;
        effects.startTransmitter(radioId, grant, request, notAfterNanos);
    }

    /** Takes the next step towards silence, unless it is soundly on its way to, or on, the grant {@code allowed}. */
    void stopUnlessOn(@Nullable Grant allowed, StopCause why, long nowNanos) {
        boolean sound = phase == Phase.STARTING || phase == Phase.ON_AIR;
        if (phase == Phase.SILENT || (sound && same(tuned, allowed))) {
            return;
        }
        if (unwantedSinceNanos == ClientMachine.NEVER) {
            unwantedSinceNanos = nowNanos;
            cause = sound ? why : StopCause.START_FAILED;
        }
        if (phase == Phase.STARTING) {
            phase = Phase.ABORTING;
            effects.abortStart(radioId);
        } else if (phase == Phase.ON_AIR || (phase == Phase.UNKNOWN && nowNanos >= retryNanos)) {
            phase = Phase.STOPPING;
            effects.stopTransmitter(radioId, cause);
        }
    }

    void started(long nowNanos) {
        requireStarting();
        retryNanos = nowNanos;
        // An aborted start may have been cut short, so it is stopped even if its grant has come back meanwhile.
        phase = phase == Phase.STARTING ? Phase.ON_AIR : Phase.UNKNOWN;
    }

    /** Returns whether the failure was the transmitter's own, and not the result of an abort. */
    boolean startFailed(long nowNanos) {
        requireStarting();
        boolean own = phase == Phase.STARTING;
        phase = Phase.UNKNOWN;
        retryNanos = nowNanos;
        return own;
    }

    void startSkipped() {
        requireStarting();
        fallSilent();
    }

    void stopped() {
        requireStopping();
        fallSilent();
    }

    void stopFailed(String reason, long nowNanos) {
        requireStopping();
        phase = Phase.UNKNOWN;
        stopFailure = reason;
        retryNanos = nowNanos + retryDelayNanos;
        retryDelayNanos = Math.min(MAX_RETRY_NANOS, 2 * retryDelayNanos);
    }

    private void fallSilent() {
        phase = Phase.SILENT;
        tuned = null;
        stopFailure = null;
        unwantedSinceNanos = ClientMachine.NEVER;
        retryDelayNanos = FIRST_RETRY_NANOS;
    }

    private void requireStarting() {
        if (phase != Phase.STARTING && phase != Phase.ABORTING) {
            throw new IllegalStateException("radio " + radioId + " has no start under way");
        }
    }

    private void requireStopping() {
        if (phase != Phase.STOPPING) {
            throw new IllegalStateException("radio " + radioId + " has no stop under way");
        }
    }
}
