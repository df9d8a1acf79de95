package ccn.solver.internal.auto;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The search's random numbers, cut to what an inner loop needs: no division and no logarithm. */
final class Dice {
    private static final int TABLE_BITS = 10;
    static final int TABLE_SIZE = 1 << TABLE_BITS;
    private static final double[] EXPONENTIAL = new double[TABLE_SIZE];
    private static final double[] GUMBEL = new double[TABLE_SIZE];

    static {
        Arrays.setAll(EXPONENTIAL, k -> -StrictMath.log((k + 0.5) / EXPONENTIAL.length));
        Arrays.setAll(GUMBEL, k -> -StrictMath.log(EXPONENTIAL[(int) (scatter(k) * TABLE_SIZE)]));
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

    static double gumbel(int place) {
        return GUMBEL[place & (TABLE_SIZE - 1)];
    }

    /** A number from 0 to 1 that looks random, and depends only on the key. */
    static double scatter(long key) {
        long mixed = (key + 1) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
        return (mixed >>> 11) * 0x1p-53;
    }
}
