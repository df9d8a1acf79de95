package ccn.cli.internal.admin;

import ccn.input.internal.Units;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Empties one node of a cluster. */
@Command(
        name = "drain",
        description = "Hand a node's zones to the other nodes on its database, and wait until they have gone.",
        footer = {"%nExamples:", "  ccn drain --url http://127.0.0.1:9421", "  ccn drain --undo"})
public final class DrainCommand implements Callable<Integer> {
    private static final long POLL_MILLIS = 200;

    @Option(names = "--undo", description = "Let the node take zones again.")
    private boolean undo;

    @Option(names = "--wait", paramLabel = "DURATION", description = "How long to wait at most (default: 30s).")
    private Duration patience = Duration.ofSeconds(30);

    @Mixin
    private final NodeOptions node = new NodeOptions();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() throws InterruptedException {
        Endpoint endpoint = node.endpoint();
        JsonNode outcome = endpoint.send(undo ? "DELETE" : "PUT", "/drain", Map.of());
        long startNanos = System.nanoTime();
        while (!undo && ownsZones(endpoint)) {
            if (System.nanoTime() - startNanos > patience.toNanos()) {
                output.complain("the node is draining, but still owns zones after " + Units.formatDuration(patience));
                return 1;
            }
            Thread.sleep(POLL_MILLIS);
        }
        return output.changed(outcome, undo ? "The node takes zones again." : "The node owns no zones.");
    }

    private static boolean ownsZones(Endpoint endpoint) {
        return endpoint.get("/zones").findValues("local").stream().anyMatch(JsonNode::asBoolean);
    }
}
