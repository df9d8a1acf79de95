package ccn.proto.internal;

import io.netty.util.concurrent.FastThreadLocal;

/** One array per thread for a frame in passing: protobuf is fastest on arrays, and sockets want direct buffers. */
final class Scratch {
    private static final int SIZE_BYTES = 8 * 1024;
    private static final FastThreadLocal<byte[]> ARRAYS = new FastThreadLocal<>() {
        @Override
        protected byte[] initialValue() {
            return new byte[SIZE_BYTES];
        }
    };

    private Scratch() {}

    /** Valid until this thread's next call. */
    static byte[] atLeast(int bytes) {
        return bytes <= SIZE_BYTES ? ARRAYS.get() : new byte[bytes];
    }
}
