package ccn.cli.internal.admin;

import picocli.CommandLine.Command;

/** TODO: not built yet. */
@Command(name = "band")
public final class BandCommand {}
