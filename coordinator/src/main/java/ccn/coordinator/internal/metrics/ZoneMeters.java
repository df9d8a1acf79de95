package ccn.coordinator.internal.metrics;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import ccn.coordinator.internal.core.Notice;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.model.Release;
import ccn.coordinator.internal.view.EpochView;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What one zone has done while this node owned it. */
final class ZoneMeters {
    private static final int KEPT_EPOCHS = 300;
    private static final Set<Cause> PROTECTIVE =
            EnumSet.of(Cause.PRIMARY_PRESENT, Cause.LIMIT_LOWERED, Cause.BAND_CLOSED);

    private final Meters meters;
    private final Counter granted;
    private final Map<Refusal.Reason, Counter> refused;
    private final Map<Cause, Counter> revoked = new EnumMap<>(Cause.class);
    private final Counter epochs;
    private final Counter overruns;
    private final Counter retunes;
    private final Counter expiries;
    private final Counter stuck;
    private final Counter usedObservations;
    private final Counter ignoredObservations;
    private final Timer solve;
    private final Timer epoch;
    private final Timer vacate;
    private final Deque<EpochView> recent = new ArrayDeque<>();

    ZoneMeters(MeterRegistry registry, String zone) {
        meters = new Meters(registry, Tags.of("zone", zone));
        String answers = "Answers to requests: granted, or the reason for the refusal";
        granted = meters.counter("ccn.requests", answers, "outcome", "granted");
        refused = meters.counters("ccn.requests", answers, "outcome", Refusal.Reason.class);
        for (Cause cause : EnumSet.complementOf(EnumSet.of(Cause.PLANNED, Cause.IMMEDIATE))) {
            revoked.put(cause, meters.counter("ccn.revocations", "Grants revoked", "cause", Meters.label(cause)));
        }
        epochs = meters.counter("ccn.epochs", "Epochs whose plan was put into effect");
        overruns = meters.counter("ccn.epoch.overruns", "Epochs that were due while the last was still being solved");
        retunes = meters.counter("ccn.retunes", "Standing grants that a plan moved");
        expiries = meters.counter("ccn.lease.expiries", "Grants freed by waiting out the lease, with no confirmation");
        stuck = meters.counter("ccn.stuck.reports", "Times that a radio said that it failed to stop");
        String sensed = "Sensing observations, and whether they were fused";
        usedObservations = meters.counter("ccn.observations", sensed, "outcome", "used");
        ignoredObservations = meters.counter("ccn.observations", sensed, "outcome", "ignored");
        solve = meters.histogram("ccn.solve", "Time in the solver");
        epoch = meters.histogram("ccn.epoch", "From when an epoch was due until its plan was in effect");
        vacate = meters.histogram(
                "ccn.vacate", "From a revocation that protects a primary until the grant is off the air");
    }

    void record(Notice notice) {
        if (notice instanceof Notice.Sensed sensed) {
            (sensed.used() ? usedObservations : ignoredObservations).increment();
        } else if (notice instanceof Notice.Granted grant) {
            (grant.cause() == Cause.MOVED ? retunes : granted).increment();
        } else if (notice instanceof Notice.Refused refusal) {
            requireNonNull(refused.get(refusal.reason())).increment();
        } else if (notice instanceof Notice.Revoked revocation) {
            Counter counter = revoked.get(revocation.cause());
            if (counter != null) {
                counter.increment();
            }
        } else if (notice instanceof Notice.Released release) {
            released(release);
        } else if (notice instanceof Notice.EpochDone done) {
            epochDone(done.epoch());
        } else if (notice instanceof Notice.Overrun) {
            overruns.increment();
        } else if (notice instanceof Notice.Stuck) {
            stuck.increment();
        }
    }

    private void released(Notice.Released release) {
        if (release.how() == Release.EXPIRED) {
            expiries.increment();
        }
        if (release.how() != Release.NEVER_SENT && PROTECTIVE.contains(release.cause())) {
            vacate.record(release.nanosSinceRevoked(), NANOSECONDS);
        }
    }

    private synchronized void epochDone(EpochView done) {
        epochs.increment();
        solve.record(done.solveNanos(), NANOSECONDS);
        epoch.record(done.totalNanos(), NANOSECONDS);
        if (recent.size() == KEPT_EPOCHS) {
            recent.removeFirst();
        }
        recent.addLast(done);
    }

    synchronized List<EpochView> recentEpochs() {
        return List.copyOf(recent);
    }

    void remove() {
        meters.removeAll();
    }
}
