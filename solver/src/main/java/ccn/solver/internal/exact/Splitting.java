package ccn.solver.internal.exact;

import ccn.solver.internal.Problem;
import ccn.solver.internal.greedy.Ranking;
import ccn.solver.internal.knapsack.Effort;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Tries to share out some requests among the bands with none left over. It fills each band as fully as it can, narrow
 * bands and wide requests first. Then it keeps refilling two bands from their own requests and the leftovers, which
 * gathers the scraps of free width in one place.
 */
final class Splitting {
    private static final int IDLE_REFILLS_PER_REQUEST = 10;

    private final int[] requests;
    private final int[] capacity;
    private final Filler filler;
    private final Effort effort;
    private final SplittableRandom random = new SplittableRandom(1);
    private final int[] bandOf;
    private final int[] filled;
    private final int[] pool;
    private final int[] poolBand;
    private final boolean[] taken;
    private int pooled;
    private int unplaced;
    private long widthLeftOver;

    /** The widths are those of every request of the problem, of which only the {@code chosen} take part. */
    Splitting(int[] chosen, int[] width, int[] capacity, Filler filler, Effort effort) {
        this.capacity = capacity;
        this.filler = filler;
        this.effort = effort;
        double[] widths = Arrays.stream(chosen).mapToDouble(i -> width[i]).toArray();
        requests = Arrays.stream(Ranking.descending(widths)).map(k -> chosen[k]).toArray();
        bandOf = new int[width.length];
        filled = new int[capacity.length];
        pool = new int[chosen.length];
        poolBand = new int[chosen.length];
        taken = new boolean[chosen.length];
        Arrays.fill(bandOf, Problem.NONE);
    }

    /** A feasible answer that places this much width, or less if the effort or the luck ran out. */
    int[] split(long wantedWidth) {
        widthLeftOver = wantedWidth;
        for (int band :
                Ranking.descending(Arrays.stream(capacity).mapToDouble(c -> -c).toArray())) {
            if (effort.charge(requests.length)) {
                gather(band, band);
                filled[band] = fill(band);
                widthLeftOver -= filled[band];
                commit();
            }
        }
        long patience = (long) IDLE_REFILLS_PER_REQUEST * requests.length;
        for (long idle = 0; widthLeftOver > 0 && idle < patience && effort.charge(requests.length / 2); idle++) {
            int loose = random.nextInt(capacity.length);
            for (int tries = 0; tries < capacity.length && filled[loose] == capacity[loose]; tries++) {
                loose = random.nextInt(capacity.length);
            }
            int other = (loose + 1 + random.nextInt(capacity.length - 1)) % capacity.length;
            if (random.nextBoolean() ? refill(loose, other) : refill(other, loose)) {
                idle = 0;
            }
        }
        return bandOf;
    }

    /** Keeps the new fillings unless they are emptier, and says whether they are fuller. */
    private boolean refill(int first, int second) {
        gather(first, second);
        for (int place = pooled - 1; place > 0; place--) {
            swap(place, random.nextInt(place + 1));
        }
        int inFirst = fill(first);
        int inSecond = fill(second);
        int gain = inFirst + inSecond - filled[first] - filled[second];
        if (gain >= 0) {
            filled[first] = inFirst;
            filled[second] = inSecond;
            widthLeftOver -= gain;
            commit();
        }
        return gain > 0;
    }

    private void gather(int first, int second) {
        pooled = 0;
        for (int i : requests) {
            if (bandOf[i] == first || bandOf[i] == second || bandOf[i] == Problem.NONE) {
                poolBand[pooled] = Problem.NONE;
                pool[pooled++] = i;
            }
        }
        unplaced = pooled;
    }

    /** Fills a band from the front of the pool, and moves what it takes to the back. */
    private int fill(int band) {
        int sum = filler.fill(band, pool, unplaced, taken);
        for (int place = unplaced - 1; place >= 0; place--) {
            if (taken[place]) {
                swap(place, --unplaced);
                poolBand[unplaced] = band;
            }
        }
        return sum;
    }

    private void swap(int place, int other) {
        int request = pool[place];
        pool[place] = pool[other];
        pool[other] = request;
    }

    private void commit() {
        for (int place = 0; place < pooled; place++) {
            bandOf[pool[place]] = poolBand[place];
        }
    }
}
