package ccn.solver.internal.auto;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The search's random numbers, cut to what an inner loop needs: no division and no logarithm. */
final class Dice {
    /** Above every {@link #gumbel} number. */
    static final double MOST_GUMBEL = 8;

    private static final int TABLE_BITS = 10;
    private static final double[] EXPONENTIAL = new double[1 << TABLE_BITS];
    private static final double[] GUMBEL = new double[1 << TABLE_BITS];

    static {
        Arrays.setAll(EXPONENTIAL, k -> -StrictMath.log((k + 0.5) / EXPONENTIAL.length));
        Dice dice = new Dice(0);
        Arrays.setAll(GUMBEL, k -> -StrictMath.log(dice.exponential()));
    }

    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    /** From 0 up to the limit. */
    int below(int limit) {
        return (int) (((random.nextLong() >>> Integer.SIZE) * limit) >>> Integer.SIZE);
    }

    /** Exponentially distributed, with a mean of 1. */
    double exponential() {
        return EXPONENTIAL[(int) (random.nextLong() >>> (Long.SIZE - TABLE_BITS))];
    }

    /** Where a request's own run of {@link #gumbel} numbers starts. */
    static int noiseFor(int request) {
        return (request * 0x9E3779B9) >>> (Integer.SIZE - TABLE_BITS);
    }

    /** A fixed, endless sequence of numbers with the standard Gumbel distribution. */
    static double gumbel(int place) {
        return GUMBEL[place & (GUMBEL.length - 1)];
    }
}
