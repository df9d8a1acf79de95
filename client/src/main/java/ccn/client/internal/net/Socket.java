package ccn.client.internal.net;

import ccn.client.internal.Address;
import ccn.proto.internal.FrameDecoder;
import ccn.proto.internal.FrameWriter;
import ccn.proto.internal.Transport;
import ccn.v1.CoordinatorMessage;
import ccn.v1.RadioMessage;
import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.socket.DuplexChannel;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslHandshakeCompletionEvent;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One connection's channel, from resolving its host to closing. Used only on its loop, which it never blocks. */
@SuppressWarnings("FutureReturnValueIgnored") // Every failure of the channel ends in lost().
final class Socket extends ChannelInboundHandlerAdapter {
    private static final long LINGER_MS = 1_000;

    /** Netty wraps the system's words in the name of the call and the address. */
    private static final Pattern NOISE = Pattern.compile("^\\w+\\(\\.\\.\\) failed[^:]*: |: \\S*/\\S+:\\d+$");

    /** What a socket reports. Nothing comes after it has been closed. */
    interface Events {
        void connected(long connection);

        void received(long connection, CoordinatorMessage message);

        void disconnected(long connection, String reason);
    }

    private final long number;
    private final Address address;
    private final @Nullable SslContext tls;
    private final EventLoop loop;
    private final Events events;
    private final Runnable flush = this::flush;
    private final CompletableFuture<Void> gone = new CompletableFuture<>();

    private @Nullable Channel channel;
    private @Nullable FrameWriter writer;
    private boolean closed;

    Socket(long number, Address address, @Nullable SslContext tls, EventLoop loop, Events events) {
        this.number = number;
        this.address = address;
        this.tls = tls;
        this.loop = loop;
        this.events = events;
    }

    void open() {
        InetAddress literal = NetUtil.createInetAddressFromIpAddressString(address.host());
        if (literal != null) {
            dial(new InetAddress[] {literal}, 0);
            return;
        }
        Hosting.BLOCKING.execute(() -> {
            try {
                InetAddress[] found = InetAddress.getAllByName(address.host());
                loop.execute(() -> dial(found, 0));
            } catch (UnknownHostException unknown) {
                loop.execute(() -> lost("the host name is not known"));
            }
        });
    }

    /** Tries each of a name's addresses, as localhost may be IPv6 first while the coordinator listens on IPv4. */
    private void dial(InetAddress[] candidates, int index) {
        if (closed) {
            return;
        }
        ChannelFuture connecting = new Bootstrap()
                .group(loop)
                .channel(Transport.socketChannel())
                .disableResolver()
                .option(ChannelOption.TCP_NODELAY, true)
                // The state machine has the only timer.
                .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, 0)
                .handler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel fresh) {
                        if (tls != null) {
                            fresh.pipeline().addLast(tls.newHandler(fresh.alloc(), address.host(), address.port()));
                        }
                        fresh.pipeline().addLast(FrameDecoder.ofCoordinatorMessages(), Socket.this);
                    }
                })
                .connect(new InetSocketAddress(candidates[index], address.port()));
        // A channel that could not be made, as when open files have run out, cannot be closed either.
        channel = connecting.channel().isRegistered() ? connecting.channel() : null;
        connecting.addListener(outcome -> {
            if (outcome.isSuccess()) {
                return;
            }
            String reason = Wire.reason(outcome.cause());
            loop.execute(index + 1 < candidates.length ? () -> dial(candidates, index + 1) : () -> lost(reason));
        });
    }

    /** It serves one channel after another when a name has several addresses. */
    @Override
    public boolean isSharable() {
        return true;
    }

    boolean isWritable() {
        return channel != null && channel.isWritable();
    }

    void send(RadioMessage message) {
        if (writer != null && writer.write(message)) {
            loop.execute(flush);
        }
    }

    private void flush() {
        if (writer != null) {
            writer.flush();
        }
    }

    /**
     * Sends what is queued, and closes. Completes when the channel has closed.
     *
     * @param linger wait a second at most for the coordinator to close first. A socket that is closed with a message
     *     on its way to it is reset, and that may cost the coordinator the last words.
     */
    CompletableFuture<Void> close(boolean linger) {
        closed = true;
        flush();
        Channel open = channel;
        if (open == null || !open.isOpen()) {
            gone.complete(null);
            return gone;
        }
        open.closeFuture().addListener(done -> gone.complete(null));
        if (linger && writer != null) {
            Future<?> limit = loop.schedule(() -> open.close(), LINGER_MS, TimeUnit.MILLISECONDS);
            open.closeFuture().addListener(done -> limit.cancel(false));
            open.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(sent -> ((DuplexChannel) open).shutdownOutput());
        } else {
            open.close();
        }
        return gone;
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        if (tls == null) {
            ready(context.channel());
        }
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        if (event instanceof SslHandshakeCompletionEvent handshake) {
            if (handshake.isSuccess()) {
                ready(context.channel());
            } else {
                lost("TLS failed: " + Wire.reason(handshake.cause()));
            }
        }
    }

    private void ready(Channel open) {
        if (!closed && writer == null) {
            writer = new FrameWriter(open);
            events.connected(number);
        }
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (!closed) {
            events.received(number, (CoordinatorMessage) message);
        }
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext context) {
        flush();
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        lost("closed by the coordinator");
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
        lost(Wire.reason(failure));
    }

    private void lost(String reason) {
        if (!closed) {
            events.disconnected(number, NOISE.matcher(reason).replaceAll(""));
        }
    }
}
