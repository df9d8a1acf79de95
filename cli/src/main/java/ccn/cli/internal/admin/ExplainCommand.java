package ccn.cli.internal.admin;

import picocli.CommandLine.Command;

/** TODO: not built yet. */
@Command(name = "explain")
public final class ExplainCommand {}
