package ccn.sim.internal;

import org.jspecify.annotations.Nullable;

/** How a run went. docs/simulator.md defines each figure. A figure is null when there was nothing to measure. */
public record Summary(
        int radios,
        long epochs,
        long violations,
        long retunes,
        long deliveredBps,
        long plannedBps,
        @Nullable Double decisionP99Ms,
        @Nullable Double vacateP99Ms,
        @Nullable Double decisionP50Ms,
        @Nullable Double immediateP99Ms,
        long immediateGranted,
        long immediateRefused,
        long grants,
        long preemptions,
        @Nullable Double jainIndex,
        @Nullable Double shadowedOverLimit,
        long leasesLost,
        double longestGapMs,
        double airtimeLostS,
        long outages,
        @Nullable Double resumeMs,
        int joined,
        int unserved,
        long errors,
        int connections,
        double elapsedS) {}
