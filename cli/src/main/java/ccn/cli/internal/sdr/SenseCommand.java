package ccn.cli.internal.sdr;

import picocli.CommandLine.Command;

/** TODO: not built yet. */
@Command(name = "sense")
public final class SenseCommand {}
