package ccn.client.internal.net;

import java.util.ArrayDeque;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Calls a listener in order, one call at a time, without making the caller wait. */
final class Notices {
    private static final int MAX_WAITING = 65_536;

    private final Executor executor;
    private final ArrayDeque<Runnable> waiting = new ArrayDeque<>(2);
    private boolean draining;

    Notices(Executor executor) {
        this.executor = executor;
    }

    void post(Runnable notice) {
        synchronized (this) {
            if (waiting.size() < MAX_WAITING) {
                waiting.add(notice);
            }
            if (draining) {
                return;
            }
            draining = true;
        }
        executor.execute(this::drain);
    }

    private void drain() {
        for (Runnable notice = next(); notice != null; notice = next()) {
            try {
                notice.run();
            } catch (RuntimeException | AssertionError | LinkageError failure) {
                LoggerFactory.getLogger(Notices.class).warn("a client's listener failed", failure);
            }
        }
    }

    private synchronized @Nullable Runnable next() {
        draining = !waiting.isEmpty();
        return waiting.poll();
    }
}
