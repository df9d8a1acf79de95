package ccn.coordinator.internal.core;

import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Grant;
import org.jspecify.annotations.Nullable;

/** A grant that may be on the air. While it exists, its segment and its interference belong to nobody else. */
final class Holding {
    /** WRITING to LIVE, between LIVE and ADRIFT, and from any to REVOKED, which is for good. */
    enum Phase {
        /** Not yet durable, so the radio has not been told. */
        WRITING,
        /** Sent on the radio's connection, and renewed with it. */
        LIVE,
        /** Its connection is gone, or it comes from an earlier term. Not renewed, but its holder may resume it. */
        ADRIFT,
        REVOKED
    }

    final Grant grant;
    final Radio radio;
    Phase phase;
    Cause cause;
    /** Null when the grant fits no band of the current plan. */
    @Nullable
    BandLedger band;
    /** When every lease that has covered it is over, not counting the running one of a live grant. */
    long silentAtNanos;

    long revokedAtNanos;
    /** The first version that carried it or, once it is revoked, the first that is without it. */
    long version;
    /** The connection on which its radio said that it cannot stop. */
    @Nullable
    Session stuckOn;

    Holding(Grant grant, Radio radio, Phase phase, Cause cause) {
        this.grant = grant;
        this.radio = radio;
        this.phase = phase;
        this.cause = cause;
    }
}
