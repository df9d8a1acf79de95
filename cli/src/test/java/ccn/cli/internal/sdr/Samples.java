package ccn.cli.internal.sdr;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;

/** Makes IQ samples, as pairs of I and Q with the rails at -1 and 1. */
final class Samples {
    static final int COUNT = 40_000;
    static final double NOISE = 0.03;

    private Samples() {}

    /** Noise, and a tone at this fraction of the sample rate from the centre. */
    static double[] tone(double cyclesPerSample, double amplitude) {
        Random random = new Random(3);
        double[] pairs = new double[2 * COUNT];
        for (int sample = 0; sample < COUNT; sample++) {
            double phase = 2 * Math.PI * cyclesPerSample * sample;
            pairs[2 * sample] = amplitude * Math.cos(phase) + NOISE * random.nextGaussian();
            pairs[2 * sample + 1] = amplitude * Math.sin(phase) + NOISE * random.nextGaussian();
        }
        return pairs;
    }

    /** In a SigMF datatype. A real one keeps only I. */
    static byte[] encode(double[] pairs, String datatype) {
        char kind = datatype.charAt(1);
        int bits = Integer.parseInt(datatype.replaceAll("\\D", ""));
        int step = datatype.startsWith("c") ? 1 : 2;
        ByteBuffer bytes = ByteBuffer.allocate(pairs.length / step * bits / 8)
                .order(datatype.endsWith("_be") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        double half = Math.scalb(1.0, bits - 1);
        for (int index = 0; index < pairs.length; index += step) {
            double scaled = Math.max(-half, Math.min(half - 1, Math.floor(pairs[index] * half)));
            long whole = (long) (scaled + (kind == 'u' ? half : 0));
            switch (kind == 'f' ? -bits : bits) {
                case -64 -> bytes.putDouble(pairs[index]);
                case -32 -> bytes.putFloat((float) pairs[index]);
                case 32 -> bytes.putInt((int) whole);
                case 16 -> bytes.putShort((short) whole);
                default -> bytes.put((byte) whole);
            }
        }
        return bytes.array();
    }
}
