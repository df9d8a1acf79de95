package ccn.cli.internal.serve;

import picocli.CommandLine.Command;

/** TODO: not built yet. */
@Command(name = "certs")
public final class CertsCommand {}
