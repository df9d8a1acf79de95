package ccn.solver.internal.online;

import ccn.solver.Request;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The requests that are expected: how many, and the observed ones that they will be like. The sampling black box. */
final class Demand {
    final List<Request> observed;
    final double expected;
    private final double[] weightUpTo;

    /** Each observed request stands for a share of the expected ones in proportion to its weight. */
    Demand(List<Request> observed, double[] weights, double expected) {
        this.observed = observed;
        this.expected = expected;
        weightUpTo = weights.clone();
        for (int k = 1; k < weightUpTo.length; k++) {
            weightUpTo[k] += weightUpTo[k - 1];
        }
    }

    /** The places of this many observed requests, as near to their weights as whole numbers come. */
    int[] typical(int count) {
        int[] places = new int[count];
        Arrays.setAll(places, k -> at((k + 0.5) / count));
        return places;
    }

    /** The places of this many observed requests, drawn independently. */
    int[] sample(int count, SplittableRandom random) {
        return random.doubles(count).mapToInt(this::at).toArray();
    }

    /** A Poisson number of arrivals with this mean. */
    static int arrivals(double mean, SplittableRandom random) {
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }

    private int at(double share) {
        int found = Arrays.binarySearch(weightUpTo, share * weightUpTo[weightUpTo.length - 1]);
        return found < 0 ? -found - 1 : found;
    }
}
