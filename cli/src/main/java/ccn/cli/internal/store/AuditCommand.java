package ccn.cli.internal.store;

import ccn.cli.internal.JsonLines;
import ccn.coordinator.internal.audit.AuditLines;
import ccn.coordinator.internal.store.AuditEvent;
import ccn.coordinator.internal.store.AuditQuery;
import ccn.coordinator.internal.store.AuditReader;
import ccn.coordinator.internal.store.AuditRecord;
import ccn.input.internal.InputException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ccn audit}. */
@Command(
        name = "audit",
        description = {
            "Show who was allowed what, when and why.",
            "It reads the store itself, whether or not a coordinator is running."
        },
        footer = {
            "%nExamples:",
            "  ccn audit --radio sim-7 --from 10m",
            "  ccn audit --band b0 --from 2030-01-31 --until 2030-02-01 --csv",
            "  ccn audit verify"
        },
        subcommands = {VerifyCommand.class, ExportEpochCommand.class})
public final class AuditCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Mixin
    private final StoreOptions store = new StoreOptions();

    @Mixin
    private final PeriodOptions times = new PeriodOptions();

    @Option(names = "--radio", paramLabel = "RADIO", description = "Only records about this radio.")
    private @Nullable String radio;

    @Option(names = "--band", paramLabel = "BAND", description = "Only records about this band.")
    private @Nullable String band;

    @Option(
            names = "--event",
            paramLabel = "EVENT",
            split = ",",
            description = "Only these: granted, revoked, released, ruled, operated, horizon.")
    private List<AuditEvent> events = new ArrayList<>();

    @Option(names = "--csv", description = "Print CSV with a header.")
    private boolean csv;

    @Option(names = "--json", description = "Print one JSON object a record.")
    private boolean json;

    @Override
    public Integer call() {
        if (csv && json) {
            throw new InputException("give either --csv or --json");
        }
        PeriodOptions.Period period = times.period();
        AuditQuery query =
                new AuditQuery(radio, band, Set.copyOf(events), period.fromUnixMicros(), period.untilUnixMicros());
        try (AuditReader reader = store.open()) {
            List<String> zones = store.zones(reader);
            if (csv) {
                spec.commandLine().getOut().print(String.join(",", AuditLines.COLUMNS) + "\n");
            }
            long printed = 0;
            for (String zone : zones) {
                Printer printer = new Printer(zone);
                reader.read(zone, query, printer);
                printed += printer.printed;
            }
            if (printed == 0) {
                spec.commandLine().getErr().println("No record matches.");
            }
        }
        return 0;
    }

    /** Options before a subcommand would be taken by this command, and the subcommand would quietly use its defaults. */
    static void requireNoOptionsBefore(CommandSpec subcommand) {
        for (OptionSpec option :
                subcommand.parent().commandLine().getParseResult().matchedOptions()) {
            if (!option.inherited()) {
                throw new InputException("put " + option.longestName() + " after " + subcommand.name());
            }
        }
    }

    /** Streams one zone, and stops when nobody reads any more. */
    private final class Printer implements AuditReader.Visitor {
        private static final int RECORDS_PER_FLUSH = 256;

        private final PrintWriter out = spec.commandLine().getOut();
        private final String zone;
        private boolean begun;
        private long printed;

        Printer(String zone) {
            this.zone = zone;
        }

        @Override
        public void begin(AuditReader.Cut cut) {
            if (begun) {
                throw new IllegalStateException("records of zone " + zone
                        + " were pruned before they could be printed; try again, into a file");
            }
            begun = true;
            cut.carried().forEach(this::visit);
        }

        @Override
        public boolean visit(AuditRecord record) {
            if (json) {
                JsonLines.print(out, AuditLines.fields(record));
            } else {
                out.print((csv ? AuditLines.csv(record) : AuditLines.text(record)) + "\n");
            }
            return ++printed % RECORDS_PER_FLUSH != 0 || !out.checkError();
        }
    }
}
