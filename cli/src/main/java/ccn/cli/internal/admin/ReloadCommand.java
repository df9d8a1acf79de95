package ccn.cli.internal.admin;

import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Has a node read its config again. */
@Command(
        name = "reload",
        description = "Have a running coordinator read its config again. A bad file changes nothing.",
        footer = {"%nExample:", "  ccn reload"})
public final class ReloadCommand implements Callable<Integer> {
    @Mixin
    private final NodeOptions node = new NodeOptions();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        return output.changed(node.endpoint().send("POST", "/reload", Map.of()), "The config is reloaded.");
    }
}
