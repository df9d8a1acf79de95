package ccn.bench.internal.heartbeats;

import ccn.proto.internal.FrameDecoder;
import ccn.proto.internal.FrameWriter;
import ccn.proto.internal.Transport;
import ccn.v1.CoordinatorMessage;
import ccn.v1.RadioMessage;
import ccn.v1.Renewal;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** The least that a server can do: decode each message and answer it on the event loop, with the same framing. */
final class Echo extends ChannelInboundHandlerAdapter {
    private final FrameWriter writer;
    private long sent;

    private Echo(Channel channel) {
        writer = new FrameWriter(channel);
    }

    /** Listens on loopback until the loops stop, and returns the port. */
    static int listen(EventLoopGroup loops) {
        Channel listener = new ServerBootstrap()
                .group(loops)
                .channel(Transport.serverChannel())
                .childOption(ChannelOption.TCP_NODELAY, true)
                .childHandler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        channel.pipeline()
                                .addLast(
                                        FrameDecoder.ofRadioMessages(FrameDecoder.DEFAULT_LIMIT_TO_COORDINATOR_BYTES),
                                        new Echo(channel));
                    }
                })
                .bind(InetAddress.getLoopbackAddress(), 0)
                .syncUninterruptibly()
                .channel();
        return ((InetSocketAddress) listener.localAddress()).getPort();
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        writer.write(CoordinatorMessage.newBuilder()
                .setSequence(++sent)
                .setRenewal(Renewal.newBuilder().setHeartbeatSequence(((RadioMessage) message).getSequence()))
                .build());
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext context) {
        writer.flush();
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        // The load resets its connections when a round ends, and reports any that fails before.
    }
}
