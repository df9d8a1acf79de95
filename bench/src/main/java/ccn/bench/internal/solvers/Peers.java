package ccn.bench.internal.solvers;

import ccn.bench.internal.solvers.ZeroOneModel.Limit;
import ccn.bench.internal.solvers.ZeroOneModel.Pair;
import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.DoubleLinearExpr;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** CP-SAT and SCIP from OR-Tools, with default settings and a gap of zero. Building the model is not timed. */
final class Peers {
    /** SCIP's tolerances suit rows near one, so a row with a larger limit than this is divided by it. */
    private static final long LARGEST_UNSCALED_LIMIT = 1_000_000;

    record Answer(List<Pair> chosen, boolean optimal, Duration took) {}

    private Peers() {}

    static Answer cpSat(ZeroOneModel model, Duration limit, int threads) {
        Loader.loadNativeLibraries();
        CpModel program = new CpModel();
        BoolVar[] chosen = new BoolVar[model.pairs.size()];
        Arrays.setAll(chosen, k -> program.newBoolVar(""));
        for (int[] variables : model.alternatives) {
            program.addAtMostOne(pick(chosen, variables));
        }
        for (Limit row : model.limits) {
            program.addLessOrEqual(LinearExpr.weightedSum(pick(chosen, row.variables()), row.weights()), row.most());
        }
        double[] worth = model.pairs.stream().mapToDouble(Pair::throughputBps).toArray();
        if (Arrays.stream(worth).allMatch(bps -> bps == Math.rint(bps) && bps < 1e12)) {
            program.maximize(LinearExpr.weightedSum(
                    chosen, Arrays.stream(worth).mapToLong(bps -> (long) bps).toArray()));
        } else {
            program.maximize(DoubleLinearExpr.weightedSum((Literal[]) chosen, worth));
        }
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds((double) limit.toNanos() / 1e9)
                .setNumWorkers(threads)
                .setAbsoluteGapLimit(0);
        CpSolverStatus status = solver.solve(program);
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("CP-SAT refused the model: " + solver.getSolutionInfo());
        }
        boolean answered = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        return new Answer(
                model.pairs.stream()
                        .filter(pair -> answered && solver.booleanValue(chosen[pair.variable()]))
                        .toList(),
                status == CpSolverStatus.OPTIMAL,
                // Its own clock, which leaves out the copying of the model from Java.
                Duration.ofNanos((long) (solver.wallTime() * 1e9)));
    }

    static Answer scip(ZeroOneModel model, Duration limit) {
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver("SCIP");
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            MPVariable[] chosen = describe(model, solver);
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            solver.setTimeLimit(Math.max(1, limit.toMillis()));
            long startNanos = System.nanoTime();
            MPSolver.ResultStatus status = solver.solve(parameters);
            Duration took = Duration.ofNanos(System.nanoTime() - startNanos);
            boolean answered = status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
            return new Answer(
                    model.pairs.stream()
                            .filter(pair -> answered && chosen[pair.variable()].solutionValue() > 0.5)
                            .toList(),
                    status == MPSolver.ResultStatus.OPTIMAL,
                    took);
        } finally {
            parameters.delete();
            solver.delete();
        }
    }

    private static MPVariable[] describe(ZeroOneModel model, MPSolver solver) {
        MPVariable[] chosen = solver.makeBoolVarArray(model.pairs.size());
        for (int[] variables : model.alternatives) {
            MPConstraint atMostOne = solver.makeConstraint(Double.NEGATIVE_INFINITY, 1);
            for (int variable : variables) {
                atMostOne.setCoefficient(chosen[variable], 1);
            }
        }
        for (Limit row : model.limits) {
            double scale = row.most() > LARGEST_UNSCALED_LIMIT ? (double) row.most() : 1;
            MPConstraint within = solver.makeConstraint(Double.NEGATIVE_INFINITY, (double) row.most() / scale);
            for (int k = 0; k < row.variables().length; k++) {
                within.setCoefficient(chosen[row.variables()[k]], (double) row.weights()[k] / scale);
            }
        }
        var objective = solver.objective();
        model.pairs.forEach(pair -> objective.setCoefficient(chosen[pair.variable()], pair.throughputBps()));
        objective.setMaximization();
        return chosen;
    }

    private static BoolVar[] pick(BoolVar[] all, int[] variables) {
        return Arrays.stream(variables).mapToObj(k -> all[k]).toArray(BoolVar[]::new);
    }
}
