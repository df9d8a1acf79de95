package ccn.cli.internal.sim;

import ccn.input.internal.Units;
import ccn.sim.internal.Summary;
import java.io.PrintWriter;
import java.util.Locale;

/** The summary for a person. What did not happen in the run gets no line. */
final class SummaryText {
    private final PrintWriter out;

    private SummaryText(PrintWriter out) {
        this.out = out;
    }

    static void print(Summary summary, PrintWriter out) {
        out.println();
        SummaryText text = new SummaryText(out);
        text.allocation(summary);
        text.latencies(summary);
        text.faults(summary);
    }

    private void allocation(Summary run) {
        row("radios", "%d on %d connections, for %.1f s", run.radios(), run.connections(), run.elapsedS());
        if (run.joined() < run.radios()) {
            row("joined", "only %d: the run was too short, or the machine too busy", run.joined());
        }
        row("epochs", "%d", run.epochs());
        row("violations", "%d", run.violations());
        row(
                "retunes",
                "%d; there were %d grants, and %d taken back for others",
                run.retunes(),
                run.grants(),
                run.preemptions());
        if (run.plannedBps() > 0) {
            row(
                    "on the air",
                    "%s, %.1f%% of the %s planned",
                    Units.formatRate((double) run.deliveredBps()),
                    100.0 * run.deliveredBps() / run.plannedBps(),
                    Units.formatRate((double) run.plannedBps()));
        }
        if (run.jainIndex() != null) {
            row("fairness", "%.3f, as Jain's index of time served", run.jainIndex());
        }
        if (run.shadowedOverLimit() != null) {
            row("shadowing", "took a band over its limit in %.2f%% of draws", 100 * run.shadowedOverLimit());
        }
    }

    private void latencies(Summary run) {
        if (run.decisionP99Ms() != null && run.decisionP50Ms() != null) {
            row("decision", "%.1f ms at p99, %.1f ms at the median", run.decisionP99Ms(), run.decisionP50Ms());
        }
        if (run.vacateP99Ms() != null) {
            row("vacate", "%.1f ms at p99", run.vacateP99Ms());
        }
        if (run.immediateP99Ms() != null) {
            row(
                    "immediate",
                    "%.1f ms at p99; %d granted, %d refused",
                    run.immediateP99Ms(),
                    run.immediateGranted(),
                    run.immediateRefused());
        }
    }

    private void faults(Summary run) {
        row("leases lost", "%d", run.leasesLost());
        if (run.resumeMs() != null) {
            row("outages", "%d; service resumed within %.0f ms", run.outages(), run.resumeMs());
        }
        if (run.airtimeLostS() > 0) {
            row(
                    "airtime lost",
                    "%.1f s over all radios; the longest gap was %.0f ms",
                    run.airtimeLostS(),
                    run.longestGapMs());
        }
        if (run.unserved() > 0) {
            row("unserved", "%d radios had no answer at the end", run.unserved());
        }
        if (run.errors() > 0) {
            row("errors", "%d from the coordinator", run.errors());
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    private void row(String name, String format, Object... values) {
        out.println(String.format(Locale.ROOT, "%-14s", name) + String.format(Locale.ROOT, format, values));
    }
}
