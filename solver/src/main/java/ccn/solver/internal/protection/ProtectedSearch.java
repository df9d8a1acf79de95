package ccn.solver.internal.protection;

import ccn.solver.Algorithm;
import ccn.solver.Instance;
import ccn.solver.internal.Budget;
import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import ccn.solver.internal.Search;

/** TODO: not built yet; treats every band as nominal. */
public final class ProtectedSearch {
    private ProtectedSearch() {}

    public static Outcome search(
            Instance instance,
            Algorithm algorithm,
            Search nominal,
            Problem problem,
            Search.Settings settings,
            Budget budget) {
        return nominal.run(problem, settings, budget);
    }
}
