package ccn.sdr.internal.spectrum;

import java.util.Arrays;
import java.util.BitSet;

/** Equal, adjacent bins from one tuning of a receiver: a row of a sweep, or an FFT. Never changed once made. */
public final class Slice {
    private final Grid grid;
    private final double[] powers;
    private final BitSet overflows;

    /** Where a slice's bins lie. Slices on one grid can be averaged. */
    public record Grid(double lowHz, double stepHz, int bins) {
        public double highHz() {
            return lowHz + bins * stepHz;
        }

        public double centreHz(int bin) {
            return lowHz + (bin + 0.5) * stepHz;
        }
    }

    /**
     * Takes ownership of its arguments.
     *
     * @param powers linear and on any scale; NaN where nothing was measured
     * @param overflows the bins where a carrier was too strong to be measured
     */
    public Slice(double lowHz, double stepHz, double[] powers, BitSet overflows) {
        this.grid = new Grid(lowHz, stepHz, powers.length);
        this.powers = powers;
        this.overflows = overflows;
    }

    public Grid grid() {
        return grid;
    }

    public double power(int bin) {
        return powers[bin];
    }

    public boolean overflowed(int bin) {
        return overflows.get(bin);
    }

    /** This without so many bins at each end. */
    public Slice cropped(int bins) {
        int end = powers.length - bins;
        return new Slice(
                grid.lowHz + bins * grid.stepHz,
                grid.stepHz,
                Arrays.copyOfRange(powers, bins, end),
                overflows.get(bins, end));
    }

    /** This with every bin marked as too strong to be measured. */
    public Slice allOverflowed() {
        BitSet all = new BitSet();
        all.set(0, powers.length);
        return new Slice(grid.lowHz, grid.stepHz, powers, all);
    }
}
