package ccn.sdr.internal.iq;

import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a sample is stored: one of SigMF's datatypes. Integers are scaled so that their rails are at -1 and 1. */
public record SampleFormat(boolean complex, Encoding encoding, ByteOrder order) {
    public static final SampleFormat CU8 = new SampleFormat(true, Encoding.U8, ByteOrder.LITTLE_ENDIAN);

    private static final Pattern DATATYPE = Pattern.compile("([cr])(f32|f64|[iu](?:8|16|32))(?:_(le|be))?");
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "cs8", "ci8",
            "sc8", "ci8",
            "cs16", "ci16",
            "sc16", "ci16",
            "cs32", "ci32",
            "fc32", "cf32",
            "cfile", "cf32");

    /** The type of one value: I or Q. */
    public enum Encoding {
        U8(1),
        I8(1),
        U16(2),
        I16(2),
        U32(4),
        I32(4),
        F32(4),
        F64(8);

        private final int bytes;

        Encoding(int bytes) {
            this.bytes = bytes;
        }
    }

    /** A SigMF datatype or a usual file extension. Without a byte order it is little-endian. */
    public static Optional<SampleFormat> named(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        Matcher parts = DATATYPE.matcher(OTHER_NAMES.getOrDefault(lower, lower));
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(new SampleFormat(
                parts.group(1).equals("c"),
                Encoding.valueOf(parts.group(2).toUpperCase(Locale.ROOT)),
                "be".equals(parts.group(3)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));
    }

    static SampleFormat parse(String name) {
        return named(name)
                .orElseThrow(() -> new InputException(
                        "expected a datatype such as cu8, ci16_le or cf32_le, not " + SafeText.quote(name)));
    }

    int bytesPerSample() {
        return (complex ? 2 : 1) * encoding.bytes;
    }

    /**
     * Decodes samples into pairs of I and Q.
     *
     * @param stride the bytes from one sample to the next
     * @return how many of the samples touch a rail
     */
    int decode(byte[] raw, int offset, int stride, int samples, double[] pairs) {
        if (complex && encoding.bytes == 1) {
            return decodeBytes(raw, offset, stride, samples, pairs);
        }
        ByteBuffer buffer = ByteBuffer.wrap(raw).order(order);
        double rail = rail();
        int clipped = 0;
        for (int sample = 0, at = offset; sample < samples; sample++, at += stride) {
            double inPhase = value(buffer, at);
            double quadrature = complex ? value(buffer, at + encoding.bytes) : 0;
            pairs[2 * sample] = inPhase;
            pairs[2 * sample + 1] = quadrature;
            clipped += Math.abs(inPhase) >= rail || Math.abs(quadrature) >= rail ? 1 : 0;
        }
        return clipped;
    }

    /** The fastest receivers send 8 bits, and a table is much faster than the general way. */
    private int decodeBytes(byte[] raw, int offset, int stride, int samples, double[] pairs) {
        double[] values = new double[1 << Byte.SIZE];
        int[] atRail = new int[values.length];
        for (int code = 0; code < values.length; code++) {
            values[code] = value(ByteBuffer.wrap(new byte[] {(byte) code}), 0);
            atRail[code] = Math.abs(values[code]) >= rail() ? 1 : 0;
        }
        int clipped = 0;
        for (int sample = 0, at = offset; sample < samples; sample++, at += stride) {
            int inPhase = Byte.toUnsignedInt(raw[at]);
            int quadrature = Byte.toUnsignedInt(raw[at + 1]);
            pairs[2 * sample] = values[inPhase];
            pairs[2 * sample + 1] = values[quadrature];
            clipped += atRail[inPhase] | atRail[quadrature];
        }
        return clipped;
    }

    private double rail() {
        // Floats have no rails: nothing says that they stay within 1.
        boolean floating = encoding == Encoding.F32 || encoding == Encoding.F64;
        return floating ? Double.NaN : 1 - Math.scalb(1.0, 1 - Byte.SIZE * encoding.bytes);
    }

    private double value(ByteBuffer buffer, int at) {
        return switch (encoding) {
            case U8 -> (Byte.toUnsignedInt(buffer.get(at)) - 127.5) * 0x1p-7;
            case I8 -> buffer.get(at) * 0x1p-7;
            case U16 -> (Short.toUnsignedInt(buffer.getShort(at)) - 32_767.5) * 0x1p-15;
            case I16 -> buffer.getShort(at) * 0x1p-15;
            case U32 -> (Integer.toUnsignedLong(buffer.getInt(at)) - 2_147_483_647.5) * 0x1p-31;
            case I32 -> buffer.getInt(at) * 0x1p-31;
            case F32 -> buffer.getFloat(at);
            case F64 -> buffer.getDouble(at);
        };
    }
}
