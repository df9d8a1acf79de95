package ccn.solver.internal.exact;

import ccn.solver.internal.greedy.Ranking;
import java.util.Arrays;

/**
 * A stack of fillings. A filling is a set of requests that fits one band, as bits, with its loss: how much less than
 * the band's best set it earns under the charges.
 */
final class Fillings {
    /** Longs in one set. */
    final int words;

    long[] bits = new long[0];
    double[] loss = new double[0];
    int count;

    Fillings(int requests) {
        words = (requests + Long.SIZE - 1) / Long.SIZE;
    }

    void push(int[] requests, int size, double newLoss) {
        reserve(1);
        int start = count * words;
        Arrays.fill(bits, start, start + words, 0);
        for (int place = 0; place < size; place++) {
            bits[start + requests[place] / Long.SIZE] |= 1L << requests[place];
        }
        loss[count++] = newLoss;
    }

    /** Orders the fillings from {@code from} to the top by rising loss. */
    void sortTop(int from) {
        long[] oldBits = Arrays.copyOfRange(bits, from * words, count * words);
        double[] gain = new double[count - from];
        Arrays.setAll(gain, k -> -loss[from + k]);
        int[] order = Ranking.descending(gain);
        for (int place = 0; place < order.length; place++) {
            loss[from + place] = -gain[order[place]];
            for (int w = 0; w < words; w++) {
                bits[(from + place) * words + w] = oldBits[order[place] * words + w];
            }
        }
    }

    /**
     * Pushes again those of a sorted range that lose less than {@code mostLoss} and avoid the taken requests. Returns how
     * many it looked at.
     */
    int pushCompatible(int from, int to, double mostLoss, long[] taken) {
        reserve(to - from);
        long firstTaken = taken[0];
        int k = from;
        for (; k < to && loss[k] < mostLoss; k++) {
            if ((bits[k * words] & firstTaken) == 0) {
                long clash = 0;
                for (int w = 0; w < words; w++) {
                    bits[count * words + w] = bits[k * words + w];
                    clash |= bits[k * words + w] & taken[w];
                }
                loss[count] = loss[k];
                count += clash == 0 ? 1 : 0;
            }
        }
        return k - from;
    }

    /** One word of the requests that any filling of a range holds. */
    long union(int word, int from, int to) {
        long union = 0;
        for (int k = from; k < to; k++) {
            union |= bits[k * words + word];
        }
        return union;
    }

    /** Drops from a range the fillings that lack one of these bits of a word, and returns its new end. */
    int keepHolding(int word, long needed, int from, int to) {
        int end = from;
        for (int k = from; k < to; k++) {
            if ((bits[k * words + word] & needed) == needed) {
                for (int w = 0; w < words; w++) {
                    bits[end * words + w] = bits[k * words + w];
                }
                loss[end++] = loss[k];
            }
        }
        return end;
    }

    boolean holds(int filling, int request) {
        return (bits[filling * words + request / Long.SIZE] & (1L << request)) != 0;
    }

    private void reserve(int more) {
        if (count + more > loss.length) {
            loss = Arrays.copyOf(loss, 2 * (count + more));
            bits = Arrays.copyOf(bits, loss.length * words);
        }
    }
}
