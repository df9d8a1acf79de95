package ccn.sim.internal;

import ccn.sim.internal.observer.Observer;
import ccn.v1.EpochSummary;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/** Everything that a run measures, but for safety. */
final class Scoreboard {
    /** A radio that asked for less than this has no meaningful share of service. */
    private static final long LEAST_ASKING_NANOS = TimeUnit.SECONDS.toNanos(1);

    final Outages outages = new Outages();
    final TimeAverage delivered = new TimeAverage();
    final TimeAverage planned = new TimeAverage();
    long epoch;
    long grants;
    long retunes;
    long preemptions;
    long leasesLost;
    long errors;

    private final long warmUpNanos;
    private final Histogram decisionMicros = new Histogram(3);
    private final Histogram vacateMicros = new Histogram(3);
    private final Histogram immediateMicros = new Histogram(3);

    /** For each band with a primary, when the first report of it was due to be sent. */
    private final Map<String, Long> alarmNanos = new HashMap<>();

    private long epochs;
    private long immediateGranted;
    private long immediateRefused;
    private long longestGapNanos;
    private double airtimeLostS;
    private long shares;
    private double shareSum;
    private double shareSquareSum;

    Scoreboard(long warmUpNanos) {
        this.warmUpNanos = warmUpNanos;
    }

    void epoch(EpochSummary summary, long nowNanos) {
        epochs++;
        epoch = summary.getEpoch();
        planned.set(Math.round(summary.getPlannedBps()), nowNanos);
        if (nowNanos >= warmUpNanos) {
            planned.begin(nowNanos);
            delivered.begin(nowNanos);
        }
    }

    void decided(long epochClosedUnixMicros, long nowNanos) {
        long unixMicros = ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
        record(decisionMicros, unixMicros - epochClosedUnixMicros, nowNanos);
    }

    void answeredAtOnce(boolean granted, long askedNanos, long nowNanos) {
        immediateGranted += granted ? 1 : 0;
        immediateRefused += granted ? 0 : 1;
        record(immediateMicros, (nowNanos - askedNanos) / 1_000, nowNanos);
    }

    void primaryReported(String bandId, long intendedNanos) {
        alarmNanos.putIfAbsent(bandId, intendedNanos);
    }

    void primaryLeft(String bandId) {
        alarmNanos.remove(bandId);
    }

    void vacated(String bandId, long nowNanos) {
        Long sinceNanos = alarmNanos.get(bandId);
        if (sinceNanos != null) {
            record(vacateMicros, (nowNanos - sinceNanos) / 1_000, nowNanos);
        }
    }

    void gap(long lengthNanos) {
        longestGapNanos = Math.max(longestGapNanos, lengthNanos);
        airtimeLostS += lengthNanos / 1e9;
    }

    /** One radio's whole stay. */
    void served(long onAirNanos, long askingNanos) {
        if (askingNanos >= LEAST_ASKING_NANOS) {
            double share = (double) onAirNanos / (double) askingNanos;
            shares++;
            shareSum += share;
            shareSquareSum += share * share;
        }
    }

    private void record(Histogram histogram, long micros, long nowNanos) {
        if (nowNanos >= warmUpNanos) {
            histogram.recordValue(Math.max(0, micros));
        }
    }

    Summary summary(SimOptions options, Observer observer, int joined, int unserved, long nowNanos) {
        Long resumeNanos = outages.longestNanos(nowNanos);
        Double shadowed = observer.shadowedOverLimit();
        return new Summary(
                options.radios(),
                epochs,
                observer.violations(),
                retunes,
                delivered.mean(nowNanos),
                planned.mean(nowNanos),
                percentileMs(decisionMicros, 99),
                percentileMs(vacateMicros, 99),
                percentileMs(decisionMicros, 50),
                percentileMs(immediateMicros, 99),
                immediateGranted,
                immediateRefused,
                grants,
                preemptions,
                shareSquareSum == 0 ? null : thousandths(shareSum * shareSum / ((double) shares * shareSquareSum)),
                shadowed,
                leasesLost,
                thousandths(longestGapNanos / 1e6),
                thousandths(airtimeLostS),
                outages.count(),
                resumeNanos == null ? null : thousandths(resumeNanos / 1e6),
                joined,
                unserved,
                errors,
                Math.floorDiv(options.radios() - 1, options.radiosPerConnection()) + 1,
                thousandths(nowNanos / 1e9));
    }

    private static @Nullable Double percentileMs(Histogram micros, double percentile) {
        return micros.getTotalCount() == 0 ? null : micros.getValueAtPercentile(percentile) / 1e3;
    }

    static double thousandths(double value) {
        return Math.rint(value * 1_000) / 1_000;
    }
}
