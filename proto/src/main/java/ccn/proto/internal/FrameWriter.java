package ccn.proto.internal;

import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.MessageLite;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a channel's messages into few buffers, so that many cost one system call. It holds no memory between
 * flushes. Use it from one thread at a time, and follow every {@link #write} with a {@link #flush}, even when the
 * channel has closed: that is what releases the buffer.
 */
public final class FrameWriter {
    private static final int FIRST_BUFFER_BYTES = 256;
    private static final int FULL_BUFFER_BYTES = 32 * 1024;

    private final Channel channel;
    private @Nullable ByteBuf gathered;
    private boolean unflushed;

    public FrameWriter(Channel channel) {
        this.channel = channel;
    }

    /** Appends one frame to a buffer. */
    public static void encode(MessageLite message, ByteBuf out) {
        int bodyBytes = message.getSerializedSize();
        int frameBytes = CodedOutputStream.computeUInt32SizeNoTag(bodyBytes) + bodyBytes;
        byte[] frame = Scratch.atLeast(frameBytes);
        CodedOutputStream coded = CodedOutputStream.newInstance(frame, 0, frameBytes);
        try {
            coded.writeUInt32NoTag(bodyBytes);
            message.writeTo(coded);
        } catch (IOException impossible) {
            throw new UncheckedIOException("a message outgrew its own size", impossible);
        }
        out.writeBytes(frame, 0, frameBytes);
    }

    /** Queues a message, and returns whether it is the first since a flush: the caller then owes one. */
    public boolean write(MessageLite message) {
        if (gathered == null) {
            gathered = channel.alloc().ioBuffer(FIRST_BUFFER_BYTES);
        }
        encode(message, gathered);
        if (gathered.readableBytes() >= FULL_BUFFER_BYTES) {
            // Handing it over now lets the channel's writability count it.
            handOver();
        }
        boolean first = !unflushed;
        unflushed = true;
        return first;
    }

    /** Sends what is queued, if anything. A failure reaches the pipeline's {@code exceptionCaught}. */
    public void flush() {
        if (unflushed) {
            unflushed = false;
            handOver();
            channel.flush();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The void promise reports to the pipeline.
    private void handOver() {
        ByteBuf full = gathered;
        gathered = null;
        if (full == null) {
            return;
        }
        if (channel.isOpen()) {
            channel.write(full, channel.voidPromise());
        } else {
            full.release();
        }
    }
}
