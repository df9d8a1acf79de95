package ccn.cli.internal.store;

import ccn.cli.internal.JsonLines;
import ccn.cli.internal.Table;
import ccn.coordinator.internal.store.Location;
import ccn.coordinator.internal.store.StoreCopy;
import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ccn store copy}. */
@Command(
        name = "copy",
        description = {
            "Copy a data folder into an empty PostgreSQL database: grants, overrides, history of service and audit.",
            "Stop the coordinator first. Either everything is copied and compared, or nothing is."
        },
        footer = {"%nExample:", "  ccn store copy --from ccn-data --to postgresql://ccn@127.0.0.1:5432/ccn"})
final class CopyCommand implements Callable<Integer> {
    private static final long ROWS_PER_NOTE = 500_000;

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Option(names = "--from", paramLabel = "DIR", description = "The data folder. Default: ccn-data.")
    private String from = "ccn-data";

    @Option(
            names = "--to",
            paramLabel = "URL",
            required = true,
            description = "The database. Its password may be in PGPASSWORD or ~/.pgpass.")
    private String to = "";

    @Option(names = "--json", description = "Print the rows of each table as one JSON object.")
    private boolean json;

    private long copied;

    @Override
    public Integer call() {
        if (!(Location.parse(from) instanceof Location.Folder folder)) {
            throw new InputException("--from must be a data folder; between databases, use pg_dump");
        }
        if (!(Location.parse(to) instanceof Location.Postgres database)) {
            throw new InputException("--to must be a URL such as postgresql://USER@HOST:PORT/DATABASE");
        }
        Map<String, Long> rows = StoreCopy.copy(folder, database, this::progress);
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            JsonLines.print(out, rows);
            return 0;
        }
        Table table = new Table("table", "rows");
        rows.forEach((name, count) -> table.add(name, count.toString()));
        table.print(out);
        out.println(SafeText.line(
                "Copied and compared. Start the coordinators on " + database + ", and never again on " + folder + "."));
        return 0;
    }

    private void progress(long rows) {
        if ((copied + rows) / ROWS_PER_NOTE > copied / ROWS_PER_NOTE) {
            spec.commandLine().getErr().println((copied + rows) + " rows copied");
        }
        copied += rows;
    }
}
