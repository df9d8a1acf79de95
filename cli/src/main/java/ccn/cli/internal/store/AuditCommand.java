package ccn.cli.internal.store;

import picocli.CommandLine.Command;

/** TODO: not built yet. */
@Command(name = "audit")
public final class AuditCommand {}
