package ccn.client.internal;

import ccn.v1.Grant;
import ccn.v1.MeasuredBand;
import ccn.v1.Request;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A radio's request, with what is needed to restore it on another connection. */
final class StandingRequest {
    private final Request request;
    private final long endNanos;
    private final long termsSinceId;
    private final boolean keepsTerms;
    private boolean answered;
    private @Nullable Grant firstGrant;

    StandingRequest(Request request, @Nullable StandingRequest previous, long nowNanos) {
        this.request = request;
        this.endNanos = request.getDurationMs() == 0
                ? ClientMachine.NEVER
                : nowNanos + TimeUnit.MILLISECONDS.toNanos(request.getDurationMs());
        this.termsSinceId = previous != null && terms(previous.request).equals(terms(request))
                ? previous.termsSinceId
                : request.getRequestId();
        this.keepsTerms = termsSinceId != request.getRequestId();
    }

    /** All that decides where a request may go and what the primaries hear of it. */
    private static Request terms(Request request) {
        Request.Builder terms =
                request.toBuilder().clearRequestId().clearDurationMs().clearImmediate();
        if (terms.hasModelled()) {
            terms.getModelledBuilder().clearSnrDb().clearFading();
        } else if (terms.hasMeasured()) {
            terms.getMeasuredBuilder().getBandsBuilderList().forEach(MeasuredBand.Builder::clearThroughputBps);
        }
        return terms.build();
    }

    long id() {
        return request.getRequestId();
    }

    Request asMade() {
        return request;
    }

    /** Whether a grant for the request that this one replaced is still good. */
    boolean keepsTerms() {
        return keepsTerms;
    }

    boolean mayUseGrantFor(long requestId) {
        return requestId >= termsSinceId && requestId <= id();
    }

    boolean isImmediate() {
        return request.getImmediate();
    }

    boolean hasExpired(long nowNanos) {
        return nowNanos >= endNanos;
    }

    /** The request with what is left of its duration, rounded up because 0 would mean for ever. */
    Request remaining(long nowNanos) {
        if (endNanos == ClientMachine.NEVER) {
            return request;
        }
        long leftMs = TimeUnit.NANOSECONDS.toMillis(endNanos - nowNanos - 1) + 1;
        return request.toBuilder().setDurationMs(leftMs).build();
    }

    void noteAnswer(@Nullable Grant grant) {
        answered = true;
        if (firstGrant == null) {
            firstGrant = grant;
        }
    }

    boolean wasAnswered() {
        return answered;
    }

    /** An immediate request has one grant in its life. Returns whether it had one, and that is not this. */
    boolean isSpentWithout(@Nullable Grant grant) {
        return isImmediate() && firstGrant != null && !TransmitterControl.same(firstGrant, grant);
    }
}
