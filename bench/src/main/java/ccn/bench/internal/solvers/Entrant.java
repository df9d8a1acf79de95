package ccn.bench.internal.solvers;

import ccn.solver.Algorithm;
import ccn.solver.Instance;
import ccn.solver.Solution;
import ccn.solver.SolveOptions;
import ccn.solver.Solver;
import java.time.Duration;

/** The solvers that can be compared, in the order of the table's columns. */
enum Entrant {
    GREEDY("greedy"),
    GUARANTEED("guaranteed"),
    AUTO("auto"),
    EXACT("exact"),
    CPSAT("CP-SAT"),
    SCIP("SCIP");

    final String title;

    Entrant(String title) {
        this.title = title;
    }

    boolean isPeer() {
        return this == CPSAT || this == SCIP;
    }

    Result run(Instance instance, Duration limit, int threads) {
        if (isPeer()) {
            ZeroOneModel model = new ZeroOneModel(instance);
            Peers.Answer answer = this == CPSAT ? Peers.cpSat(model, limit, threads) : Peers.scip(model, limit);
            return model.check(this, limit, answer);
        }
        Solution solution = Solver.solve(
                instance,
                SolveOptions.defaults()
                        .withAlgorithm(Algorithm.valueOf(name()))
                        .withTimeLimit(limit)
                        .withThreads(threads));
        Result.Status status = solution.isOptimal() ? Result.Status.OPTIMAL : Result.Status.FEASIBLE;
        return new Result(
                this, limit, solution.solveTime(), status, solution.throughputBps(), solution.upperBoundBps());
    }
}
