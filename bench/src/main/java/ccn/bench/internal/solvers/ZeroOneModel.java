package ccn.bench.internal.solvers;

import ccn.solver.Band;
import ccn.solver.Emission;
import ccn.solver.Instance;
import ccn.solver.Request;
import ccn.solver.Solution;
import ccn.solver.internal.check.AnswerCheck;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * The plain 0-1 model that the peers get: a variable for each pair that fits alone and earns something, and rows of
 * small whole numbers. Raw figures such as 1e-12 mW would fall under any general solver's tolerances.
 */
final class ZeroOneModel {
    /** Loads are counted in a power of ten that gives the limit this many digits, which keeps decimals exact. */
    private static final int LIMIT_DIGITS = 10;

    private static final double ROUNDING_IN_UNITS = 1e-4;

    record Pair(int variable, int request, int band, double throughputBps) {}

    /** The sum of the chosen variables' weights is at most {@code most}. */
    @SuppressWarnings("ArrayRecordComponent") // Handed on, never compared.
    record Limit(int[] variables, long[] weights, long most) {}

    final List<Pair> pairs = new ArrayList<>();
    final List<Limit> limits = new ArrayList<>();
    /** For each request with a choice, the variables of which at most one may be chosen. */
    final List<int[]> alternatives = new ArrayList<>();

    private final Instance instance;

    ZeroOneModel(Instance instance) {
        this.instance = instance;
        List<Band> bands = instance.bands();
        double[] freeMw = bands.stream().mapToDouble(ZeroOneModel::freeMw).toArray();
        List<List<Pair>> byBand =
                bands.stream().<List<Pair>>map(band -> new ArrayList<>()).toList();
        for (int i = 0; i < instance.requests().size(); i++) {
            Request request = instance.requests().get(i);
            int first = pairs.size();
            for (int j = 0; j < bands.size(); j++) {
                if (request.throughputBps(j) > 0
                        && request.bandwidthHz() <= bands.get(j).bandwidthHz()
                        && request.interferenceMw(j) <= freeMw[j] * (1 + 1e-13)) {
                    Pair pair = new Pair(pairs.size(), i, j, request.throughputBps(j));
                    pairs.add(pair);
                    byBand.get(j).add(pair);
                }
            }
            if (pairs.size() - first > 1) {
                alternatives.add(variables(pairs.subList(first, pairs.size())));
            }
        }
        for (int j = 0; j < bands.size(); j++) {
            addLimit(
                    byBand.get(j),
                    pair -> request(pair).bandwidthHz(),
                    bands.get(j).bandwidthHz());
            if (freeMw[j] > 0) {
                double unitsPerMw = Math.pow(10, LIMIT_DIGITS - 1 - Math.floor(Math.log10(freeMw[j])));
                addLimit(
                        byBand.get(j),
                        pair -> (long)
                                Math.ceil(request(pair).interferenceMw(pair.band()) * unitsPerMw - ROUNDING_IN_UNITS),
                        (long) (freeMw[j] * unitsPerMw + ROUNDING_IN_UNITS));
            }
        }
    }

    /** Holds a peer's answer to the checker that ours pass. */
    Result check(Entrant peer, Duration limit, Peers.Answer answer) {
        int[] bandOf = new int[instance.requests().size()];
        Arrays.fill(bandOf, Solution.REFUSED);
        double throughputBps = 0;
        for (Pair pair : answer.chosen()) {
            bandOf[pair.request()] = pair.band();
            throughputBps += pair.throughputBps();
        }
        Result.Status status = answer.optimal() ? Result.Status.OPTIMAL : Result.Status.FEASIBLE;
        try {
            AnswerCheck.verify(instance, bandOf, throughputBps, Double.POSITIVE_INFINITY);
        } catch (IllegalStateException broken) {
            status = Result.Status.INVALID;
            throughputBps = 0;
        }
        return new Result(peer, limit, answer.took(), status, throughputBps, Double.POSITIVE_INFINITY);
    }

    /** Divides the row by what its weights have in common, and leaves out a row that cannot bind. */
    private void addLimit(List<Pair> members, ToLongFunction<Pair> weightOf, long most) {
        long[] weights = members.stream().mapToLong(weightOf).toArray();
        if (Arrays.stream(weights).sum() > most) {
            long divisor = Arrays.stream(weights)
                    .mapToObj(BigInteger::valueOf)
                    .reduce(BigInteger.ZERO, BigInteger::gcd)
                    .longValueExact();
            Arrays.setAll(weights, k -> weights[k] / divisor);
            limits.add(new Limit(variables(members), weights, most / divisor));
        }
    }

    private Request request(Pair pair) {
        return instance.requests().get(pair.request());
    }

    private static int[] variables(List<Pair> members) {
        return members.stream().mapToInt(Pair::variable).toArray();
    }

    private static double freeMw(Band band) {
        return band.interferenceLimitMw()
                - band.background().stream()
                        .mapToDouble(Emission::interferenceMw)
                        .sum();
    }
}
