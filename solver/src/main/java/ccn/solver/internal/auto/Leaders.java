package ccn.solver.internal.auto;

import java.util.Arrays;

/**
 * The few bands that lag least behind, in order. A band's number replaces the last bits of its lag, so that one chain
 * of integer minima keeps the order. That is faster than comparisons which the processor cannot predict.
 */
final class Leaders {
    private final int[] entries;
    private final int bandMask;

    Leaders(int bands, int kept) {
        entries = new int[kept];
        bandMask = 2 * Integer.highestOneBit(Math.max(1, bands - 1)) - 1;
    }

    void clear() {
        Arrays.fill(entries, Integer.MAX_VALUE);
    }

    /** The lag is zero or more, where the order of floats is that of their bits. */
    void offer(int band, float lag) {
        int entry = (Float.floatToRawIntBits(lag) & Integer.MAX_VALUE & ~bandMask) | band;
        if (entry > entries[entries.length - 1]) {
            return;
        }
        for (int place = 0; place < entries.length; place++) {
            int held = entries[place];
            entries[place] = Math.min(held, entry);
            entry = Math.max(held, entry);
        }
    }

    int at(int place) {
        return entries[place] & bandMask;
    }
}
