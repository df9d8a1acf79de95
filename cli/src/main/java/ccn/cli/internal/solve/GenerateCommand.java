package ccn.cli.internal.solve;

import picocli.CommandLine.Command;

/** TODO: not built yet. */
@Command(name = "generate")
public final class GenerateCommand {}
