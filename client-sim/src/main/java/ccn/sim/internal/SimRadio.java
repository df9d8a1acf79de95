package ccn.sim.internal;

import ccn.client.CcnClient;
import ccn.client.EndCause;
import ccn.client.Grant;
import ccn.client.Observation;
import ccn.client.Radio;
import ccn.client.Request;
import ccn.client.StopCause;
import ccn.client.Transmitter;
import ccn.sim.internal.observer.Propagation;
import ccn.sim.internal.observer.Transmission;
import ccn.v1.IdleCause;
import ccn.v1.RadioState;
import ccn.v1.RefusalReason;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One simulated radio. It transmits when the client library says so, and keeps its own part of the score. */
@SuppressWarnings("FutureReturnValueIgnored") // The library's futures fail only for a radio that has left.
final class SimRadio implements Transmitter {
    private static final long NONE = -1;
    private static final long ANSWER_LIMIT_NANOS = Duration.ofSeconds(2).toNanos();

    private final String id;
    private final World world;
    private final boolean disobedient;
    private final long arrivedNanos;
    private @Nullable Radio handle;
    private @Nullable Runnable onEnded;

    /** What it last asked with. */
    private Terms asked;

    /** What it really is, which changes only when the library allows. */
    private Terms actual;

    private @Nullable Grant onAir;
    private long rateBps;
    private long onAirSinceNanos;
    private long onAirNanos;
    private long lastLowHz = NONE;
    private long gapSinceNanos = NONE;
    private long immediateAskedNanos = NONE;
    private boolean everAnswered;
    private boolean cutOff;
    private boolean gone;

    // What the latest state says of a stop that may follow it.
    private boolean revokedForPrimary;
    private boolean revokedByOutage;

    SimRadio(String id, Terms terms, boolean disobedient, World world) {
        this.id = id;
        this.world = world;
        this.disobedient = disobedient;
        this.arrivedNanos = world.nowNanos();
        this.asked = terms;
        this.actual = terms;
    }

    String id() {
        return id;
    }

    Terms terms() {
        return asked;
    }

    /** Whether it is cut off, or has been here for a while and never been told its state. */
    boolean isUnserved() {
        return cutOff || (!everAnswered && world.nowNanos() - arrivedNanos > ANSWER_LIMIT_NANOS);
    }

    boolean asksImmediately() {
        return onEnded != null;
    }

    void join(CcnClient client) {
        handle = client.radio(id, this);
    }

    private Radio handle() {
        return Objects.requireNonNull(handle);
    }

    void ask(Terms terms) {
        ask(terms, Demands.request(terms, world.plan()));
    }

    /** Makes this a radio of immediate requests, with what to do when each is over. */
    void awaitImmediateRequests(Runnable afterEach) {
        onEnded = afterEach;
    }

    void askImmediately(Terms terms, Duration hold, long intendedNanos) {
        if (!gone) {
            immediateAskedNanos = intendedNanos;
            ask(terms, Demands.request(terms, world.plan()).withDuration(hold).asImmediate());
        }
    }

    private void ask(Terms terms, Request request) {
        if (asksImmediately() || !terms.withSnr(0).equals(asked.withSnr(0))) {
            lastLowHz = NONE;
        }
        asked = terms;
        handle().request(request).thenRun(() -> become(terms));
    }

    private void become(Terms terms) {
        actual = terms;
        if (onAir != null) {
            // If the library has wrongly let it move on the air, the observer sees that.
            radiate(onAir, world.nowNanos());
        }
    }

    void report(List<Observation> observations) {
        handle().report(observations);
    }

    void leave() {
        handle().leave();
        world.observer.stop(id, world.nowNanos());
        restore(world.nowNanos());
        closeBooks(world.nowNanos());
    }

    /** Adds its stay to the score. */
    void closeBooks(long nowNanos) {
        gone = true;
        endGap(nowNanos);
        if (!asksImmediately()) {
            world.score.served(onAirNanos + (onAir == null ? 0 : nowNanos - onAirSinceNanos), nowNanos - arrivedNanos);
        }
    }

    void connectionLost() {
        if (!cutOff && !gone) {
            cutOff = true;
            world.score.outages.cutOff();
        }
    }

    /** Sees a state just before the library acts on it. */
    void see(RadioState state, long nowNanos) {
        everAnswered = true;
        if (state.getEpoch() != 0) {
            world.score.decided(state.getEpochClosedUnixUs(), nowNanos);
        }
        boolean refused =
                state.hasRefusal() && state.getRefusal().getReason() != RefusalReason.REFUSAL_REASON_NOT_READY;
        revokedForPrimary = state.getIdle().getCause() == IdleCause.IDLE_CAUSE_PRIMARY;
        revokedByOutage = cutOff && !refused && !revokedForPrimary;
        restore(nowNanos);
        if (immediateAskedNanos != NONE && (state.hasGrant() || state.hasRefusal())) {
            world.score.answeredAtOnce(state.hasGrant(), immediateAskedNanos, nowNanos);
            immediateAskedNanos = NONE;
        }
        if (refused) {
            world.score.preemptions += onAir != null ? 1 : 0;
            lastLowHz = NONE;
            endGap(nowNanos);
        } else if (onAir != null && onAir.id() == state.getGrant().getGrantId()) {
            deliver(state.getGrant().getThroughputBps(), nowNanos);
        }
    }

    void ended(EndCause cause) {
        long nowNanos = world.nowNanos();
        endGap(nowNanos);
        revokedByOutage = false;
        if (cause == EndCause.SUPERSEDED || cause == EndCause.BANNED || cause == EndCause.REJECTED) {
            restore(nowNanos);
            world.tellOnce(cause.name(), "radio " + id + " is out of the run: " + cause);
            gone = true;
        } else if (onEnded != null) {
            onEnded.run();
        }
    }

    /** Whether it has left, or been dismissed. */
    boolean isGone() {
        return gone;
    }

    @Override
    public void start(Grant grant) {
        long nowNanos = world.nowNanos();
        world.score.grants++;
        world.score.retunes += lastLowHz != NONE && lastLowHz != grant.segment().lowHz() ? 1 : 0;
        lastLowHz = grant.segment().lowHz();
        onAir = grant;
        onAirSinceNanos = nowNanos;
        endGap(nowNanos);
        deliver(grant.throughputBps(), nowNanos);
        radiate(grant, nowNanos);
    }

    @Override
    public void stop(StopCause cause) {
        long nowNanos = world.nowNanos();
        String bandId = Objects.requireNonNull(onAir).bandId();
        onAir = null;
        onAirNanos += nowNanos - onAirSinceNanos;
        deliver(0, nowNanos);
        if (!disobedient) {
            world.observer.stop(id, nowNanos);
        }
        boolean lapsed = cause == StopCause.LEASE_ENDED;
        boolean revoked = cause == StopCause.REVOKED;
        world.score.leasesLost += lapsed ? 1 : 0;
        if (lapsed || (revoked && revokedByOutage)) {
            gapSinceNanos = nowNanos;
        }
        if ((revoked && revokedForPrimary) || (lapsed && world.observer.mustBeEmpty(bandId))) {
            world.score.vacated(bandId, nowNanos);
        }
    }

    /** Its signal is as wide as it needs, even if the grant is narrower. */
    private void radiate(Grant grant, long nowNanos) {
        long lowHz = grant.segment().lowHz();
        long highHz = Math.max(grant.segment().highHz(), lowHz + actual.widthHz());
        world.observer.start(
                new Transmission(id, lowHz, highHz, actual.xM(), actual.yM(), Propagation.ratio(actual.powerDbm())),
                nowNanos);
    }

    /** A link carries what its grant says, but no more than Shannon allows. */
    private void deliver(double grantedBps, long nowNanos) {
        long newRateBps = Math.round(Math.min(grantedBps, actual.shannonBps()));
        world.score.delivered.set(world.score.delivered.value() + newRateBps - rateBps, nowNanos);
        rateBps = newRateBps;
    }

    private void endGap(long nowNanos) {
        if (gapSinceNanos != NONE) {
            world.score.gap(nowNanos - gapSinceNanos);
            gapSinceNanos = NONE;
        }
    }

    private void restore(long nowNanos) {
        if (cutOff) {
            cutOff = false;
            if (world.score.outages.restored(nowNanos)) {
                world.tell("every radio is served again");
            }
        }
    }
}
