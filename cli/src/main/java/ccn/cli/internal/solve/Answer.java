package ccn.cli.internal.solve;

import ccn.cli.internal.Table;
import ccn.input.internal.SafeText;
import ccn.input.internal.Units;
import ccn.solver.Algorithm;
import ccn.solver.Assignment;
import ccn.solver.Band;
import ccn.solver.Instance;
import ccn.solver.Protection;
import ccn.solver.Request;
import ccn.solver.Solution;
import ccn.solver.internal.protection.InterferenceBudget;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The answer to one file, for programs and for people. */
record Answer(String file, Algorithm algorithm, Instance instance, Solution solution) {
    private static final int MOST_LISTED_UNASKED = 20;

    record Json(
            String status,
            double throughputBps,
            double upperBoundBps,
            double provenRatio,
            double solveMs,
            String solver,
            String file,
            List<Price> prices,
            List<Assignment> assignments) {}

    record Price(String band, double bpsPerHz, double bpsPerMw) {}

    Json json() {
        List<Price> prices = IntStream.range(0, instance.bands().size())
                .mapToObj(j -> new Price(
                        instance.bands().get(j).id(),
                        solution.prices().perHz(j),
                        solution.prices().perMw(j)))
                .toList();
        return new Json(
                status(),
                solution.throughputBps(),
                solution.upperBoundBps(),
                solution.provenRatio(),
                Math.rint(solution.solveTime().toNanos() / 1e3) / 1e3,
                solver(),
                file,
                prices,
                solution.assignments());
    }

    void print(PrintWriter out, boolean allAssignments) {
        List<Assignment> assignments = solution.assignments();
        out.println(SafeText.line(file) + ": " + Units.formatRate(solution.throughputBps()) + ", " + quality());
        out.println("  " + assignments.size() + " of " + instance.requests().size() + " requests placed by " + solver()
                + " in " + Units.formatDuration(solution.solveTime()));
        out.println();
        bands().print(out);
        out.println();
        if (assignments.size() > MOST_LISTED_UNASKED && !allAssignments) {
            out.println("  Add --assignments or --json to list the segments.");
        } else if (!assignments.isEmpty()) {
            Table table = new Table("request", "band", "from", "to");
            assignments.forEach(each -> table.add(
                    each.request(), each.band(), Units.formatHertz(each.lowHz()), Units.formatHertz(each.highHz())));
            table.print(out);
        }
    }

    private String status() {
        return solution.isOptimal() ? "optimal" : "feasible";
    }

    private String solver() {
        return algorithm.name().toLowerCase(Locale.ROOT);
    }

    private String quality() {
        // Rounded down, because it is a guarantee.
        return solution.isOptimal()
                ? status()
                : String.format(
                        Locale.ROOT,
                        "at least %.2f%% of the optimum (upper bound %s)",
                        Math.floor(1e4 * solution.provenRatio()) / 100,
                        Units.formatRate(solution.upperBoundBps()));
    }

    private Table bands() {
        List<List<Request>> placed = new ArrayList<>();
        instance.bands().forEach(band -> placed.add(new ArrayList<>()));
        for (int i = 0; i < instance.requests().size(); i++) {
            if (solution.bandOf(i) != Solution.REFUSED) {
                placed.get(solution.bandOf(i)).add(instance.requests().get(i));
            }
        }
        Table table = new Table("band", "requests", "throughput", "width used", "interference", "protection");
        for (int j = 0; j < placed.size(); j++) {
            Band band = instance.bands().get(j);
            InterferenceBudget heard = InterferenceBudget.of(band.protection());
            band.background().forEach(heard::add);
            double usedHz = 0;
            double throughputBps = 0;
            for (Request request : placed.get(j)) {
                heard.add(request.emission(j));
                usedHz += (double) request.bandwidthHz();
                throughputBps += request.throughputBps(j);
            }
            table.add(
                    band.id(),
                    Integer.toString(placed.get(j).size()),
                    Units.formatRate(throughputBps),
                    share(usedHz, (double) band.bandwidthHz()) + Units.formatHertz(band.bandwidthHz()),
                    share(heard.usedMw(), band.interferenceLimitMw()) + Units.formatPower(band.interferenceLimitMw()),
                    describe(band.protection()));
        }
        return table;
    }

    private static String share(double used, double limit) {
        return String.format(Locale.ROOT, "%3.0f%% of ", used == 0 ? 0 : 100 * used / limit);
    }

    private static String describe(Protection protection) {
        if (protection instanceof Protection.Chance chance) {
            return "chance, epsilon " + Units.formatNumber(chance.epsilon());
        }
        if (protection instanceof Protection.Robust robust) {
            return "robust, gamma " + (Double.isFinite(robust.gamma()) ? Units.formatNumber(robust.gamma()) : "all");
        }
        return "nominal";
    }
}
