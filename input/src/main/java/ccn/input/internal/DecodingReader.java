package ccn.input.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Decodes a stream by what its first bytes show, turns every line end into one line feed, and drops byte-order marks. */
final class DecodingReader extends Reader {
    private static final int BUFFER_SIZE = 1 << 16;
    private static final int SIGNATURE_BYTES = 4;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final InputStream source;
    private final String name;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
    private @Nullable CharsetDecoder decoder;
    private boolean ended;
    private boolean afterReturn;
    private long line = 1;
    private long column = 1;

    DecodingReader(InputStream source, String name) {
        this.source = source;
        this.name = name;
    }

    @Override
    public int read(char[] target, int offset, int length) {
        int count = 0;
        while (count == 0 && length > 0) {
            if (!chars.hasRemaining() && !decodeMore()) {
                return -1;
            }
            while (count < length && chars.hasRemaining()) {
                char next = chars.get();
                // A mark may start any line of files that were joined together.
                boolean skip = (next == '\n' && afterReturn) || (next == BYTE_ORDER_MARK && column == 1);
                afterReturn = next == '\r';
                if (!skip) {
                    target[offset + count++] = advance(afterReturn ? '\n' : next);
                }
            }
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private char advance(char next) {
        if (next == '\n') {
            line++;
            column = 0;
        }
        column++;
        return next;
    }

    /** Fills {@link #chars}. What precedes a bad byte is delivered first, so that the error has its exact place. */
    private boolean decodeMore() {
        CharsetDecoder active = decoder != null ? decoder : detect().newDecoder();
        decoder = active;
        while (true) {
            chars.clear();
            CoderResult result = active.decode(bytes, chars, ended);
            chars.flip();
            if (chars.hasRemaining()) {
                return true;
            }
            if (result.isError()) {
                throw new InputException(String.format(
                        Locale.ROOT,
                        "%s:%d:%d: byte 0x%02X is not %s text; save the file as UTF-8",
                        name,
                        line,
                        column,
                        bytes.get(bytes.position()),
                        active.charset()));
            }
            if (ended) {
                return false;
            }
            readMore();
        }
    }

    private void readMore() {
        try {
            bytes.compact();
            int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            bytes.position(bytes.position() + Math.max(0, count)).flip();
        } catch (IOException e) {
            throw new InputException(name + ": " + TextFiles.cause(e), e);
        }
    }

    /** Without a mark, the zero bytes of the first character tell: every format that we read starts with ASCII. */
    private Charset detect() {
        while (bytes.remaining() < SIGNATURE_BYTES && !ended) {
            readMore();
        }
        int signature = 0;
        for (int i = 0; i < SIGNATURE_BYTES; i++) {
            signature = (signature << 8) | (i < bytes.limit() ? bytes.get(i) & 0xFF : ' ');
        }
        int firstUnit = signature >>> 16;
        if (signature >>> 8 == 0x1F8B08 || signature == 0x504B0304) {
            throw new InputException(name + ": is compressed, not text; unpack it first");
        }
        if (firstUnit == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((signature & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (firstUnit == BYTE_ORDER_MARK || firstUnit >>> 8 == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return firstUnit == 0xFFFE || (firstUnit & 0xFF) == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
