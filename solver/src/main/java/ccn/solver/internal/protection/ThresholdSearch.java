package ccn.solver.internal.protection;

import ccn.solver.Emission;
import ccn.solver.internal.Budget;
import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Search;
import ccn.solver.internal.price.Pricing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Branch and bound on the thresholds of the robust bands (see {@link RobustModel}). A node gives each band a range of
 * thresholds, and its relaxation is a nominal problem. Where that problem's answer is unsafe the range is halved; a
 * range of one threshold is exact.
 */
final class ThresholdSearch {
    private static final int MOST_OPEN_NODES = 100_000;
    /** A node that the nominal search cannot prove must not take the time of all the others. */
    private static final double SHARE_PER_NODE = 0.1;

    private final ProtectedProblem problem;
    private final Incumbent incumbent;
    private final Search nominal;
    private final Search.Settings settings;
    private final List<Rule> otherRelaxations;
    /** For each band, rising: zero and every error that a set of it may hold. */
    private final double[][] thresholdsMw;

    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(node -> -node.bound()));
    /** The highest bound of a node that could neither be closed nor split. */
    private double unresolved;

    private record Range(int low, int high) {}

    private record Node(List<Range> ranges, double bound) {}

    ThresholdSearch(ProtectedProblem problem, Incumbent incumbent, Search nominal, Search.Settings settings) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.nominal = nominal;
        this.settings = settings;
        otherRelaxations = problem.relaxationsNear(incumbent.bandOf());
        thresholdsMw = IntStream.range(0, problem.nominal.bands)
                .mapToObj(this::thresholds)
                .toArray(double[][]::new);
    }

    void run(Budget budget) {
        List<Range> whole = new ArrayList<>();
        for (double[] thresholds : thresholdsMw) {
            whole.add(new Range(0, thresholds.length - 1));
        }
        open.add(new Node(whole, incumbent.bound()));
        while (!open.isEmpty()
                && open.size() < MOST_OPEN_NODES
                && !incumbent.reaches(open.element().bound())
                && !budget.exhausted()) {
            visit(open.remove(), budget);
        }
        incumbent.tighten(
                Math.max(unresolved, open.isEmpty() ? 0 : open.element().bound()));
    }

    private void visit(Node node, Budget budget) {
        Problem relaxed = problem.under(rules(node), budget);
        if (budget.exhausted()) {
            open.add(node);
            return;
        }
        double bound =
                Math.min(node.bound(), Pricing.of(relaxed, settings, budget).bound());
        if (incumbent.reaches(bound)) {
            return;
        }
        Budget share = budget.share(SHARE_PER_NODE);
        Outcome outcome = nominal.run(relaxed, settings, share);
        budget.spend(share.spent());
        bound = Math.min(bound, outcome.bound());
        Repair repair = new Repair(problem, relaxed, outcome.bandOf());
        int band = mostExceeded(node, repair);
        incumbent.offer(repair.finish(budget));
        if (incumbent.reaches(bound)) {
            return;
        }
        if (band == Problem.NONE) {
            unresolved = Math.max(unresolved, bound);
            return;
        }
        Range range = node.ranges().get(band);
        int middle = (range.low() + range.high()) / 2;
        for (Range half : List.of(new Range(range.low(), middle), new Range(middle + 1, range.high()))) {
            List<Range> ranges = new ArrayList<>(node.ranges());
            ranges.set(band, half);
            open.add(new Node(ranges, bound));
        }
    }

    /** The unsafe band that is furthest over its limit, of those whose range can be split. */
    private int mostExceeded(Node node, Repair repair) {
        return IntStream.range(0, thresholdsMw.length)
                .filter(j -> node.ranges().get(j).low() < node.ranges().get(j).high() && !repair.isSafe(j))
                .boxed()
                .max(Comparator.comparingDouble(
                        j -> repair.occupants(j).usedMw() / problem.band(j).interferenceLimitMw()))
                .orElse(Problem.NONE);
    }

    private List<Rule> rules(Node node) {
        List<Rule> rules = new ArrayList<>(otherRelaxations);
        for (int j = 0; j < rules.size(); j++) {
            if (problem.models.get(j) instanceof RobustModel model) {
                Range range = node.ranges().get(j);
                rules.set(j, model.between(thresholdsMw[j][range.low()], thresholdsMw[j][range.high()]));
            }
        }
        return rules;
    }

    private double[] thresholds(int band) {
        if (!(problem.models.get(band) instanceof RobustModel)) {
            return new double[1];
        }
        DoubleStream ofRequests = IntStream.range(0, problem.nominal.requests)
                .filter(i -> problem.nominal.fitsAlone(i, band))
                .mapToDouble(i -> problem.emission(i, band).errorMw());
        DoubleStream ofBackground = problem.band(band).background().stream().mapToDouble(Emission::errorMw);
        return DoubleStream.concat(DoubleStream.concat(DoubleStream.of(0), ofBackground), ofRequests)
                .sorted()
                .distinct()
                .toArray();
    }
}
