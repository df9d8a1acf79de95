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
import io.netty.channel.EventLoopGroup;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Connections that each keep a number of heartbeats in flight, sending the next as soon as one is renewed. */
final class Load {
    private static final Duration SETTLING = Duration.ofMillis(200);

    private final LongAdder renewals = new LongAdder();
    private final AtomicReference<@Nullable String> failure = new AtomicReference<>();
    private final int inFlight;

    private Load(int inFlight) {
        this.inFlight = inFlight;
    }

    /** Renewals a second from the server on this port of loopback. */
    static double measure(EventLoopGroup loops, int port, int connections, int inFlight, Duration time)
            throws InterruptedException {
        Load load = new Load(inFlight);
        Bootstrap bootstrap = new Bootstrap()
                .group(loops)
                .channel(Transport.socketChannel())
                .option(ChannelOption.TCP_NODELAY, true)
                .handler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        channel.pipeline().addLast(FrameDecoder.ofCoordinatorMessages(), load.new Beater(channel));
                    }
                });
        List<ChannelFuture> dialled = Stream.generate(() -> bootstrap.connect(InetAddress.getLoopbackAddress(), port))
                .limit(connections)
                .toList();
        dialled.forEach(ChannelFuture::syncUninterruptibly);
        Thread.sleep(SETTLING.toMillis());
        long beganNanos = System.nanoTime();
        long before = load.renewals.sum();
        Thread.sleep(time.toMillis());
        double perSecond = (load.renewals.sum() - before) * 1e9 / (System.nanoTime() - beganNanos);
        if (load.failure.get() != null) {
            throw new IllegalStateException("a connection failed: " + load.failure.get());
        }
        dialled.stream().map(future -> future.channel().close()).toList().forEach(ChannelFuture::syncUninterruptibly);
        return perSecond;
    }

    private final class Beater extends ChannelInboundHandlerAdapter {
        private final FrameWriter writer;
        private long sent;

        Beater(Channel channel) {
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
                failure.compareAndSet(null, message.getError().getMessage());
            } else if (message.getSequence() == 1) {
                IntStream.range(0, inFlight).forEach(i -> beat());
            } else if (message.hasRenewal()) {
                renewals.increment();
                beat();
            }
        }

        private void beat() {
            writer.write(RadioMessage.newBuilder()
                    .setSequence(++sent)
                    .setHeartbeat(Heartbeat.getDefaultInstance())
                    .build());
        }

        @Override
        public void channelReadComplete(ChannelHandlerContext context) {
            writer.flush();
        }

        @Override
        public void channelInactive(ChannelHandlerContext context) {
            writer.flush();
            failure.compareAndSet(null, "it was closed");
        }
    }
}
