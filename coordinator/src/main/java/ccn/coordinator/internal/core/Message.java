package ccn.coordinator.internal.core;

import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.Links;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.model.Timers;
import ccn.coordinator.internal.view.EpochView;
import java.util.List;

/** What a zone says to a connection. Messages must reach it in order, with none left out. */
public sealed interface Message {
    /** Accepts the hello. */
    record Welcome(String zone, long term, Timers timers, BandPlan bandPlan) implements Message {}

    /** Extends the lease from this heartbeat. */
    record Renewal(long heartbeatSequence) implements Message {}

    /** A radio's whole state. The epoch and its time are 0 for what was decided between epochs. */
    record State(String radio, long version, long requestId, Outcome outcome, long epoch, long epochClosedUnixMicros)
            implements Message {}

    /** The body of a state. */
    sealed interface Outcome {}

    /** The throughput is that of the current request, which may differ from the grant's. */
    record Granted(Grant grant, double throughputBps) implements Outcome {}

    /** No grant, with the reason. */
    record Refused(Refusal refusal, boolean forGood) implements Outcome {}

    /** See the protocol's IdleCause. */
    enum Idle implements Outcome {
        NO_REQUEST,
        PENDING,
        MOVING,
        PRIMARY,
        OPERATOR,
        ENDED,
        SUPERSEDED,
        BANNED
    }

    /** The same object goes to every connection, so its encoding can be kept. */
    record BandPlan(List<PlannedBand> bands, Links links) implements Message {}

    /** A band with the operator's changes applied. See the protocol's Band. */
    record PlannedBand(BandSpec spec, double presentLimitMw, double absentLimitMw, boolean closed) {}

    /** For connections that watch epochs. */
    record Summary(EpochView epoch) implements Message {}

    /** A message was not acted on. After a fatal one the zone has forgotten the connection: send it, then close. */
    record Fault(Code code, String field, String message, long sequence, String radio, boolean fatal)
            implements Message {}

    /** The protocol's error codes that a zone uses. */
    enum Code {
        INVALID_FIELD,
        UNKNOWN_RADIO,
        FORBIDDEN,
        LIMIT_EXCEEDED,
        UNAVAILABLE,
        LEASE_EXPIRED
    }
}
