package ccn.coordinator.internal.http;

import ccn.coordinator.internal.metrics.Limit;
import ccn.coordinator.internal.metrics.Metrics;
import ccn.proto.internal.Transport;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.handler.codec.http.HttpDecoderConfig;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpServerExpectContinueHandler;
import io.netty.handler.ssl.OptionalSslHandler;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.stream.ChunkedWriteHandler;
import io.netty.util.NetUtil;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** The HTTP server, on threads of its own so that no operator can delay a radio. */
public final class HttpServer implements AutoCloseable {
    private static final int WORKERS = 2;

    private final Metrics metrics;
    private final HttpLimits limits;
    private final EventLoopGroup loop = Transport.eventLoops("ccn-http", 1);
    // A connection has one request in hand at a time, so the limit on connections bounds this queue.
    private final ExecutorService workers =
            Executors.newFixedThreadPool(WORKERS, new DefaultThreadFactory("ccn-http-worker", true));
    private final Router router;
    private final AtomicInteger connections = new AtomicInteger();
    private final AtomicLong unsentBytes = new AtomicLong();
    private final InetSocketAddress address;
    private volatile Gate gate;

    private HttpServer(Gate gate, HttpLimits limits, Admin admin, Metrics metrics) throws IOException {
        this.gate = gate;
        this.limits = limits;
        this.metrics = metrics;
        router = new Router(admin, metrics, workers);
        InetSocketAddress wanted = gate.settings().address();
        ChannelFuture bound = new ServerBootstrap()
                .group(loop)
                .channel(Transport.serverChannel())
                .option(ChannelOption.SO_REUSEADDR, true)
                .childOption(ChannelOption.ALLOW_HALF_CLOSURE, true)
                .childHandler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        accept(channel);
                    }
                })
                .bind(wanted)
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            close();
            String cause = String.valueOf(bound.cause().getMessage()).replaceFirst("^bind\\(.*: ", "");
            throw new IOException(
                    "cannot listen for HTTP on " + NetUtil.toSocketAddressString(wanted) + ": " + cause, bound.cause());
        }
        address = (InetSocketAddress) bound.channel().localAddress();
    }

    public static HttpServer start(HttpSettings settings, Admin admin, Metrics metrics) throws IOException {
        return start(settings, HttpLimits.STATED, admin, metrics);
    }

    static HttpServer start(HttpSettings settings, HttpLimits limits, Admin admin, Metrics metrics) throws IOException {
        return new HttpServer(new Gate(settings, metrics), limits, admin, metrics);
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void accept(Channel channel) {
        channel.closeFuture().addListener(closed -> connections.decrementAndGet());
        if (connections.incrementAndGet() > limits.connections()) {
            metrics.refused(Limit.HTTP_CONNECTIONS);
            channel.close();
            return;
        }
        SslContext tls = gate.settings().tls();
        if (tls != null) {
            // Probes may come in the clear, so that a health check needs no certificate.
            channel.pipeline().addLast(new OptionalSslHandler(tls));
        }
        channel.pipeline()
                .addLast(
                        new HttpServerCodec(new HttpDecoderConfig()
                                .setMaxInitialLineLength(limits.headerBytes())
                                .setMaxHeaderSize(limits.headerBytes())),
                        new HttpServerExpectContinueHandler(),
                        new ChunkedWriteHandler(),
                        new Conversation(request -> router.serve(request, gate), limits, metrics, unsentBytes));
    }

    public InetSocketAddress address() {
        return address;
    }

    /** The dashboard's address. */
    public URI url() {
        InetAddress host = address.getAddress();
        String name = host.isAnyLocalAddress() ? "localhost" : NetUtil.toAddressString(host);
        String scheme = gate.settings().tls() == null ? "http://" : "https://";
        return URI.create(scheme + NetUtil.toSocketAddressString(name, address.getPort()) + "/");
    }

    /** Takes new operators, host names and certificates. The address changes only with a restart. */
    public void reconfigure(HttpSettings changed) throws IOException {
        gate = new Gate(
                new HttpSettings(
                        address, changed.tls(), changed.operators(), changed.tokenFolder(), changed.allowedHosts()),
                metrics);
    }

    @Override
    public void close() {
        loop.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
        workers.shutdown();
    }
}
