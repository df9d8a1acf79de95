package ccn.proto.internal;

import ccn.v1.CoordinatorMessage;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Parses a coordinator's frames, and remembers the last welcome. That carries the whole band plan, and is the same to
 * the byte on every connection, so a process with thousands of clients parses it once. Thread-safe.
 */
final class WelcomeCache implements FrameDecoder.Reader {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Parsed(byte[] body, CoordinatorMessage message) {}

    private volatile @Nullable Parsed last;

    @Override
    public CoordinatorMessage read(byte[] body, int bytes) throws InvalidProtocolBufferException {
        Parsed known = last;
        if (known != null && Arrays.equals(known.body, 0, known.body.length, body, 0, bytes)) {
            return known.message;
        }
        CoordinatorMessage message = CoordinatorMessage.parser().parseFrom(body, 0, bytes);
        if (message.hasWelcome()) {
            last = new Parsed(Arrays.copyOf(body, bytes), message);
        }
        return message;
    }
}
