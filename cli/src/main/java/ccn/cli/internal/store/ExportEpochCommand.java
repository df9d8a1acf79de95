package ccn.cli.internal.store;

import ccn.cli.internal.admin.AdminOptions;
import ccn.input.internal.InputException;
import ccn.input.internal.TextFiles;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ccn audit export-epoch}. Requests are never written to the store, so this asks the coordinator. */
@Command(
        name = "export-epoch",
        description = "Write a recent epoch of a running coordinator as an instance for ccn solve.",
        footer = {
            "%nExamples:",
            "  ccn audit export-epoch -o epoch.json",
            "  ccn audit export-epoch --zone north --epoch 42"
        })
final class ExportEpochCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Mixin
    private final AdminOptions coordinator = new AdminOptions();

    @Option(names = "--epoch", paramLabel = "N", description = "The epoch's number. Default: the latest.")
    private @Nullable Long epoch;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write it. Default: standard output.")
    private @Nullable Path output;

    @Override
    public Integer call() {
        AuditCommand.requireNoOptionsBefore(spec);
        if (epoch != null && epoch < 1) {
            throw new InputException("--epoch must be 1 or more, not " + epoch);
        }
        String instance = coordinator.client().epochInstance(epoch);
        if (output == null) {
            spec.commandLine().getOut().print(instance);
        } else {
            TextFiles.write(output, instance);
        }
        return 0;
    }
}
