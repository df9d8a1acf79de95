package ccn.solver.internal.online;

import ccn.solver.Request;

/** A request that came, whether it was admitted or not. */
record Arrival(Request request, long atNanos, long endsAtNanos) {
    /** Once it is seen to have left, so that a radio that keeps asking counts as one radio. */
    Arrival endingBy(long nanos) {
        return nanos < endsAtNanos ? new Arrival(request, atNanos, nanos) : this;
    }
}
