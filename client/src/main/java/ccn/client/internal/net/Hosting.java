package ccn.client.internal.net;

import ccn.proto.internal.Transport;
import ccn.v1.CoordinatorMessage;
import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/**
 * Where a client runs. The simulator makes its own, to put all its radios on one thread and to see the wire.
 *
 * @param callbacks runs the application's code, possibly inline
 * @param watchEpochs whether to ask for epoch summaries, which only the tap sees
 * @param tap sees each message on the loop, just before the client acts on it
 */
public record Hosting(EventLoop loop, Executor callbacks, boolean watchEpochs, Consumer<CoordinatorMessage> tap) {
    /** Grows by a thread for each call that is under way, so that none waits for another. */
    static final Executor BLOCKING = Executors.newCachedThreadPool(new DefaultThreadFactory("ccn-callback", true));

    static Hosting shared() {
        return new Hosting(Shared.LOOPS.next(), BLOCKING, false, message -> {});
    }

    private static final class Shared {
        static final EventLoopGroup LOOPS = Transport.eventLoops("ccn-client", 2);
    }
}
