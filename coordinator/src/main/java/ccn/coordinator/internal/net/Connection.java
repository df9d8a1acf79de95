package ccn.coordinator.internal.net;

import ccn.coordinator.internal.config.Limits;
import ccn.coordinator.internal.core.Event;
import ccn.coordinator.internal.core.Message;
import ccn.coordinator.internal.metrics.Limit;
import ccn.coordinator.internal.metrics.Rejection;
import ccn.coordinator.internal.net.wire.Translator;
import ccn.input.internal.Units;
import ccn.proto.internal.FrameDecoder;
import ccn.proto.internal.FrameException;
import ccn.proto.internal.FrameWriter;
import ccn.v1.CoordinatorMessage;
import ccn.v1.ErrorCode;
import ccn.v1.RadioMessage;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.ssl.SslHandshakeCompletionEvent;
import io.netty.util.concurrent.Future;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One radio's or gateway's socket, and the limits on it. Everything here runs on its event loop. */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write or close reaches exceptionCaught or channelInactive.
final class Connection extends ChannelInboundHandlerAdapter implements Translator.Sink {
    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);
    /** An event weighs 1, and 1 more for each of these in its frame. */
    private static final int BYTES_PER_WEIGHT = 256;
    /** The weight that it may have waiting for the zone. With so little each, no heartbeat waits long behind a flood. */
    private static final int WINDOW = 128;
    /** With this backlog in the zone, a connection is read only while it has nothing waiting there. */
    private static final int CONGESTED = 8192;
    /** With this backlog, large frames wait as well, or else one from each connection could fill the heap. */
    private static final int SWAMPED = 2 * CONGESTED;

    private static final int LARGE_FRAME_BYTES = 1024;
    private static final Duration PAUSE = Duration.ofMillis(50);
    /** How long a peer has to read the reason why it is being closed. */
    private static final Duration FAREWELL = Duration.ofSeconds(1);

    private final long id;
    private final Lane lane;
    private final Channel channel;
    private final Limits limits;
    private final Credentials credentials;
    private final Translator translator;
    private final Valve valve;
    private final Allowance allowance;
    private final FrameWriter writer;
    private @Nullable Inlet inlet;
    /** Until the hello, and again once it is closing. */
    private @Nullable Future<?> deadline;

    private long lastQueuedBytes;
    private int frameBytes;
    private int eventsInFlight;
    /** Of all its events since none was in flight. */
    private int weightInFlight;

    private boolean paused;
    private boolean closing;

    Connection(long id, Lane lane, Channel channel, Limits limits, Translator.Shared shared) {
        this.id = id;
        this.lane = lane;
        this.channel = channel;
        this.limits = limits;
        credentials = new Credentials(() -> lane.policy().access());
        translator = new Translator(id, credentials, shared, this);
        valve = new Valve(this);
        allowance = new Allowance(limits, System.nanoTime());
        writer = new FrameWriter(channel);
    }

    void install() {
        channel.config().setWriteBufferWaterMark(new WriteBufferWaterMark(limits.queuedBytes(), limits.queuedBytes()));
        channel.pipeline().addLast(valve, FrameDecoder.ofRadioMessages(limits.frameBytes()), this);
        channel.closeFuture().addListener(closed -> closed());
        setDeadline(
                limits.helloTime(),
                () -> exceed(
                        Limit.HELLO_TIME, "No hello came within " + Units.formatDuration(limits.helloTime()) + "."));
    }

    // From the socket.

    boolean mayRead() {
        if (closing || paused) {
            return false;
        }
        int backlog = inlet == null ? 0 : inlet.backlog();
        if (eventsInFlight > 0 && (weightInFlight >= WINDOW || backlog >= CONGESTED)) {
            return false;
        }
        if (backlog >= SWAMPED && valve.unframedBytes() >= LARGE_FRAME_BYTES) {
            pause();
            return false;
        }
        return !allowance.isEmpty() || refill();
    }

    private boolean refill() {
        long nowNanos = System.nanoTime();
        allowance.refill(translator.radios(), nowNanos);
        if (!allowance.isEmpty()) {
            return true;
        }
        long spellNanos = allowance.ranOut(nowNanos);
        if (spellNanos > Allowance.PATIENCE.toNanos()) {
            exceed(
                    Limit.MESSAGE_RATE,
                    "This connection may send " + (long) allowance.rate(translator.radios()) + " messages a second.");
            return false;
        }
        if (spellNanos == 0) {
            lane.metrics().refused(Limit.MESSAGE_RATE);
        }
        pause();
        return false;
    }

    private void pause() {
        paused = true;
        channel.eventLoop().schedule(this::resume, PAUSE.toNanos(), TimeUnit.NANOSECONDS);
    }

    private void resume() {
        paused = false;
        valve.flow();
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (!closing) {
            lane.countReceived();
            frameBytes = valve.framed();
            translator.receive((RadioMessage) message);
            allowance.spend(frameBytes, translator.radios());
        }
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        if (event instanceof SslHandshakeCompletionEvent handshake) {
            if (handshake.isSuccess()) {
                credentials.certified(ServerTls.commonName(
                        context.pipeline().get(SslHandler.class).engine().getSession()));
            } else if (!closing) {
                rejected(Rejection.TLS);
            }
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        if (cause instanceof FrameException broken) {
            String why = "Cannot read on: " + broken.getMessage() + ".";
            if (broken.oversized()) {
                exceed(Limit.FRAME_SIZE, why);
            } else {
                rejected(Rejection.BAD_MESSAGE);
                translator.fail(ErrorCode.ERROR_CODE_MALFORMED, "", why);
            }
        } else {
            fault(cause);
        }
    }

    void fault(Throwable cause) {
        abort();
        if (cause instanceof IOException
                || cause.getCause() instanceof IOException
                || cause instanceof RejectedExecutionException) {
            // Not the message: that of a TLS failure may quote the peer's bytes, and so its token.
            LOG.debug(
                    "Lost {}: {}",
                    channel.remoteAddress(),
                    Objects.requireNonNullElse(cause.getCause(), cause)
                            .getClass()
                            .getSimpleName());
        } else {
            LOG.error("Dropping {} after a fault", channel.remoteAddress(), cause);
        }
    }

    /** The peer has closed its side, and all that it sent has been read. It may still be waiting for the answers. */
    void inputEnded() {
        if (eventsInFlight == 0) {
            close();
        }
    }

    // To the zone.

    @Override
    public void hello(String zone, Event.Hello hello) {
        Router.Route route = lane.router().route(zone);
        if (!(route instanceof Router.Here here)) {
            turnAway(route);
        } else if (credentials.enter(here.inlet().zone())) {
            cancelDeadline();
            lane.greeted(this);
            inlet = here.inlet();
            event(hello);
        } else {
            rejected(Rejection.FORBIDDEN);
            translator.fail(ErrorCode.ERROR_CODE_FORBIDDEN, "hello.zone", "This identity may not use this zone.");
        }
    }

    @Override
    public void event(Event event) {
        int weight = 1 + frameBytes / BYTES_PER_WEIGHT;
        eventsInFlight++;
        weightInFlight += weight;
        lane.gather(Objects.requireNonNull(inlet), this, event, weight);
    }

    /** The zone has dealt with one of its events. */
    void credit() {
        if (--eventsInFlight == 0) {
            weightInFlight = 0;
            if (valve.isWaiting()) {
                valve.flow();
            }
        }
    }

    boolean belongsTo(Inlet term) {
        return term.equals(inlet);
    }

    void turnAway(Router.Route route) {
        if (route instanceof Router.Elsewhere owner) {
            translator.redirect(owner.address(), owner.term());
        } else if (route instanceof Router.Unknown unknown) {
            rejected(Rejection.BAD_MESSAGE);
            translator.fail(ErrorCode.ERROR_CODE_UNKNOWN_ZONE, "hello.zone", unknown.why());
        } else {
            String why =
                    route instanceof Router.Unavailable gone ? gone.why() : "The zone has restarted; connect again.";
            translator.fail(ErrorCode.ERROR_CODE_UNAVAILABLE, "", why);
        }
    }

    void checkCredentials() {
        if (inlet != null && !credentials.stillValid()) {
            translator.fail(
                    ErrorCode.ERROR_CODE_UNAVAILABLE, "", "This connection's access has changed; connect again.");
        }
    }

    // To the socket.

    void send(Message message) {
        translator.send(message);
    }

    @Override
    public void write(CoordinatorMessage message) {
        if (closing) {
            return;
        }
        if (message.hasError() && LOG.isDebugEnabled()) {
            LOG.debug("Told {}: {}", channel.remoteAddress(), message.getError().getMessage());
        }
        lane.countSent();
        if (writer.write(message)) {
            lane.owesFlush(this);
        }
    }

    /** No message is ever left out: a peer that falls too far behind loses its connection instead. */
    void flush() {
        writer.flush();
        if (!closing && channel.isActive() && !channel.isWritable()) {
            drop(Limit.SLOW_READER);
        } else {
            long queuedBytes = queuedBytes();
            buffered(Math.max(0, queuedBytes - lastQueuedBytes));
            lastQueuedBytes = queuedBytes;
        }
    }

    private long queuedBytes() {
        return channel.isActive() ? Math.max(0, limits.queuedBytes() - channel.bytesBeforeUnwritable()) : 0;
    }

    long bufferedBytes() {
        return valve.bufferedBytes() + queuedBytes();
    }

    /** Its buffers may have grown by this much. */
    void buffered(long bytes) {
        lane.buffered(bytes);
    }

    // Closing.

    void exceed(Limit limit, String why) {
        if (!closing) {
            refused(limit);
            translator.fail(ErrorCode.ERROR_CODE_LIMIT_EXCEEDED, "", why);
        }
    }

    /** Closes at once, to free its buffers. */
    void drop(Limit limit) {
        LOG.debug("Dropping {} at the limit {}", channel.remoteAddress(), limit);
        refused(limit);
        abort();
    }

    @Override
    public void close() {
        if (!closing) {
            closing = true;
            setDeadline(FAREWELL, this::abort);
            writer.flush();
            channel.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(ChannelFutureListener.CLOSE);
        }
    }

    /** From the head of the pipeline, so that TLS does not wait to say goodbye. */
    void abort() {
        closing = true;
        ChannelHandlerContext head = channel.pipeline().firstContext();
        if (head != null) {
            head.close();
        }
    }

    private void closed() {
        closing = true;
        cancelDeadline();
        writer.flush(); // Which releases its buffer.
        lane.remove(id);
        if (inlet != null) {
            event(new Event.Closed(id));
        }
    }

    private void setDeadline(Duration delay, Runnable action) {
        cancelDeadline();
        deadline = channel.eventLoop().schedule(action, delay.toNanos(), TimeUnit.NANOSECONDS);
    }

    private void cancelDeadline() {
        if (deadline != null) {
            deadline.cancel(false);
            deadline = null;
        }
    }

    @Override
    public void refused(Limit limit) {
        lane.metrics().refused(limit);
    }

    @Override
    public void rejected(Rejection reason) {
        lane.metrics().rejected(reason);
    }
}
