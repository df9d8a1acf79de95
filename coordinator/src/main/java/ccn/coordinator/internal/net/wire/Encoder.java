package ccn.coordinator.internal.net.wire;

import ccn.coordinator.internal.core.Message;
import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.Links;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.view.EpochView;
import ccn.solver.Protection;
import ccn.v1.Band;
import ccn.v1.BandPlan;
import ccn.v1.CoordinatorMessage;
import ccn.v1.EpochSummary;
import ccn.v1.ErrorCode;
import ccn.v1.FrequencyRange;
import ccn.v1.Idle;
import ccn.v1.IdleCause;
import ccn.v1.RadioState;
import ccn.v1.RefusalReason;
import ccn.v1.Renewal;
import ccn.v1.Welcome;
import java.util.IdentityHashMap;

/** Turns a zone's messages into the protocol's. The connections of one thread share one, which keeps band plans. */
public final class Encoder {
    static final int PROTOCOL_VERSION = 1;

    private static final int MAX_KEPT_PLANS = 64;

    private final IdentityHashMap<Message.BandPlan, BandPlan> plans = new IdentityHashMap<>();

    /** Without its sequence. */
    CoordinatorMessage.Builder encode(Message message) {
        CoordinatorMessage.Builder envelope = CoordinatorMessage.newBuilder();
        if (message instanceof Message.Renewal renewal) {
            return envelope.setRenewal(Renewal.newBuilder().setHeartbeatSequence(renewal.heartbeatSequence()));
        } else if (message instanceof Message.State state) {
            return envelope.setState(state(state));
        } else if (message instanceof Message.Welcome welcome) {
            return envelope.setWelcome(welcome(welcome));
        } else if (message instanceof Message.BandPlan plan) {
            return envelope.setBandPlan(kept(plan));
        } else if (message instanceof Message.Summary summary) {
            return envelope.setEpoch(summary(summary.epoch()));
        }
        return envelope.setError(error((Message.Fault) message));
    }

    private Welcome.Builder welcome(Message.Welcome welcome) {
        return Welcome.newBuilder()
                .setProtocolVersion(PROTOCOL_VERSION)
                .setZone(welcome.zone())
                .setTerm(welcome.term())
                .setLeaseMs(Math.toIntExact(welcome.timers().lease().toMillis()))
                .setHeartbeatMs(Math.toIntExact(welcome.timers().heartbeat().toMillis()))
                .setEpochMs(Math.toIntExact(welcome.timers().epoch().toMillis()))
                .setBandPlan(kept(welcome.bandPlan()));
    }

    private static RadioState.Builder state(Message.State state) {
        RadioState.Builder encoded = RadioState.newBuilder()
                .setRadioId(state.radio())
                .setVersion(state.version())
                .setRequestId(state.requestId())
                .setEpoch(state.epoch())
                .setEpochClosedUnixUs(state.epochClosedUnixMicros());
        if (state.outcome() instanceof Message.Granted granted) {
            Grant grant = granted.grant();
            return encoded.setGrant(ccn.v1.Grant.newBuilder()
                    .setGrantId(grant.id())
                    .setBandId(grant.band())
                    .setLowHz(grant.segment().lowHz())
                    .setHighHz(grant.segment().highHz())
                    .setThroughputBps(granted.throughputBps()));
        } else if (state.outcome() instanceof Message.Refused refused) {
            Refusal refusal = refused.refusal();
            return encoded.setRefusal(ccn.v1.Refusal.newBuilder()
                    .setReason(reason(refusal.reason()))
                    .setMessage(refusal.sentence())
                    .setBandId(refusal.band())
                    .setLessPowerDb(refusal.lessPowerDb())
                    .setNarrowerHz(refusal.narrowerHz())
                    .setFinal(refused.forGood()));
        }
        return encoded.setIdle(Idle.newBuilder().setCause(cause((Message.Idle) state.outcome())));
    }

    private static RefusalReason reason(Refusal.Reason reason) {
        return switch (reason) {
            case CANNOT_TUNE -> RefusalReason.REFUSAL_REASON_CANNOT_TUNE;
            case TOO_WIDE -> RefusalReason.REFUSAL_REASON_TOO_WIDE;
            case TOO_LOUD -> RefusalReason.REFUSAL_REASON_TOO_LOUD;
            case PRIMARY_PRESENT -> RefusalReason.REFUSAL_REASON_PRIMARY_PRESENT;
            case BAND_CLOSED -> RefusalReason.REFUSAL_REASON_BAND_CLOSED;
            case OUTBID -> RefusalReason.REFUSAL_REASON_OUTBID;
            case NOT_READY -> RefusalReason.REFUSAL_REASON_NOT_READY;
        };
    }

    private static IdleCause cause(Message.Idle idle) {
        return switch (idle) {
            case NO_REQUEST -> IdleCause.IDLE_CAUSE_NO_REQUEST;
            case PENDING -> IdleCause.IDLE_CAUSE_PENDING;
            case MOVING -> IdleCause.IDLE_CAUSE_MOVING;
            case PRIMARY -> IdleCause.IDLE_CAUSE_PRIMARY;
            case OPERATOR -> IdleCause.IDLE_CAUSE_OPERATOR;
            case ENDED -> IdleCause.IDLE_CAUSE_ENDED;
            case SUPERSEDED -> IdleCause.IDLE_CAUSE_SUPERSEDED;
            case BANNED -> IdleCause.IDLE_CAUSE_BANNED;
        };
    }

    private BandPlan kept(Message.BandPlan plan) {
        if (plans.size() > MAX_KEPT_PLANS) {
            plans.clear();
        }
        return plans.computeIfAbsent(plan, Encoder::bandPlan);
    }

    private static BandPlan bandPlan(Message.BandPlan plan) {
        BandPlan.Builder encoded =
                BandPlan.newBuilder().setMeasuredLinksAllowed(plan.links().measuredAllowed());
        plan.bands().forEach(band -> encoded.addBands(band(band, plan.links())));
        return encoded.build();
    }

    private static Band.Builder band(Message.PlannedBand band, Links links) {
        BandSpec spec = band.spec();
        Band.Builder encoded = Band.newBuilder()
                .setId(spec.id())
                .setLowHz(spec.span().lowHz())
                .setHighHz(spec.span().highHz())
                .setInterferenceLimitMw(band.presentLimitMw())
                .setAbsentLimitMw(band.absentLimitMw())
                .setPrimary(ccn.v1.Position.newBuilder()
                        .setXM(spec.primary().xM())
                        .setYM(spec.primary().yM()))
                .setPathLoss(ccn.v1.PathLoss.newBuilder()
                        .setReferenceM(spec.pathLoss().referenceM())
                        .setReferenceLossDb(spec.pathLoss().referenceLossDb())
                        .setExponent(spec.pathLoss().exponent()))
                .setClosed(band.closed())
                .setShadowingDb(links.shadowingDb())
                .setEpsilon(spec.protection() instanceof Protection.Chance chance ? chance.epsilon() : 0);
        BandSpec.Sensing sensing = spec.sensing();
        if (sensing != null && sensing.window().widthHz() > 0) {
            encoded.setSensingWindow(FrequencyRange.newBuilder()
                    .setLowHz(sensing.window().lowHz())
                    .setHighHz(sensing.window().highHz()));
        }
        return encoded.setSensed(sensing != null);
    }

    private static EpochSummary.Builder summary(EpochView epoch) {
        return EpochSummary.newBuilder()
                .setEpoch(epoch.number())
                .setClosedUnixUs(epoch.closedUnixMicros())
                .setPlannedBps(epoch.plannedBps())
                .setUpperBoundBps(epoch.upperBoundBps())
                .setRequests(epoch.requests())
                .setGrants(epoch.grants());
    }

    private static ccn.v1.Error.Builder error(Message.Fault fault) {
        return ccn.v1.Error.newBuilder()
                .setCode(
                        switch (fault.code()) {
                            case INVALID_FIELD -> ErrorCode.ERROR_CODE_INVALID_FIELD;
                            case UNKNOWN_RADIO -> ErrorCode.ERROR_CODE_UNKNOWN_RADIO;
                            case FORBIDDEN -> ErrorCode.ERROR_CODE_FORBIDDEN;
                            case LIMIT_EXCEEDED -> ErrorCode.ERROR_CODE_LIMIT_EXCEEDED;
                            case UNAVAILABLE -> ErrorCode.ERROR_CODE_UNAVAILABLE;
                            case LEASE_EXPIRED -> ErrorCode.ERROR_CODE_LEASE_EXPIRED;
                        })
                .setField(fault.field())
                .setMessage(fault.message())
                .setSequence(fault.sequence())
                .setRadioId(fault.radio())
                .setFatal(fault.fatal());
    }
}
