package ccn.cli.internal.sim;

import picocli.CommandLine.Command;

/** TODO: not built yet. */
@Command(name = "sim")
public final class SimCommand {}
