package ccn.coordinator.internal.net;

import ccn.coordinator.internal.metrics.Limit;
import ccn.coordinator.internal.metrics.Metrics;
import ccn.proto.internal.Transport;
import com.sun.management.UnixOperatingSystemMXBean;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.AdaptiveRecvByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.handler.ssl.SslHandler;
import io.netty.util.NetUtil;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.netty.util.concurrent.EventExecutor;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Listens for radios. */
public final class ControlServer implements AutoCloseable {
    /** Event loops. The other half of the processors is for the zones and their solvers. */
    public static final int THREADS =
            Math.max(1, Math.min(8, Runtime.getRuntime().availableProcessors() / 2));

    /** Room for every radio to come back at once. The kernel may allow less: see net.core.somaxconn. */
    private static final int BACKLOG = 65_535;
    /** The most that one read takes, and so the most that waits in a shut valve. */
    private static final int MAX_READ_BYTES = 4096;
    /** Open files that are kept for the store, HTTP and the JVM. */
    private static final int SPARE_FILES = 256;

    private static final int MAX_WAITING_HANDSHAKES = 65_536;
    private static final int STOP_SECONDS = 3;

    private final EventLoopGroup loops;
    /** Does the costly part of TLS handshakes, which would otherwise hold up heartbeats. */
    private final ExecutorService handshakes;

    private final IdentityHashMap<EventExecutor, Lane> laneOfLoop = new IdentityHashMap<>();
    private final List<Lane> lanes = new ArrayList<>();
    private final AtomicInteger open = new AtomicInteger();
    private final long filesForConnections = filesForConnections();
    private volatile Policy policy;
    private @Nullable Channel listener;

    public ControlServer(Policy policy, Router router, Metrics metrics) {
        this.policy = policy;

        loops = Transport.eventLoops("ccn-net", THREADS);
        handshakes = new ThreadPoolExecutor(
                THREADS,
                THREADS,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(MAX_WAITING_HANDSHAKES),
                new DefaultThreadFactory("ccn-tls", true));
        for (EventExecutor loop : loops) {
            Lane lane = new Lane(lanes.size(), THREADS, (EventLoop) loop, () -> this.policy, router, metrics);
            lanes.add(lane);
            laneOfLoop.put(loop, lane);
        }
        metrics.watch(loops);
    }

    /** Returns the address that was bound. Callers wait in the backlog until {@link #admit}. */
    public InetSocketAddress listen(InetSocketAddress address) throws IOException {
        ChannelFuture bound = new ServerBootstrap()
                .group(loops)
                .channel(Transport.serverChannel())
                .option(ChannelOption.SO_BACKLOG, BACKLOG)
                .option(ChannelOption.SO_REUSEADDR, true)
                .option(ChannelOption.AUTO_READ, false)
                .childOption(ChannelOption.TCP_NODELAY, true)
                .childOption(ChannelOption.ALLOW_HALF_CLOSURE, true)
                .childOption(ChannelOption.RECVBUF_ALLOCATOR, new AdaptiveRecvByteBufAllocator(64, 512, MAX_READ_BYTES))
                .childHandler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        accept(channel);
                    }
                })
                .bind(address)
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            // The native transport puts the system call and its error number first.
            String cause = String.valueOf(bound.cause().getMessage())
                    .replaceFirst(".*: ", "")
                    .toLowerCase(Locale.ROOT);
            throw new IOException(
                    "cannot listen for radios on " + NetUtil.toSocketAddressString(address) + ": " + cause
                            + "; choose another with --control-port or control.address",
                    bound.cause());
        }
        listener = bound.channel();
        return new InetSocketAddress(address.getAddress(), ((InetSocketAddress) listener.localAddress()).getPort());
    }

    /** Turning a crowd away while the zones are still loading would only slow their loading down. */
    public void admit() {
        Objects.requireNonNull(listener).config().setAutoRead(true);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // addListener returns the future that it was called on.
    private void accept(Channel channel) {
        Policy current = policy;
        long most = Math.min(current.limits().connections(), filesForConnections);
        Lane lane = Objects.requireNonNull(laneOfLoop.get(channel.eventLoop()));
        boolean admitted = open.incrementAndGet() <= most || lane.dropLoiterer();
        channel.closeFuture().addListener(closed -> open.decrementAndGet());
        if (current.tls() != null && admitted) {
            SslHandler tls = current.tls().newHandler(channel.alloc(), handshakes);
            tls.setHandshakeTimeoutMillis(0); // The time to say hello covers it.
            channel.pipeline().addLast(tls);
        }
        Connection connection = lane.add(channel, current.limits());
        if (!admitted && current.tls() != null) {
            connection.drop(Limit.CONNECTIONS);
        } else if (!admitted) {
            connection.exceed(Limit.CONNECTIONS, "This coordinator already has its " + most + " connections.");
        }
    }

    private static long filesForConnections() {
        return ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
                        && unix.getMaxFileDescriptorCount() > 0
                ? Math.max(unix.getMaxFileDescriptorCount() / 2, unix.getMaxFileDescriptorCount() - SPARE_FILES)
                : Long.MAX_VALUE;
    }

    /** For one term of one zone. */
    public Outbox newOutbox() {
        return new Outbox(lanes);
    }

    /** New limits and certificates hold for new connections. One whose identity has changed is closed. */
    public void enforce(Policy changed) {
        policy = changed;
        lanes.forEach(lane -> lane.execute(lane::checkCredentials));
    }

    /** Tells every peer why it is closing. */
    @Override
    public void close() {
        // A loop that is shutting down closes its channels before it runs its last tasks, so those must be done first.
        CountDownLatch told = new CountDownLatch(lanes.size());
        lanes.forEach(lane -> lane.execute(() -> {
            lane.dismissAll();
            told.countDown();
        }));
        try {
            told.await(STOP_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        loops.shutdownGracefully(0, STOP_SECONDS, TimeUnit.SECONDS)
                .awaitUninterruptibly(STOP_SECONDS, TimeUnit.SECONDS);
        handshakes.shutdownNow();
    }
}
