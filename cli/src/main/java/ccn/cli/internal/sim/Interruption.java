package ccn.cli.internal.sim;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.ExitCode;

/** Turns Ctrl-C and SIGTERM into an early end, with the summary, the clean-up and the exit status of any other. */
final class Interruption implements AutoCloseable {
    private static final long WIND_UP_LIMIT_SECONDS = 20;

    private final CountDownLatch signalled = new CountDownLatch(1);
    private final CompletableFuture<Integer> finished = new CompletableFuture<>();
    private final Thread hook = new Thread(this::windUp, "ccn-signal");
    private int status = ExitCode.SOFTWARE;

    Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Waits this long, and returns whether the run should end. */
    boolean await(Duration time) throws InterruptedException {
        return signalled.await(time.toNanos(), TimeUnit.NANOSECONDS);
    }

    /** Notes the status to end with, and returns it. */
    int exitWith(int newStatus) {
        status = newStatus;
        return status;
    }

    private void windUp() {
        signalled.countDown();
        Runtime.getRuntime()
                .halt(finished.completeOnTimeout(ExitCode.SOFTWARE, WIND_UP_LIMIT_SECONDS, TimeUnit.SECONDS)
                        .join());
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            finished.complete(status);
        }
    }
}
