package ccn.solver.internal.auto;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The bands that one run of annealing may change. Runs in different regions do not meet, so their gains add up. */
final class Region {
    final int bands;
    /** One more than there are bands: refusal belongs to every region. */
    private final boolean[] includes;

    private Region(int[] regionOf, int number) {
        includes = new boolean[regionOf.length + 1];
        int count = 0;
        for (int j = 0; j < regionOf.length; j++) {
            includes[j] = regionOf[j] == number;
            count += includes[j] ? 1 : 0;
        }
        includes[regionOf.length] = true;
        bands = count;
    }

    static Region whole(int bands) {
        return new Region(new int[bands], 0);
    }

    /** Deals the bands out at random. */
    static List<Region> deal(int bands, int regions, SplittableRandom random) {
        int[] regionOf = new int[bands];
        for (int j = 0; j < bands; j++) {
            int other = random.nextInt(j + 1);
            regionOf[j] = regionOf[other];
            regionOf[other] = j % regions;
        }
        return IntStream.range(0, regions)
                .mapToObj(number -> new Region(regionOf, number))
                .toList();
    }

    boolean includes(int bandOrRefusal) {
        return includes[bandOrRefusal];
    }

    /** Writes into one answer what another has placed in this region. */
    void copy(int[] fromBandOf, int[] toBandOf) {
        for (int i = 0; i < toBandOf.length; i++) {
            if (fromBandOf[i] >= 0 && includes[fromBandOf[i]]) {
                toBandOf[i] = fromBandOf[i];
            }
        }
    }
}
