package ccn.cli.internal.sdr;

import picocli.CommandLine.Command;

/** TODO: not built yet. */
@Command(name = "node")
public final class NodeCommand {}
