package ccn.solver.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ccn.solver.Enumeration;
import ccn.solver.Instance;
import ccn.solver.RandomInstances;
import ccn.solver.internal.Budget;
import ccn.solver.internal.Outcome;
import ccn.solver.internal.Problem;
import ccn.solver.internal.check.AnswerCheck;
import ccn.solver.internal.knapsack.Knapsack;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The tree by itself, from no answer and no prices, so that no shortcut or heuristic can hide a fault in it. */
class BranchAndBoundTest {
    private static final long AMPLE_WORK = 50_000_000;
    private static final long NO_LISTING = 0;
    private static final long SHORT_LISTINGS = 6_000;
    private static final long LONG_LISTINGS = 100_000_000;

    @Test
    void branchingAndListingEachFindWhatEnumerationFinds() {
        for (long seed = 0; seed < 500; seed++) {
            Instance instance = RandomInstances.awkward(seed, 9, 2 + (int) (seed % 2));
            double optimum = Enumeration.optimum(instance);
            for (long listing : new long[] {NO_LISTING, LONG_LISTINGS}) {
                Outcome outcome = search(instance, listing, AMPLE_WORK);
                assertThat(outcome.optimal()).as("seed " + seed).isTrue();
                assertThat(outcome.value()).as("seed " + seed).isCloseTo(optimum, within(1e-12 * optimum));
            }
        }
    }

    @Test
    void branchingListingAndAMixOfThemAgreeBeyondTheReachOfEnumeration() {
        for (long seed = 0; seed < 60; seed++) {
            Instance instance =
                    seed % 2 == 0 ? RandomInstances.crowded(seed, 24, 4) : RandomInstances.awkward(seed, 13, 4);
            double listed = search(instance, LONG_LISTINGS, AMPLE_WORK).value();
            for (long listing : new long[] {NO_LISTING, SHORT_LISTINGS}) {
                Outcome outcome = search(instance, listing, AMPLE_WORK);
                assertThat(outcome.optimal()).as("seed " + seed).isTrue();
                assertThat(outcome.value()).as("seed " + seed).isCloseTo(listed, within(1e-12 * listed));
            }
        }
    }

    @Test
    void theBoundIsValidWhereverTheTreeIsCut() {
        int cutShort = 0;
        for (long seed = 1; seed <= 3; seed++) {
            Instance instance = RandomInstances.crowded(seed, 70, 18);
            Outcome best = search(instance, LONG_LISTINGS, AMPLE_WORK);
            assertThat(best.optimal()).isTrue();
            double optimum = best.value();
            for (long work = 1; work < 3_000_000; work += 1 + work) {
                Outcome cut = search(instance, work % 3 == 0 ? NO_LISTING : 20 * SHORT_LISTINGS, work);
                assertThat(optimum).as("seed " + seed + ", work " + work).isBetween(cut.value(), cut.bound());
                cutShort += cut.optimal() ? 0 : 1;
            }
        }
        assertThat(cutShort).isGreaterThan(30);
    }

    private static Outcome search(Instance instance, long listing, long work) {
        Problem problem = RandomInstances.problem(instance);
        int[] nobody = new int[problem.requests];
        Arrays.fill(nobody, Problem.NONE);
        double[] free = new double[problem.bands];
        Incumbent incumbent = new Incumbent(problem, new Outcome(nobody, 0, 1e20, free, free));
        Budget budget = Budget.unlimited().limitedTo(work);
        new BranchAndBound(problem, new Knapsack(problem, budget), incumbent, budget, () -> {}).search(listing);
        Outcome outcome = incumbent.outcome();
        AnswerCheck.verify(instance, outcome.bandOf(), outcome.value(), outcome.bound());
        return outcome;
    }
}
