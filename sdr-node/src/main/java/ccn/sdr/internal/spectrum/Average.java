package ccn.sdr.internal.spectrum;

import ccn.input.internal.InputException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/** The mean power of each bin over any number of looks, in memory that depends only on the number of bins. */
public final class Average {
    private final Map<Slice.Grid, Sums> byGrid = new LinkedHashMap<>();
    private long bins;
    private long frames;
    private double seconds;
    private double clippedFrames;

    public void add(Spectrum look) {
        Spectrum.Exposure exposure = look.exposure();
        for (Slice slice : look.slices()) {
            byGrid.computeIfAbsent(slice.grid(), this::admit).add(slice, exposure.frames());
        }
        frames += exposure.frames();
        seconds += exposure.seconds();
        clippedFrames += exposure.clippedShare() * exposure.frames();
    }

    public boolean isEmpty() {
        return frames == 0;
    }

    public double seconds() {
        return seconds;
    }

    public Spectrum mean() {
        return new Spectrum(
                byGrid.values().stream().map(Sums::mean).toList(),
                new Spectrum.Exposure(frames, seconds, clippedFrames / Math.max(1, frames)));
    }

    private Sums admit(Slice.Grid grid) {
        bins += grid.bins();
        if (bins > Spectrum.MAX_BINS || byGrid.size() == Spectrum.MAX_SLICES) {
            throw new InputException("the input has more than the limit of " + Spectrum.MAX_BINS
                    + " different bins, or of " + Spectrum.MAX_SLICES + " different tunings");
        }
        return new Sums(grid);
    }

    private static final class Sums {
        private final Slice.Grid grid;
        private final double[] powers;
        private final long[] frames;
        private final BitSet overflows = new BitSet();

        Sums(Slice.Grid grid) {
            this.grid = grid;
            powers = new double[grid.bins()];
            frames = new long[grid.bins()];
        }

        void add(Slice slice, long sliceFrames) {
            for (int bin = 0; bin < powers.length; bin++) {
                if (!Double.isNaN(slice.power(bin))) {
                    powers[bin] += slice.power(bin) * sliceFrames;
                    frames[bin] += sliceFrames;
                }
                if (slice.overflowed(bin)) {
                    overflows.set(bin);
                }
            }
        }

        Slice mean() {
            double[] means = new double[powers.length];
            for (int bin = 0; bin < means.length; bin++) {
                means[bin] = frames[bin] == 0 ? Double.NaN : powers[bin] / frames[bin];
            }
            return new Slice(grid.lowHz(), grid.stepHz(), means, (BitSet) overflows.clone());
        }
    }
}
