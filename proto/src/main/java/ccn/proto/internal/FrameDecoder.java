package ccn.proto.internal;

import ccn.v1.CoordinatorMessage;
import ccn.v1.RadioMessage;
import com.google.protobuf.InvalidProtocolBufferException;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.util.List;

/**
 * Turns a stream of varint-delimited frames into messages.
 *
 * <p>An oversized frame is known by its length alone, before any of it is buffered. That, or an undecodable frame,
 * reaches {@code exceptionCaught} as one {@link FrameException}, after every good message before it. All later bytes
 * are dropped. The channel is left open so that its handler can say why before it closes.
 */
public final class FrameDecoder extends ByteToMessageDecoder {
    public static final int DEFAULT_LIMIT_TO_COORDINATOR_BYTES = 64 * 1024;
    public static final int LIMIT_TO_RADIO_BYTES = 1024 * 1024;

    private static final int MAX_VARINT_BYTES = 5;

    private static final Reader FROM_COORDINATOR = new WelcomeCache();

    /** Parses the start of an array. */
    interface Reader {
        Object read(byte[] body, int bytes) throws InvalidProtocolBufferException;
    }

    private final Reader reader;
    private final int limitBytes;
    private boolean ended;

    private FrameDecoder(Reader reader, int limitBytes) {
        this.reader = reader;
        this.limitBytes = limitBytes;
    }

    /** For a coordinator: yields {@link RadioMessage}s. */
    public static FrameDecoder ofRadioMessages(int limitBytes) {
        return new FrameDecoder((body, bytes) -> RadioMessage.parser().parseFrom(body, 0, bytes), limitBytes);
    }

    /** For a client: yields {@link CoordinatorMessage}s. */
    public static FrameDecoder ofCoordinatorMessages() {
        return new FrameDecoder(FROM_COORDINATOR, LIMIT_TO_RADIO_BYTES);
    }

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
        if (ended) {
            in.skipBytes(in.readableBytes());
            return;
        }
        try {
            decodeOne(in, out);
        } catch (FrameException broken) {
            ended = true;
            in.skipBytes(in.readableBytes());
            context.fireExceptionCaught(broken);
        }
    }

    /** One frame a call, so that each message is delivered before a later frame's fault. */
    private void decodeOne(ByteBuf in, List<Object> out) throws FrameException {
        long length = 0;
        int prefixBytes = 0;
        byte part;
        do {
            if (prefixBytes == MAX_VARINT_BYTES) {
                throw new FrameException("a frame's length is not a varint of at most 5 bytes", false);
            }
            if (prefixBytes == in.readableBytes()) {
                return;
            }
            part = in.getByte(in.readerIndex() + prefixBytes);
            length |= (long) (part & 0x7f) << (7 * prefixBytes++);
        } while (part < 0);
        if (length > limitBytes) {
            throw new FrameException("a frame of " + length + " bytes is above the limit of " + limitBytes, true);
        }
        int bodyBytes = (int) length;
        if (in.readableBytes() - prefixBytes < bodyBytes) {
            return;
        }
        byte[] body = Scratch.atLeast(bodyBytes);
        in.skipBytes(prefixBytes).readBytes(body, 0, bodyBytes);
        try {
            out.add(reader.read(body, bodyBytes));
        } catch (InvalidProtocolBufferException invalid) {
            throw new FrameException("a frame is not a protobuf message: " + invalid.getMessage(), false);
        }
    }
}
