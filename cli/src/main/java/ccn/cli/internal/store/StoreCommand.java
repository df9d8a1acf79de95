package ccn.cli.internal.store;

import picocli.CommandLine.Command;

/** {@code ccn store}. */
@Command(
        name = "store",
        description = "Look after a coordinator's store.",
        footer = {"%nExample:", "  ccn store copy --from ccn-data --to postgresql://ccn@127.0.0.1:5432/ccn"},
        subcommands = CopyCommand.class)
public final class StoreCommand {}
