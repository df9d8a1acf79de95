package ccn.solver.internal.protection;

import ccn.solver.Band;
import ccn.solver.Emission;
import ccn.solver.Instance;
import ccn.solver.Request;
import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An instance with a {@link BandModel} per band, from which nominal problems are made. */
final class ProtectedProblem {
    /** A load costs about as much as this many looks at a request in a band. */
    private static final int WORK_PER_LOAD = 6;

    final Instance instance;
    /** Takes every figure as exact. It is a relaxation under every protection. */
    final Problem nominal;

    final List<BandModel> models;

    ProtectedProblem(Instance instance, Problem nominal) {
        this.instance = instance;
        this.nominal = nominal;
        models = BandModels.of(instance);
    }

    boolean isLinear() {
        return models.stream().allMatch(BandModel.Linear.class::isInstance);
    }

    Band band(int band) {
        return instance.bands().get(band);
    }

    Emission emission(int request, int band) {
        return instance.requests().get(request).emission(band);
    }

    List<Rule> surrogates() {
        return models.stream().map(BandModel::surrogate).toList();
    }

    /** The problem under these rules. If the budget ends first, the requests not yet reached are closed out of it. */
    Problem under(List<Rule> rules, Budget budget) {
        double[] closed = new double[nominal.bands];
        Arrays.fill(closed, Request.CLOSED);
        double[][] load = new double[nominal.requests][];
        Arrays.fill(load, closed);
        Rule.Load[] loads = rules.stream().map(Rule::load).toArray(Rule.Load[]::new);
        for (int i = 0; i < nominal.requests; i++) {
            Request request = instance.requests().get(i);
            load[i] = closed.clone();
            for (int j = 0; j < nominal.bands; j++) {
                if (request.mayUse(j)) {
                    load[i][j] = loads[j].of(request.emission(j), request.bandwidthHz());
                }
            }
            if (!budget.spend((long) WORK_PER_LOAD * nominal.bands)) {
                break;
            }
        }
        double[] limit = rules.stream().mapToDouble(Rule::limitMw).toArray();
        return new Problem(nominal.width, load, nominal.capacity, limit, nominal.objective);
    }

    /** For each band, the relaxation that this answer comes closest to breaking, which is likely the tightest. */
    List<Rule> relaxationsNear(int[] bandOf) {
        List<List<Rule>> choices = models.stream().map(BandModel::relaxations).toList();
        double[][] loadsMw =
                choices.stream().map(rules -> new double[rules.size()]).toArray(double[][]::new);
        for (int i = 0; i < bandOf.length; i++) {
            int j = bandOf[i];
            for (int k = 0; j != Problem.NONE && k < loadsMw[j].length; k++) {
                loadsMw[j][k] += choices.get(j).get(k).load().of(emission(i, j), nominal.width[i])
                        / choices.get(j).get(k).limitMw();
            }
        }
        return IntStream.range(0, nominal.bands)
                .mapToObj(j -> choices.get(j).get(placeOfLargest(loadsMw[j])))
                .toList();
    }

    private static int placeOfLargest(double[] values) {
        int largest = 0;
        for (int k = 1; k < values.length; k++) {
            largest = values[k] > values[largest] ? k : largest;
        }
        return largest;
    }
}
