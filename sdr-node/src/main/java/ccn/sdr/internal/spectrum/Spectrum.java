package ccn.sdr.internal.spectrum;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** One look at the air (a sweep, or a block of samples), or the mean of many. Its slices may leave gaps, or overlap. */
public final class Spectrum {
    public static final int MAX_BINS = 1 << 22;
    public static final int MAX_SLICES = 1 << 17;

    private final List<Slice> slices;
    private final double widestHz;
    private final Exposure exposure;

    /**
     * How a spectrum was taken.
     *
     * @param frames the sweeps or FFTs that it is the mean of
     * @param seconds the time that they span, or 0 for sweeps, whose timestamps cannot be relied on
     * @param clippedShare the share of the samples that were at the converter's rails
     */
    public record Exposure(long frames, double seconds, double clippedShare) {
        public static final Exposure ONE_SWEEP = new Exposure(1, 0, 0);
        private static final double OVERLOAD_SHARE = 0.001;

        /** Whether enough samples clip for their distortion to bury a weak signal. */
        public boolean overloaded() {
            return clippedShare > OVERLOAD_SHARE;
        }
    }

    public Spectrum(Collection<Slice> slices, Exposure exposure) {
        this.slices = slices.stream()
                .sorted(Comparator.comparingDouble(slice -> slice.grid().lowHz()))
                .toList();
        this.widestHz = slices.stream()
                .mapToDouble(slice -> slice.grid().highHz() - slice.grid().lowHz())
                .max()
                .orElse(0);
        this.exposure = exposure;
    }

    /** In order of their lowest frequency. */
    public List<Slice> slices() {
        return slices;
    }

    /** A stretch of {@link #slices()} that holds every slice reaching into the range, and perhaps a few more. */
    public List<Slice> slicesNear(double lowHz, double highHz) {
        return slices.subList(firstFrom(lowHz - widestHz), firstFrom(highHz));
    }

    public Exposure exposure() {
        return exposure;
    }

    public static double toDb(double power) {
        return 10 * Math.log10(power);
    }

    public static double fromDb(double levelDb) {
        return Math.pow(10, levelDb / 10);
    }

    private int firstFrom(double frequencyHz) {
        int from = 0;
        int to = slices.size();
        while (from < to) {
            int middle = (from + to) >>> 1;
            if (slices.get(middle).grid().lowHz() < frequencyHz) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return from;
    }
}
