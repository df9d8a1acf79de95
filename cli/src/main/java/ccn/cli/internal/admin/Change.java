package ccn.cli.internal.admin;

import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;

/** A command that changes one band or radio. */
abstract class Change implements Callable<Integer> {
    @Mixin
    private final AdminOptions options = new AdminOptions();

    @Mixin
    private final Output output = new Output();

    /** Sends the change to the zone's owner, and returns the exit status. */
    final int send(String method, String path, Map<String, ?> body, String done) {
        RemoteZone zone = options.client().zone();
        return output.changed(zone.owner().send(method, zone.path(path), body), done);
    }
}
