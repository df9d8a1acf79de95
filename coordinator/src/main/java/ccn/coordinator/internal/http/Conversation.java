package ccn.coordinator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.CompletableFuture.completedFuture;

import ccn.coordinator.internal.metrics.Limit;
import ccn.coordinator.internal.metrics.Metrics;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.handler.codec.TooLongFrameException;
import io.netty.handler.codec.http.DefaultHttpResponse;
import io.netty.handler.codec.http.HttpChunkedInput;
import io.netty.handler.codec.http.HttpContent;
import io.netty.handler.codec.http.HttpObject;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.stream.ChunkedStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One HTTP connection: gathers requests, has them served one at a time, and enforces the limits. */
@SuppressWarnings("FutureReturnValueIgnored") // Whatever fails here ends in closing the channel.
final class Conversation extends SimpleChannelInboundHandler<HttpObject> {
    private static final Logger LOG = LoggerFactory.getLogger(Conversation.class);
    private static final int MAX_PIPELINED = 16;
    private static final int LARGE_BYTES = 128 << 10;
    private static final int CHUNK_BYTES = 32 << 10;
    /** Closing on a peer that is still sending would reset the connection, and lose it the response. */
    private static final Duration LINGER = Duration.ofSeconds(1);

    private static final Map<String, String> SECURITY_HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                    + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
            "X-Frame-Options",
            "DENY",
            "X-Content-Type-Options",
            "nosniff",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Cross-Origin-Opener-Policy",
            "same-origin",
            "Referrer-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");

    private record Turn(Supplier<CompletableFuture<Response>> answer, boolean keepAlive) {}

    private final Function<Request, CompletableFuture<Response>> server;
    private final HttpLimits limits;
    private final Metrics metrics;
    private final AtomicLong unsentBytes;
    private final Deque<Turn> turns = new ArrayDeque<>();
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private @Nullable HttpRequest head;
    private @Nullable Future<?> deadline;
    private boolean doneReading;

    Conversation(
            Function<Request, CompletableFuture<Response>> server,
            HttpLimits limits,
            Metrics metrics,
            AtomicLong unsentBytes) {
        this.server = server;
        this.limits = limits;
        this.metrics = metrics;
        this.unsentBytes = unsentBytes;
    }

    @Override
    public void handlerAdded(ChannelHandlerContext context) {
        closeAfter(context, limits.patience());
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        cancelDeadline();
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, HttpObject part) {
        if (doneReading) {
            return;
        }
        if (part.decoderResult().cause() instanceof TooLongFrameException) {
            metrics.refused(Limit.HTTP_HEADERS);
            refuse(
                    context,
                    431,
                    "The request line and the headers each have at most " + limits.headerBytes() + " bytes.");
        } else if (part.decoderResult().isFailure()) {
            refuse(context, 400, "That is not an HTTP request.");
        } else if (part instanceof HttpRequest request) {
            head = request;
            body.reset();
        } else if (part instanceof HttpContent content && head != null) {
            gather(context, head, content);
        }
    }

    private void gather(ChannelHandlerContext context, HttpRequest start, HttpContent content) {
        if (body.size() + content.content().readableBytes() > limits.bodyBytes()) {
            metrics.refused(Limit.HTTP_BODY);
            refuse(context, 413, "A body has at most " + limits.bodyBytes() + " bytes.");
            return;
        }
        body.writeBytes(ByteBufUtil.getBytes(content.content()));
        if (content instanceof LastHttpContent) {
            boolean secure = context.pipeline().get(SslHandler.class) != null;
            Request request =
                    Request.of(start.method().name(), start.uri(), start.headers(), body.toString(UTF_8), secure);
            head = null;
            queue(
                    context,
                    new Turn(() -> server.apply(request), HttpUtil.isKeepAlive(start) && turns.size() < MAX_PIPELINED));
        }
    }

    private void refuse(ChannelHandlerContext context, int status, String detail) {
        queue(context, new Turn(() -> completedFuture(new Problem(status, detail).response()), false));
    }

    private void queue(ChannelHandlerContext context, Turn turn) {
        doneReading = !turn.keepAlive;
        turns.addLast(turn);
        if (turns.size() == 1) {
            take(context, turn);
        }
    }

    private void take(ChannelHandlerContext context, Turn turn) {
        cancelDeadline();
        turn.answer.get().thenAcceptAsync(response -> send(context, turn, affordable(response)), context.executor());
    }

    private Response affordable(Response response) {
        if (response.body().length < LARGE_BYTES || unsentBytes.get() < limits.unsentBytes()) {
            return response;
        }
        metrics.refused(Limit.HTTP_UNSENT);
        return new Problem(503, "Too many large responses are waiting to be read.").response();
    }

    private void send(ChannelHandlerContext context, Turn turn, Response response) {
        int length = response.body().length;
        HttpResponse start =
                new DefaultHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.valueOf(response.status()));
        SECURITY_HEADERS.forEach(start.headers()::set);
        response.headers().forEach(start.headers()::set);
        start.headers()
                .set("Content-Type", response.type())
                .set("Content-Length", length)
                .set("Connection", turn.keepAlive ? "keep-alive" : "close");
        unsentBytes.addAndGet(length);
        closeAfter(context, limits.patience());
        context.write(start);
        context.writeAndFlush(
                        new HttpChunkedInput(new ChunkedStream(new ByteArrayInputStream(response.body()), CHUNK_BYTES)))
                .addListener(written -> {
                    unsentBytes.addAndGet(-length);
                    sent(context, written.isSuccess());
                });
    }

    private void sent(ChannelHandlerContext context, boolean success) {
        turns.removeFirst();
        if (success && !turns.isEmpty()) {
            take(context, turns.getFirst());
        } else if (!success || (doneReading && head == null)) {
            context.close();
        } else {
            closeAfter(context, doneReading ? LINGER : limits.patience());
        }
    }

    private void closeAfter(ChannelHandlerContext context, Duration time) {
        cancelDeadline();
        Runnable close = () -> {
            if (!turns.isEmpty() || (head != null && !doneReading)) {
                metrics.refused(Limit.HTTP_TIME);
            }
            context.close();
        };
        deadline = context.executor().schedule(close, time.toNanos(), TimeUnit.NANOSECONDS);
    }

    private void cancelDeadline() {
        if (deadline != null) {
            deadline.cancel(false);
        }
    }

    /** A peer may close its half of the connection and still wait for its answers. */
    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        if (event instanceof ChannelInputShutdownEvent) {
            doneReading = true;
            head = null;
            if (turns.isEmpty()) {
                context.close();
            }
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        LOG.debug("HTTP connection from {} failed", context.channel().remoteAddress(), cause);
        context.close();
    }
}
