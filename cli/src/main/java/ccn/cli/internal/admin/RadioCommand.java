package ccn.cli.internal.admin;

import picocli.CommandLine.Command;

/** TODO: not built yet. */
@Command(name = "radio")
public final class RadioCommand {}
