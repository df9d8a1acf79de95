package ccn.cli.internal.serve;

import picocli.CommandLine.Command;

/** TODO: not built yet. */
@Command(name = "check-config")
public final class CheckConfigCommand {}
