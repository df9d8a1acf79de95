package ccn.coordinator.internal.net;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.channel.socket.ChannelInputShutdownReadComplete;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Lets bytes through to the decoder a little at a time, for as long as their connection may be read. The rest waits
 * here undecoded, and the socket is not read meanwhile, so TCP slows the sender and nothing piles up.
 */
final class Valve extends ChannelInboundHandlerAdapter {
    private static final int SLICE_BYTES = 256;

    private final Connection connection;
    private final ArrayDeque<ByteBuf> held = new ArrayDeque<>(1);
    private @Nullable ChannelHandlerContext context;
    private int heldBytes;
    private int unframedBytes;
    private boolean flowing;
    private boolean inputEnded;

    Valve(Connection connection) {
        this.connection = connection;
    }

    @Override
    public void handlerAdded(ChannelHandlerContext added) {
        context = added;
    }

    @Override
    public void handlerRemoved(ChannelHandlerContext removed) {
        context = null;
        held.forEach(ByteBuf::release);
        held.clear();
        heldBytes = 0;
    }

    @Override
    public void channelRead(ChannelHandlerContext ignored, Object message) {
        ByteBuf bytes = (ByteBuf) message;
        int count = bytes.readableBytes();
        held.add(bytes);
        heldBytes += count;
        flow();
        connection.buffered(count);
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext ignored) {
        // Not passed on: a decoder with half a frame would answer by reading the socket, shut valve or not.
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext from, Object event) {
        if (event instanceof ChannelInputShutdownEvent) {
            // The last words of a client that has closed, such as its radios' leaves, still count.
            inputEnded = true;
            flow();
        } else if (!(event instanceof ChannelInputShutdownReadComplete)) {
            from.fireUserEventTriggered(event);
        }
    }

    /** Call it whenever the connection may have become readable again. */
    void flow() {
        ChannelHandlerContext next = context;
        if (flowing || next == null) {
            return;
        }
        flowing = true;
        while (!held.isEmpty() && connection.mayRead()) {
            ByteBuf slice = held.element().readableBytes() > SLICE_BYTES
                    ? held.element().readRetainedSlice(SLICE_BYTES)
                    : held.remove();
            heldBytes -= slice.readableBytes();
            unframedBytes += slice.readableBytes();
            next.fireChannelRead(slice);
        }
        flowing = false;
        if (inputEnded && held.isEmpty()) {
            connection.inputEnded();
        } else if (next.channel().config().isAutoRead() != held.isEmpty()) {
            next.channel().config().setAutoRead(held.isEmpty());
        }
    }

    boolean isWaiting() {
        return inputEnded || !held.isEmpty();
    }

    /** A frame has been decoded. Returns its size, give or take a slice, which the next frame makes up for. */
    int framed() {
        int bytes = unframedBytes;
        unframedBytes = 0;
        return bytes;
    }

    /** What the decoder holds of the next frame. */
    int unframedBytes() {
        return unframedBytes;
    }

    /** What waits here, and in the decoder. */
    int bufferedBytes() {
        return heldBytes + unframedBytes;
    }
}
