package ccn.solver.internal.greedy;

import java.util.Arrays;

/** Sorts places by their keys without boxing. Equal keys keep their order. */
public final class Ranking {
    private static final int INSERTION_UP_TO = 96;
    private static final int DIGIT_BITS = 8;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private Ranking() {}

    /** The places of the keys, from the greatest key to the least. */
    public static int[] descending(double[] keys) {
        int[] order = new int[keys.length];
        descending(keys, keys.length, order);
        return order;
    }

    /** The same for the first {@code count} keys, into {@code order}. A short list allocates nothing. */
    public static void descending(double[] keys, int count, int[] order) {
        if (count > INSERTION_UP_TO) {
            byRadix(keys, count, order);
            return;
        }
        for (int k = 0; k < count; k++) {
            int place = k;
            for (; place > 0 && keys[order[place - 1]] < keys[k]; place--) {
                order[place] = order[place - 1];
            }
            order[place] = k;
        }
    }

    private static void byRadix(double[] keys, int count, int[] order) {
        long[] codes = new long[count];
        int[] from = new int[count];
        int[] to = new int[count];
        long varying = 0;
        for (int k = 0; k < count; k++) {
            // Read as unsigned, these codes rise as the keys fall. Adding zero makes -0.0 equal to 0.0.
            long bits = Double.doubleToLongBits(keys[k] + 0.0);
            codes[k] = bits < 0 ? bits : bits ^ Long.MAX_VALUE;
            varying |= codes[k] ^ codes[0];
            from[k] = k;
        }
        int[] next = new int[DIGITS + 1];
        for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
            if (digit(varying, shift) == 0) {
                continue;
            }
            Arrays.fill(next, 0);
            for (long code : codes) {
                next[digit(code, shift) + 1]++;
            }
            for (int digit = 1; digit < DIGITS; digit++) {
                next[digit] += next[digit - 1];
            }
            for (int place : from) {
                to[next[digit(codes[place], shift)]++] = place;
            }
            int[] sorted = to;
            to = from;
            from = sorted;
        }
        System.arraycopy(from, 0, order, 0, count);
    }

    private static int digit(long code, int shift) {
        return (int) (code >>> shift) & (DIGITS - 1);
    }
}
