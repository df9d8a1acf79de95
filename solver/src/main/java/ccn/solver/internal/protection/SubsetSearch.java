package ccn.solver.internal.protection;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Solves a tiny instance under any protection, by asking about every set of requests in every band. With f_j(U) the most
 * that the first j bands can earn from the requests in U, f_j(U) = max over accepted T in U of value(T) + f_j-1(U - T).
 */
final class SubsetSearch {
    private static final int MOST_REQUESTS = 14;
    /** Bands times sets of requests. */
    private static final long MOST_CELLS = 1 << 21;

    private final ProtectedProblem problem;
    private final Predicate<Occupants> accepts;
    private final Budget budget;
    private final int everyone;

    private SubsetSearch(ProtectedProblem problem, Predicate<Occupants> accepts, Budget budget) {
        this.problem = problem;
        this.accepts = accepts;
        this.budget = budget;
        everyone = (1 << problem.nominal.requests) - 1;
    }

    static boolean suits(Problem problem) {
        return problem.requests <= MOST_REQUESTS && (long) problem.bands << problem.requests <= MOST_CELLS;
    }

    /** Gives the incumbent the best answer that can be verified and a bound, and says whether there was time for both. */
    static boolean solve(ProtectedProblem problem, Incumbent incumbent, Budget budget) {
        Optional<int[]> verified = new SubsetSearch(problem, Occupants::areSafe, budget).best();
        verified.ifPresent(incumbent::offer);
        boolean verdictsAreExact = problem.models.stream().noneMatch(ChanceModel.class::isInstance);
        Optional<int[]> conceivable =
                verdictsAreExact ? verified : new SubsetSearch(problem, Occupants::mayBeSafe, budget).best();
        conceivable.ifPresent(answer -> incumbent.tighten(problem.nominal.valueOf(answer)));
        return verified.isPresent() && conceivable.isPresent();
    }

    private Optional<int[]> best() {
        double[] earned = new double[everyone + 1];
        int[][] taken = new int[problem.nominal.bands][everyone + 1];
        for (int j = 0; j < taken.length; j++) {
            double[] next = earned.clone();
            double[] values = new double[everyone + 1];
            for (int set = 1; set <= everyone; set++) {
                values[set] = value(set, j, values);
                if (values[set] > 0) {
                    extend(earned, next, taken[j], set, values[set]);
                }
                if (!budget.spend(1)) {
                    return Optional.empty();
                }
            }
            earned = next;
        }
        int[] bandOf = new int[problem.nominal.requests];
        Arrays.fill(bandOf, Problem.NONE);
        for (int j = taken.length - 1, left = everyone; j >= 0; left ^= taken[j--][left]) {
            for (int rest = taken[j][left]; rest != 0; rest &= rest - 1) {
                bandOf[Integer.numberOfTrailingZeros(rest)] = j;
            }
        }
        return Optional.of(bandOf);
    }

    private void extend(double[] earned, double[] next, int[] taken, int set, double value) {
        int others = everyone ^ set;
        int rest = others;
        do {
            if (value + earned[rest] > next[rest | set]) {
                next[rest | set] = value + earned[rest];
                taken[rest | set] = set;
            }
            rest = (rest - 1) & others;
        } while (rest != others);
        budget.spend(1L << Integer.bitCount(others));
    }

    /** What the set earns in the band, or -1 if it is not accepted. A set that holds a refused one is refused. */
    private double value(int set, int band, double[] smallerSets) {
        long widthHz = 0;
        double value = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            int i = Integer.numberOfTrailingZeros(rest);
            if (smallerSets[set ^ (1 << i)] < 0
                    || !problem.instance.requests().get(i).mayUse(band)) {
                return -1;
            }
            widthHz += problem.nominal.width[i];
            value += problem.nominal.value(i, band);
        }
        if (widthHz > problem.nominal.capacity[band]) {
            return -1;
        }
        Occupants occupants = new Occupants(problem.band(band));
        for (int rest = set; rest != 0; rest &= rest - 1) {
            occupants.add(problem.emission(Integer.numberOfTrailingZeros(rest), band));
        }
        budget.spend(occupants.work());
        return accepts.test(occupants) ? value : -1;
    }
}
