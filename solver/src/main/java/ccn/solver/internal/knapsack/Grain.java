package ccn.solver.internal.knapsack;

/**
 * The least by which two answers can differ.
 *
 * @param size what every value is a multiple of, or zero if they are not all whole numbers
 */
public record Grain(double size) {
    public static final Grain NONE = new Grain(0);

    /** Answers closer than this share count as equal. It is just above the slack of the interference limits. */
    private static final double TIE = 5e-13;
    /** Far more than the share by which rounding can move a bound. */
    private static final double DOUBT = 1e-11;

    private static final double LARGEST_WHOLE = 0x1p53;

    /** The grain once this value is among the others. */
    public Grain with(double value) {
        if (size == 0 || value != Math.rint(value) || value > LARGEST_WHOLE) {
            return NONE;
        }
        return size == 1 ? this : new Grain((double) gcd((long) size, (long) value));
    }

    /** The grain of one positive value. */
    public static Grain of(double value) {
        return new Grain(value).with(value);
    }

    /** Where a bound is at most this, there is no better answer than {@code best}. */
    public double cutoff(double best) {
        return best + Math.max(size - DOUBT * (best + size), TIE * best);
    }

    /** The most that an answer within this bound can be worth. */
    public double roundDown(double bound) {
        return size == 0 ? bound : Math.min(bound, size * Math.floor(bound * (1 + DOUBT / 2) / size));
    }

    static long gcd(long first, long second) {
        return second == 0 ? first : gcd(second, first % second);
    }
}
