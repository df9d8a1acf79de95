package ccn.client.internal.net;

import ccn.client.Observation;
import ccn.client.Radio;
import ccn.client.Request;
import ccn.client.StopCause;
import ccn.client.Transmitter;
import ccn.v1.Grant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** One radio as the application sees it, and the calls to its transmitter. */
final class RadioHandle implements Radio {
    private static final int MAX_REQUEST_BYTES = 60 * 1024;
    private static final int OBSERVATIONS_PER_FRAME = 256;

    private final String id;
    private final Transmitter transmitter;
    private final NettyClient client;
    private final Pump pump;
    private final Executor callbacks;
    private final CompletableFuture<Void> departure = new CompletableFuture<>();

    // On the loop.
    private @Nullable Request latest;
    private @Nullable CompletableFuture<Void> settlement;
    private boolean leaving;

    // Guarded by this.
    private boolean aborted;
    private @Nullable Thread starting;

    RadioHandle(String id, Transmitter transmitter, NettyClient client, Pump pump, Executor callbacks) {
        this.id = id;
        this.transmitter = transmitter;
        this.client = client;
        this.pump = pump;
        this.callbacks = callbacks;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public CompletableFuture<Void> request(Request request) {
        ccn.v1.Request encoded = Wire.encode(request);
        if (encoded.getSerializedSize() > MAX_REQUEST_BYTES) {
            // The coordinator would close the connection on it, and again each time that it was restored.
            throw new IllegalArgumentException("the request takes " + encoded.getSerializedSize()
                    + " bytes, and at most " + MAX_REQUEST_BYTES + " fit a frame");
        }
        CompletableFuture<Void> done = new CompletableFuture<>();
        pump.submit((machine, nowNanos) -> {
            if (leaving) {
                callbacks.execute(() -> done.completeExceptionally(new IllegalStateException(this + " has left")));
            } else {
                latest = request;
                awaitSettlement(done);
                machine.request(id, encoded, nowNanos);
            }
        });
        return done;
    }

    @Override
    public CompletableFuture<Void> withdraw() {
        CompletableFuture<Void> done = new CompletableFuture<>();
        pump.submit((machine, nowNanos) -> {
            if (leaving) {
                callbacks.execute(() -> follow(departure, done));
            } else {
                awaitSettlement(done);
                machine.withdraw(id, nowNanos);
            }
        });
        return done;
    }

    @Override
    public void report(List<Observation> observations) {
        for (int from = 0; from < observations.size(); from += OBSERVATIONS_PER_FRAME) {
            client.report(Wire.encode(
                    id, observations.subList(from, Math.min(observations.size(), from + OBSERVATIONS_PER_FRAME))));
        }
    }

    @Override
    public CompletableFuture<Void> leave() {
        pump.submit((machine, nowNanos) -> {
            if (!leaving) {
                leaving = true;
                machine.leave(id, nowNanos);
            }
        });
        return departure.copy();
    }

    @Override
    public String toString() {
        return "radio " + id;
    }

    private void awaitSettlement(CompletableFuture<Void> done) {
        if (settlement == null) {
            settlement = new CompletableFuture<>();
        }
        follow(settlement, done);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Completing a future cannot fail.
    private static void follow(CompletableFuture<Void> leader, CompletableFuture<Void> follower) {
        leader.thenRun(() -> follower.complete(null));
    }

    void settled() {
        CompletableFuture<Void> done = settlement;
        settlement = null;
        if (done != null) {
            callbacks.execute(() -> done.complete(null));
        }
    }

    void clientIsClosing() {
        leaving = true;
    }

    void left() {
        leaving = true;
        callbacks.execute(() -> departure.complete(null));
    }

    void start(Grant grant, long notAfterNanos) {
        Request request = Objects.requireNonNull(latest);
        synchronized (this) {
            aborted = false;
        }
        callbacks.execute(() -> pump.submit(callStart(grant, request, notAfterNanos)));
    }

    private Pump.Event callStart(Grant grant, Request request, long notAfterNanos) {
        synchronized (this) {
            if (aborted || Clock.nowNanos() >= notAfterNanos) {
                return (machine, nowNanos) -> machine.startSkipped(id, nowNanos);
            }
            starting = Thread.currentThread();
        }
        try {
            transmitter.start(Wire.decode(grant, request));
            return (machine, nowNanos) -> machine.started(id, nowNanos);
        } catch (Throwable failure) {
            // An Error too: whatever went wrong, the transmitter must still be stopped.
            String reason = Wire.reason(failure);
            return (machine, nowNanos) -> machine.startFailed(id, reason, nowNanos);
        } finally {
            synchronized (this) {
                starting = null;
            }
        }
    }

    synchronized void abortStart() {
        aborted = true;
        if (starting != null) {
            starting.interrupt();
        }
    }

    void stop(StopCause cause) {
        callbacks.execute(() -> pump.submit(callStop(cause)));
    }

    private Pump.Event callStop(StopCause cause) {
        try {
            transmitter.stop(cause);
            return (machine, nowNanos) -> machine.stopped(id, nowNanos);
        } catch (Throwable failure) {
            String reason = Wire.reason(failure);
            return (machine, nowNanos) -> machine.stopFailed(id, reason, nowNanos);
        }
    }
}
