package ccn.bench.internal.heartbeats;

import ccn.proto.internal.FrameDecoder;
import ccn.proto.internal.FrameWriter;
import ccn.proto.internal.Transport;
import ccn.v1.CoordinatorMessage;
import ccn.v1.Heartbeat;
import ccn.v1.Hello;
import ccn.v1.RadioMessage;
import io.netty.bootstrap.Bootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.net.InetAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Connections that each keep a number of heartbeats in flight, sending the next as soon as one is renewed. */
final class Load implements AutoCloseable {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    /** The processor time is that of the server's threads. */
    record Round(double perSecond, double cpuMicrosEach) {}

    private final EventLoop loop;
    private final int inFlight;
    private final String serverThreads;
    // The rest is touched only on the loop.
    private final List<Beater> beaters = new ArrayList<>();
    private @Nullable String failure;
    private boolean running;
    private long renewals;

    /** @param serverThreads how the names of the server's threads begin */
    Load(EventLoop loop, int port, int connections, int inFlight, String serverThreads) {
        this.loop = loop;
        this.inFlight = inFlight;
        this.serverThreads = serverThreads;
        Bootstrap bootstrap = new Bootstrap()
                .group(loop)
                .channel(Transport.socketChannel())
                .option(ChannelOption.TCP_NODELAY, true)
                .handler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        Beater beater = new Beater(channel);
                        beaters.add(beater);
                        channel.pipeline().addLast(FrameDecoder.ofCoordinatorMessages(), beater);
                    }
                });
        Stream.generate(() -> bootstrap.connect(InetAddress.getLoopbackAddress(), port))
                .limit(connections)
                .toList()
                .forEach(ChannelFuture::syncUninterruptibly);
    }

    Round run(Duration time) throws InterruptedException {
        long beganNanos = System.nanoTime();
        long cpuBeforeNanos = serverCpuNanos();
        loop.submit(() -> {
                    running = true;
                    renewals = 0;
                    beaters.forEach(Beater::topUp);
                })
                .sync();
        Thread.sleep(time.toMillis());
        long counted = loop.submit(this::pause).sync().getNow();
        return new Round(
                counted * 1e9 / (System.nanoTime() - beganNanos), (serverCpuNanos() - cpuBeforeNanos) / 1e3 / counted);
    }

    private long pause() {
        running = false;
        if (failure != null) {
            throw new IllegalStateException("a connection failed: " + failure);
        }
        return renewals;
    }

    private long serverCpuNanos() {
        return Stream.of(THREADS.getThreadInfo(THREADS.getAllThreadIds()))
                .filter(thread -> thread != null && thread.getThreadName().startsWith(serverThreads))
                .mapToLong(thread -> THREADS.getThreadCpuTime(thread.getThreadId()))
                .sum();
    }

    @Override
    public void close() {
        List<ChannelFuture> closing = loop.submit(() ->
                        beaters.stream().map(beater -> beater.channel.close()).toList())
                .syncUninterruptibly()
                .getNow();
        closing.forEach(ChannelFuture::syncUninterruptibly);
    }

    private final class Beater extends ChannelInboundHandlerAdapter {
        private final Channel channel;
        private final FrameWriter writer;
        private long sent;
        private int unanswered;
        private boolean greeted;

        Beater(Channel channel) {
            this.channel = channel;
            writer = new FrameWriter(channel);
        }

        @Override
        public void channelActive(ChannelHandlerContext context) {
            writer.write(RadioMessage.newBuilder()
                    .setSequence(++sent)
                    .setHello(Hello.newBuilder().setProtocolVersion(1))
                    .build());
            writer.flush();
        }

        @Override
        public void channelRead(ChannelHandlerContext context, Object read) {
            CoordinatorMessage message = (CoordinatorMessage) read;
            if (message.hasError()) {
                failure = message.getError().getMessage();
            } else if (greeted && message.hasRenewal()) {
                unanswered--;
                renewals++;
            }
            greeted = true;
        }

        @Override
        public void channelReadComplete(ChannelHandlerContext context) {
            topUp();
        }

        void topUp() {
            for (; running && greeted && unanswered < inFlight; unanswered++) {
                writer.write(RadioMessage.newBuilder()
                        .setSequence(++sent)
                        .setHeartbeat(Heartbeat.getDefaultInstance())
                        .build());
            }
            writer.flush();
        }

        @Override
        public void channelInactive(ChannelHandlerContext context) {
            failure = Objects.requireNonNullElse(failure, "it was closed");
        }
    }
}
