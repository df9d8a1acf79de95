package ccn.coordinator.internal.core;

import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Demand;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.model.Service;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What the zone knows of one radio. It is kept while the radio is connected or may be on the air. */
final class Radio {
    final String id;

    @Nullable
    Session session;
    /** Its standing request. Only a connected radio has one. */
    @Nullable
    Demand demand;
    /** A radio has at most one grant at a time, whichever client holds it. */
    @Nullable
    Holding holding;
    /** The segment that it gets once that, and the radio itself, are free. */
    @Nullable
    Promise promise;

    /** What it is told while it has no grant: the refusal if there is one, else why it is idle. */
    @Nullable
    Refusal refusal;

    Message.Idle idle = Message.Idle.NO_REQUEST;
    /** Why its last grant was made or revoked. */
    @Nullable
    Cause cause;
    /** Grows with every change that makes a plan for this radio stale. */
    long revision;

    /** When its request ends. Changed only while it is out of the queue that is ordered by this. */
    long requestEndsAtNanos = Long.MAX_VALUE;

    /** The bands whose grants it refused, and until when they are not offered again. */
    @Nullable
    BitSet shunned;

    long shunnedUntilNanos;

    Service service;
    /** How long it had waited when it got its grant, and the epoch until which that still counts. */
    long waitedEpochs;

    long turnEndsAtEpoch;

    Radio(String id, Service service) {
        this.id = id;
        this.service = service;
    }

    /** Its grant, unless that is revoked. */
    @Nullable
    Holding standing() {
        return holding != null && holding.phase != Holding.Phase.REVOKED ? holding : null;
    }

    boolean immediate() {
        return demand != null && demand.ask().immediate();
    }

    /** The throughput of its standing grant under its current request, or 0. */
    double grantedBps() {
        Holding held = standing();
        if (held == null) {
            return 0;
        }
        return demand != null && held.band != null
                ? demand.request().throughputBps(held.band.index)
                : held.grant.throughputBps();
    }
}
