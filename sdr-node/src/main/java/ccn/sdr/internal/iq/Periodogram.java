package ccn.sdr.internal.iq;

import ccn.sdr.internal.spectrum.Slice;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The mean of Hann-windowed FFTs, scaled so that the bins add up to the mean power of the samples. */
final class Periodogram {
    private static final int FEWEST_BINS = 1024;
    private static final int MOST_BINS = 65_536;
    private static final int FEWEST_BINS_OF_A_SHORT_CAPTURE = 64;
    private static final int BINS_PER_CHANNEL = 16;
    private static final int FRAMES_OF_A_SHORT_CAPTURE = 16;
    /** Receivers leak an offset of a few percent of full scale. A larger one is a carrier, and stays. */
    private static final double LARGEST_OFFSET = 0.1;

    static {
        // Its pool would keep the JVM alive, and gains nothing at these sizes.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private final int size;
    private final DoubleFFT_1D transform;
    private final double[] window;
    private final double[] frame;
    private final double[] sums;

    Periodogram(int size) {
        this.size = size;
        transform = new DoubleFFT_1D(size);
        window = new double[size];
        // The mean square of a Hann window is 3/8.
        double gain = 1 / (size * Math.sqrt(3.0 / 8));
        Arrays.setAll(window, index -> gain * (0.5 - 0.5 * Math.cos(2 * Math.PI * index / size)));
        frame = new double[2 * size];
        sums = new double[size];
    }

    /** A size that resolves the narrowest channel, as far as the number of samples allows. */
    static int sizeFor(double rateHz, double channelHz, long samples) {
        int size = FEWEST_BINS;
        while (size < MOST_BINS && rateHz / size > channelHz / BINS_PER_CHANNEL) {
            size *= 2;
        }
        while (size > FEWEST_BINS_OF_A_SHORT_CAPTURE && samples / size < FRAMES_OF_A_SHORT_CAPTURE) {
            size /= 2;
        }
        return size;
    }

    int size() {
        return size;
    }

    /** The spectrum of whole frames of I and Q pairs, or null if a sample is not a finite number. */
    @Nullable
    Slice of(double[] pairs, int frames, Capture capture) {
        double offsetI = 0;
        double offsetQ = 0;
        for (int at = 0; at < 2 * frames * size; at += 2) {
            offsetI += pairs[at];
            offsetQ += pairs[at + 1];
        }
        double offset = Math.hypot(offsetI, offsetQ) / (frames * size);
        if (!Double.isFinite(offset)) {
            return null;
        }
        double scale = offset <= LARGEST_OFFSET ? 1.0 / (frames * size) : 0;
        Arrays.fill(sums, 0);
        for (int index = 0; index < frames; index++) {
            addFrame(pairs, 2 * index * size, offsetI * scale, offsetQ * scale);
        }
        return slice(frames, capture);
    }

    private void addFrame(double[] pairs, int from, double offsetI, double offsetQ) {
        for (int index = 0; index < size; index++) {
            frame[2 * index] = (pairs[from + 2 * index] - offsetI) * window[index];
            frame[2 * index + 1] = (pairs[from + 2 * index + 1] - offsetQ) * window[index];
        }
        transform.complexForward(frame);
        for (int bin = 0; bin < size; bin++) {
            sums[bin] += frame[2 * bin] * frame[2 * bin] + frame[2 * bin + 1] * frame[2 * bin + 1];
        }
    }

    private Slice slice(int frames, Capture capture) {
        // The FFT puts negative frequencies last. Real samples have only the positive half, mirrored.
        int firstBin = capture.format().complex() ? -size / 2 : 0;
        // The bin at half the rate belongs to both ends, and with it the slice covers the whole span.
        double[] powers = new double[size / 2 - firstBin + 1];
        for (int index = 0; index < powers.length; index++) {
            double power = sums[(firstBin + index) & (size - 1)] / frames;
            // Perfect silence comes from a dead receiver, never from the air.
            powers[index] = power > 0 && power < Double.POSITIVE_INFINITY ? power : Double.NaN;
        }
        double stepHz = capture.rateHz() / size;
        return new Slice(capture.centreHz() + (firstBin - 0.5) * stepHz, stepHz, powers, new BitSet());
    }
}
