package ccn.cli.internal.solve;

import picocli.CommandLine.Command;

/** TODO: not built yet. */
@Command(name = "solve")
public final class SolveCommand {}
