package ccn.cli.internal.admin;

import picocli.CommandLine.Command;

/** TODO: not built yet. */
@Command(name = "radios")
public final class RadiosCommand {}
