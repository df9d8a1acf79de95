package ccn.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Runs the parts of one solve side by side, on daemon threads that end after a minute without work. */
public final class Workers {
    /** More threads than this gain a solve nothing. */
    public static final int MOST = 16;

    private static final Executor POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "ccn-solver");
        thread.setDaemon(true);
        return thread;
    });

    private Workers() {}

    /** Starts the task on another thread if {@code aside}, and otherwise runs it now. */
    public static <T> CompletableFuture<T> start(boolean aside, Supplier<T> task) {
        return aside ? CompletableFuture.supplyAsync(task, POOL) : CompletableFuture.completedFuture(task.get());
    }

    /** The tasks' results in order. The last task runs on the calling thread. */
    public static <T> List<T> all(List<Supplier<T>> tasks) {
        List<CompletableFuture<T>> started = new ArrayList<>();
        for (Supplier<T> task : tasks) {
            started.add(start(started.size() < tasks.size() - 1, task));
        }
        return started.stream().map(CompletableFuture::join).toList();
    }
}
