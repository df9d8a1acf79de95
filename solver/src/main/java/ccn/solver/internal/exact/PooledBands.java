package ccn.solver.internal.exact;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import ccn.solver.internal.knapsack.Effort;
import ccn.solver.internal.knapsack.Knapsack;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Bound, then split, as in Pisinger's multiple-knapsack solver. One knapsack as wide as all the bands together, with no
 * interference limit, bounds every answer. Where width is what binds and a request earns the same in every band, its best
 * set can usually be shared out among the bands, and is then optimal. These are just the instances on which the
 * decomposition is weak, because their bands can stand in for each other.
 */
final class PooledBands {
    private static final long KNAPSACK_WORK = 4_000_000;
    private static final long SPLITTING_WORK = 10_000_000;
    private static final double SAME_SHARE = 1e-13;
    /** The most that a filler's table may take: 32 MB. */
    private static final long MOST_TABLE_BITS = 1L << 28;

    private final Problem problem;
    private final Incumbent incumbent;
    private final Budget budget;
    private final double[] value;
    private final boolean applies;
    private boolean onlyWidthBinds = true;

    /** For two bands or more. */
    PooledBands(Problem problem, Incumbent incumbent, Budget budget) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.budget = budget;
        value = new double[problem.requests];
        applies = earnsTheSameInEveryBand();
    }

    /** Whether this is the plain multiple knapsack problem, in which no interference limit can bind. */
    boolean isMultipleKnapsack() {
        return applies && onlyWidthBinds;
    }

    /** Tightens the incumbent's bound and offers it an answer, if the problem is of the kind that allows that. */
    void search(long widthDivisor) {
        if (applies) {
            boundAndSplit(widthDivisor);
        }
    }

    private boolean earnsTheSameInEveryBand() {
        double[] freeMw = problem.limit.clone();
        for (int i = 0; i < problem.requests; i++) {
            for (int j = 0; j < problem.bands; j++) {
                freeMw[j] -= problem.load[i][j];
                onlyWidthBinds &= freeMw[j] >= 0;
                if (problem.fitsAlone(i, j)) {
                    if (value[i] > 0 && value[i] != problem.value(i, j)) {
                        return false;
                    }
                    value[i] = problem.value(i, j);
                }
            }
            if (!budget.spend(problem.bands)) {
                return false;
            }
        }
        return true;
    }

    private void boundAndSplit(long divisor) {
        long totalHz =
                Arrays.stream(problem.capacity).map(hz -> hz - hz % divisor).sum();
        double[][] noLoad = new double[problem.requests][];
        Arrays.fill(noLoad, new double[1]);
        Knapsack knapsack = new Knapsack(
                new Problem(problem.width, noLoad, new long[] {totalHz}, new double[1], problem.objective), budget);
        knapsack.open(0);
        for (int i = 0; i < problem.requests; i++) {
            if (value[i] > 0) {
                knapsack.offer(i, value[i], false);
            }
        }
        knapsack.solve(incumbent.grain, KNAPSACK_WORK);
        incumbent.tighten(knapsack.bound());
        boolean withinBound = knapsack.profit() <= incumbent.grain.cutoff(incumbent.bound());
        if (withinBound && knapsack.profit() > incumbent.cutoff()) {
            split(
                    IntStream.range(0, knapsack.chosenCount())
                            .map(knapsack::chosen)
                            .toArray(),
                    divisor);
        }
    }

    private void split(int[] chosen, long divisor) {
        int[] candidates = withEquals(chosen);
        long widest = Arrays.stream(problem.capacity).max().orElse(0) / divisor;
        if (widest >= MOST_TABLE_BITS / (onlyWidthBinds ? 1 : Double.SIZE) / (candidates.length + 2)) {
            return;
        }
        int[] width = Arrays.stream(problem.width)
                .mapToInt(hz -> (int) Math.min(widest + 1, hz / divisor))
                .toArray();
        int[] capacity = Arrays.stream(problem.capacity)
                .mapToInt(hz -> (int) (hz / divisor))
                .toArray();
        Effort effort = new Effort(budget);
        effort.allow(SPLITTING_WORK);
        Filler filler = onlyWidthBinds
                ? new SubsetSum(width, capacity, effort)
                : new QuietestSum(problem, width, capacity, effort);
        long wantedWidth = Arrays.stream(chosen).mapToLong(i -> width[i]).sum();
        incumbent.offer(new Splitting(candidates, width, capacity, filler, effort).split(wantedWidth));
    }

    /** If the chosen requests all earn the same per hertz, any others that earn it too can stand in for them. */
    private int[] withEquals(int[] chosen) {
        double perHz = value[chosen[0]] / (double) problem.width[chosen[0]];
        IntPredicate equal = i -> Math.abs(value[i] - perHz * (double) problem.width[i]) <= SAME_SHARE * value[i];
        return Arrays.stream(chosen).allMatch(equal)
                ? IntStream.range(0, problem.requests).filter(equal).toArray()
                : chosen;
    }
}
