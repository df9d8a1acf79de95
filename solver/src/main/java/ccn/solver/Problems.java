package ccn.solver;

import ccn.solver.internal.Objective;
import ccn.solver.internal.Problem;
import java.util.Arrays;
import java.util.List;

/** Turns an instance and its options into the numbers that the searches read. No row is copied. */
final class Problems {
    private Problems() {}

    /** The problem of plain throughput. */
    static Problem plain(Instance instance) {
        List<Request> requests = instance.requests();
        long[] width = new long[requests.size()];
        double[][] load = new double[requests.size()][];
        double[][] throughput = new double[requests.size()][];
        for (int i = 0; i < width.length; i++) {
            Request request = requests.get(i);
            width[i] = request.bandwidthHz();
            load[i] = request.interferenceMw;
            throughput[i] = request.throughputBps;
        }
        List<Band> bands = instance.bands();
        long[] capacity = new long[bands.size()];
        double[] limit = new double[bands.size()];
        Arrays.setAll(capacity, j -> bands.get(j).bandwidthHz());
        Arrays.setAll(limit, j -> limit(bands.get(j)));
        return new Problem(width, load, capacity, limit, objective(throughput, Preferences.neutral(width.length)));
    }

    static Problem shaped(Problem plain, Preferences preferences) {
        Objective objective = objective(plain.objective.throughput, preferences);
        return new Problem(plain.width, plain.load, plain.capacity, plain.limit, objective);
    }

    private static Objective objective(double[][] throughput, Preferences preferences) {
        return new Objective(throughput, preferences.weight, preferences.currentBand, preferences.switchingCost);
    }

    private static double limit(Band band) {
        double backgroundMw = band.background().isEmpty()
                ? 0
                : band.background().stream()
                        .mapToDouble(Emission::interferenceMw)
                        .sum();
        return band.interferenceLimitMw() * (1 + Problem.SLACK) - backgroundMw;
    }
}
