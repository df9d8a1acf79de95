package ccn.cli.internal.admin;

import picocli.CommandLine.Command;

/** TODO: not built yet. */
@Command(name = "status")
public final class StatusCommand {}
