package ccn.bench.internal.protection;

import ccn.input.internal.instance.Uncertainty;
import ccn.solver.Band;
import ccn.solver.Instance;
import ccn.solver.Protection;
import ccn.solver.Request;
import ccn.solver.Solution;
import ccn.solver.SolveOptions;
import ccn.solver.Solver;
import ccn.solver.internal.protection.InterferenceBudget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/** The usual ways to meet a chance constraint. Each takes an instance with chance protection, and gives bit/s. */
final class Baselines {
    private Baselines() {}

    /** Raises every link to its own 1 - epsilon quantile, and solves the nominal problem. */
    static double padding(Instance instance, double epsilon, SolveOptions options) {
        double z = new NormalDistribution().inverseCumulativeProbability(1 - epsilon);
        int bands = instance.bands().size();
        List<Request> padded = instance.requests().stream()
                .map(request -> Request.of(
                        request.id(),
                        request.bandwidthHz(),
                        IntStream.range(0, bands)
                                .mapToDouble(request::throughputBps)
                                .toArray(),
                        IntStream.range(0, bands)
                                .mapToDouble(
                                        j -> request.interferenceMw(j) * Math.pow(10, z * request.shadowingDb() / 10))
                                .toArray()))
                .toList();
        return Solver.solve(
                        Uncertainty.withProtection(new Instance(instance.bands(), padded), Protection.NOMINAL), options)
                .throughputBps();
    }

    /**
     * Keeps each band's longest safe prefix by median interference. A move list does not choose bands, so this is the
     * better of two readings: the bands take turns at all who are left, or each trims what the nominal solver gave it.
     */
    static double moveList(Instance instance, SolveOptions options) {
        Solution nominal = Solver.solve(Uncertainty.withProtection(instance, Protection.NOMINAL), options);
        List<Request> left = new ArrayList<>(instance.requests());
        double inTurnBps = 0;
        double trimmedBps = 0;
        for (int j = 0; j < instance.bands().size(); j++) {
            int band = j;
            List<Request> kept = safePrefix(instance, band, left);
            left.removeAll(kept);
            inTurnBps += kept.stream()
                    .mapToDouble(request -> request.throughputBps(band))
                    .sum();
            List<Request> given = IntStream.range(0, instance.requests().size())
                    .filter(i -> nominal.bandOf(i) == band)
                    .mapToObj(instance.requests()::get)
                    .toList();
            trimmedBps += safePrefix(instance, band, given).stream()
                    .mapToDouble(request -> request.throughputBps(band))
                    .sum();
        }
        return Math.max(inTurnBps, trimmedBps);
    }

    private static List<Request> safePrefix(Instance instance, int j, List<Request> candidates) {
        Band band = instance.bands().get(j);
        InterferenceBudget heard = InterferenceBudget.of(band.protection());
        long freeHz = band.bandwidthHz();
        List<Request> kept = new ArrayList<>();
        for (Request request : candidates.stream()
                .filter(candidate -> candidate.mayUse(j))
                .sorted(Comparator.comparingDouble(candidate -> candidate.interferenceMw(j)))
                .toList()) {
            freeHz -= request.bandwidthHz();
            if (freeHz < 0 || !heard.admits(request.emission(j), band.interferenceLimitMw())) {
                break;
            }
            heard.add(request.emission(j));
            kept.add(request);
        }
        return kept;
    }
}
