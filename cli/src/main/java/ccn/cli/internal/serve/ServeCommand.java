package ccn.cli.internal.serve;

import picocli.CommandLine.Command;

/** TODO: not built yet. */
@Command(name = "serve")
public final class ServeCommand {}
