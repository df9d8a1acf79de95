package ccn.solver.internal.exact;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Search;
import ccn.solver.internal.greedy.PaperGreedy;

/** TODO: not built yet; answers with the paper's heuristic. */
public final class ExactSearch {
    private ExactSearch() {}

    public static Outcome search(Problem problem, Search.Settings settings, Budget budget) {
        return PaperGreedy.search(problem, budget);
    }

    public static Outcome search(Problem problem, Search.Settings settings, Budget budget, Search heuristic) {
        return heuristic.run(problem, settings, budget);
    }

    public static Outcome improve(Problem problem, Budget budget, Outcome incumbent) {
        return incumbent;
    }
}
