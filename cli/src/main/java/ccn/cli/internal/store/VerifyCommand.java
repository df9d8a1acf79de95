package ccn.cli.internal.store;

import ccn.cli.internal.Ccn;
import ccn.cli.internal.JsonLines;
import ccn.coordinator.internal.audit.AuditLines;
import ccn.coordinator.internal.audit.Verdict;
import ccn.coordinator.internal.audit.Verifier;
import ccn.coordinator.internal.audit.Violation;
import ccn.coordinator.internal.store.AuditReader;
import ccn.input.internal.SafeText;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ccn audit verify}. */
@Command(
        name = "verify",
        description = {
            "Check the safety rule over a period, from the records alone.",
            "Exit status 1 means a violation, or that records of the period have been pruned."
        },
        footer = {"%nExamples:", "  ccn audit verify", "  ccn audit verify --data-dir ccn-data --from 1d --json"})
final class VerifyCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Mixin
    private final StoreOptions store = new StoreOptions();

    @Mixin
    private final PeriodOptions times = new PeriodOptions();

    @Option(names = "--json", description = "Print one JSON object a zone.")
    private boolean json;

    private record Finding(String time, long sequence, String kind, String sentence) {}

    private record Line(
            String zone,
            long records,
            long grants,
            long terms,
            long pauses,
            long violations,
            @Nullable String prunedUntil,
            List<Finding> findings) {}

    @Override
    public Integer call() {
        AuditCommand.requireNoOptionsBefore(spec);
        PeriodOptions.Period period = times.period();
        boolean passed = true;
        try (AuditReader reader = store.open()) {
            for (String zone : store.zones(reader)) {
                Verdict verdict = Verifier.verify(reader, zone, period.fromUnixMicros(), period.untilUnixMicros());
                print(line(verdict));
                boolean covered = covers(verdict, period);
                if (!covered) {
                    Ccn.complain(
                            spec.commandLine(), "zone " + zone + " has been pruned beyond the start of the period");
                }
                passed &= covered && verdict.violations() == 0;
            }
        }
        return passed ? 0 : 1;
    }

    /** Without a start, the period is whatever is kept. */
    private static boolean covers(Verdict verdict, PeriodOptions.Period period) {
        Long prunedUntil = verdict.prunedUntilUnixMicros();
        if (prunedUntil == null) {
            return true;
        }
        return period.fromUnixMicros() == Long.MIN_VALUE
                ? period.untilUnixMicros() > prunedUntil
                : period.fromUnixMicros() > prunedUntil;
    }

    private static Line line(Verdict verdict) {
        Long prunedUntil = verdict.prunedUntilUnixMicros();
        return new Line(
                verdict.zone(),
                verdict.records(),
                verdict.grants(),
                verdict.terms(),
                verdict.pauses(),
                verdict.violations(),
                prunedUntil == null ? null : AuditLines.time(prunedUntil),
                verdict.listed().stream().map(VerifyCommand::finding).toList());
    }

    private static Finding finding(Violation violation) {
        return new Finding(
                AuditLines.time(violation.unixMicros()),
                violation.sequence(),
                AuditLines.word(violation.kind()),
                violation.sentence());
    }

    private void print(Line line) {
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            JsonLines.print(out, line);
            return;
        }
        out.println(SafeText.line(line.zone) + ": "
                + (line.violations == 0 ? "no violation" : count(line.violations, "violation")) + " in "
                + count(line.records, "record") + " (" + count(line.grants, "grant") + ", " + count(line.terms, "term")
                + ")" + (line.prunedUntil == null ? "" : ", pruned up to " + line.prunedUntil));
        for (Finding finding : line.findings) {
            out.println("  " + finding.time + "  record " + finding.sequence + ": " + finding.sentence);
        }
        if (line.violations > line.findings.size()) {
            out.println("  and " + (line.violations - line.findings.size()) + " more");
        }
        if (line.pauses > 0) {
            out.println("  " + count(line.pauses, "late release")
                    + " after a stricter rule, in a stretch with no records: a pause, or a radio that could not stop");
        }
    }

    private static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
