package ccn.cli.internal.admin;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a command reaches a running coordinator. */
public final class AdminOptions {
    @Mixin
    private final NodeOptions node = new NodeOptions();

    @Option(names = "--zone", paramLabel = "ZONE", description = "The zone, where there are several.")
    private @Nullable String zone;

    public AdminClient client() {
        return new AdminClient(node.endpoint(), zone);
    }
}
