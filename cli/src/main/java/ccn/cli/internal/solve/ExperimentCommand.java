package ccn.cli.internal.solve;

import picocli.CommandLine.Command;

/** TODO: not built yet. */
@Command(name = "experiment")
public final class ExperimentCommand {}
