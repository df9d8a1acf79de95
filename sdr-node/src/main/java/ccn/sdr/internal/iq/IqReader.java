package ccn.sdr.internal.iq;

import ccn.sdr.internal.spectrum.Average;
import ccn.sdr.internal.spectrum.Looks;
import ccn.sdr.internal.spectrum.Slice;
import ccn.sdr.internal.spectrum.Spectrum;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a stream of samples into one look per block. It never seeks, so the stream may be a pipe or a socket. */
public final class IqReader implements Looks {
    private static final int BLOCK_SAMPLES = 32_768;
    private static final int FEWEST_FRAMES_PER_BLOCK = 4;

    private final InputStream bytes;
    private final Iterator<Capture> captures;
    private final double channelHz;
    private final Consumer<String> warnings;

    private @Nullable Blocks current;
    private byte[] raw = new byte[BLOCK_SAMPLES];
    private double[] pairs = new double[0];
    private boolean warnedOfNonNumbers;

    /**
     * Reads the captures one after the other, asking for each only once the one before is used up.
     *
     * @param channelHz the narrowest channel that the spectra must resolve
     */
    public IqReader(InputStream bytes, Iterator<Capture> captures, double channelHz, Consumer<String> warnings) {
        this.bytes = bytes;
        this.captures = captures;
        this.channelHz = channelHz;
        this.warnings = warnings;
    }

    @Override
    public @Nullable Spectrum next() throws IOException {
        while (true) {
            if (current == null || current.samplesLeft == 0) {
                if (!captures.hasNext()) {
                    return null;
                }
                current = start(captures.next());
            }
            int samples = current.read();
            if (samples < 0) {
                return null;
            }
            Spectrum look = current.look(samples);
            if (look != null) {
                return look;
            }
        }
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private Blocks start(Capture capture) throws IOException {
        for (long left = capture.skipBytes(); left > 0; ) {
            int count = bytes.read(raw, 0, (int) Math.min(left, raw.length));
            left = count < 0 ? 0 : left - count;
        }
        int size = Periodogram.sizeFor(capture.rateHz(), channelHz, capture.samples());
        boolean sameSize = current != null && current.periodogram.size() == size;
        return new Blocks(capture, current != null && sameSize ? current.periodogram : new Periodogram(size));
    }

    /** The blocks of one capture. */
    private final class Blocks {
        private final Capture capture;
        private final Periodogram periodogram;
        private final int blockSamples;
        private long samplesLeft;

        Blocks(Capture capture, Periodogram periodogram) {
            this.capture = capture;
            this.periodogram = periodogram;
            samplesLeft = capture.samples();
            blockSamples = Math.max(BLOCK_SAMPLES, FEWEST_FRAMES_PER_BLOCK * periodogram.size());
            if (raw.length < blockSamples * capture.strideBytes() || pairs.length < 2 * blockSamples) {
                raw = new byte[blockSamples * capture.strideBytes()];
                pairs = new double[2 * blockSamples];
            }
        }

        /** The number of samples read, or -1 at the end of the stream. */
        int read() throws IOException {
            int wanted = (int) Math.min(samplesLeft, blockSamples);
            int samples = bytes.readNBytes(raw, 0, wanted * capture.strideBytes()) / capture.strideBytes();
            samplesLeft -= samples;
            return samples == 0 && wanted > 0 ? -1 : samples;
        }

        /** The mean over the antennas, so that a signal on any of them shows. Null if the block is of no use. */
        @Nullable
        Spectrum look(int samples) {
            int frames = samples / periodogram.size();
            if (frames == 0) {
                return null;
            }
            Average antennas = new Average();
            SampleFormat format = capture.format();
            for (int antenna = 0; antenna < capture.antennas(); antenna++) {
                int offset = antenna * format.bytesPerSample();
                int clipped = format.decode(raw, offset, capture.strideBytes(), samples, pairs);
                Slice slice = periodogram.of(pairs, frames, capture);
                if (slice == null) {
                    warnOfNonNumbers();
                    return null;
                }
                double seconds = samples / capture.rateHz() / capture.antennas();
                antennas.add(new Spectrum(
                        List.of(slice), new Spectrum.Exposure(frames, seconds, (double) clipped / samples)));
            }
            return antennas.mean();
        }

        private void warnOfNonNumbers() {
            if (!warnedOfNonNumbers) {
                warnedOfNonNumbers = true;
                warnings.accept("left out blocks with samples that are not finite numbers; is the format right?");
            }
        }
    }
}
