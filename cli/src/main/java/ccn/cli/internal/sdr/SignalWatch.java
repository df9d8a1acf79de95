package ccn.cli.internal.sdr;

import ccn.sdr.internal.node.Agent;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.ExitCode;

/**
 * Closes the agent on SIGTERM or Ctrl-C, from a thread that a blocked terminal cannot hold up. The process then ends
 * with status 0 only if the transmitter is known to be silent.
 */
final class SignalWatch {
    private static final int LAST_WORDS_SECONDS = 2;

    private final Thread hook;
    private final CompletableFuture<Void> printed = new CompletableFuture<>();

    SignalWatch(Agent agent) {
        hook = new Thread(() -> Runtime.getRuntime().halt(shutDown(agent)), "ccn-signal");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Says that the command has printed all that it will. */
    void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyShuttingDown) {
            printed.complete(null);
            // The hook ends the process, and this thread would only report the same failure again.
            new CompletableFuture<Void>().join();
        }
    }

    private int shutDown(Agent agent) {
        int status = ExitCode.OK;
        try {
            agent.close();
        } catch (IllegalStateException stuck) {
            System.err.println("ccn node: " + stuck.getMessage());
            status = ExitCode.SOFTWARE;
        }
        printed.completeOnTimeout(null, LAST_WORDS_SECONDS, TimeUnit.SECONDS).join();
        return status;
    }
}
