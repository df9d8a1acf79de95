package ccn.solver;

import static ccn.solver.AutoSolverTest.bandsOf;
import static ccn.solver.AutoSolverTest.withWork;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Preferences and warm starts, as the coordinator uses them from one epoch to the next. */
class NextEpochTest {
    private static final Instance CROWDED = RandomInstances.crowded(1, 600, 8);

    @Test
    void neverFallsBelowAFeasibleStandingAssignment() {
        for (int seed = 0; seed < 120; seed++) {
            Instance instance = RandomInstances.awkward(seed, 10 + seed, 1 + seed % 7);
            Solution earlier = Solver.solve(instance, withWork(400_000));
            SolveOptions options = withWork((1L << (seed % 20)) - 1).withPreferences(standing(instance, earlier, 0));
            assertThat(Solver.solve(instance, options).objective())
                    .as("seed " + seed)
                    .isGreaterThanOrEqualTo(earlier.objective());
        }
    }

    @Test
    void whenNothingChangesNobodyMovesAndTheSolveEndsEarly() {
        Solution earlier = Solver.solve(CROWDED, withWork(20_000_000));
        double costBps = 0.2 * earlier.throughputBps() / earlier.assignments().size();
        // The solver asks about once in every 20,000 units of work.
        AtomicInteger asked = new AtomicInteger();
        Solution later = Solver.solve(
                CROWDED,
                withWork(2_000_000_000)
                        .withPreferences(standing(CROWDED, earlier, costBps))
                        .withWarmStart(earlier.prices())
                        .withCancellation(() -> asked.incrementAndGet() < 0));
        assertThat(later.assignments()).isEqualTo(earlier.assignments());
        assertThat(asked.get()).isLessThan(2_000);
    }

    @Test
    void admittingANewcomerMovesFewOthersEvenWhenMovesAreFree() {
        // Ten equal bands have a hertz free each. The newcomer needs two, so one request must move.
        List<Band> bands =
                IntStream.range(0, 10).mapToObj(j -> Band.of("b" + j, 10, 1)).toList();
        List<Request> requests = IntStream.rangeClosed(0, 90)
                .mapToObj(i -> Request.of("r" + i, i == 90 ? 2 : 1, 5, new double[10]))
                .toList();
        int[] before = IntStream.rangeClosed(0, 90)
                .map(i -> i == 90 ? Solution.REFUSED : i % 10)
                .toArray();
        Preferences preferences = Preferences.neutral(91).withStanding(before, new double[91]);
        Solution solution =
                Solver.solve(new Instance(bands, requests), withWork(5_000_000).withPreferences(preferences));
        assertThat(solution.assignments()).hasSize(91);
        assertThat(IntStream.range(0, 90).filter(i -> solution.bandOf(i) != before[i]))
                .hasSize(1);
    }

    @Test
    void aRequestMovesOnlyForMoreThanItsSwitchingCost() {
        Instance instance = new Instance(
                List.of(Band.of("slow", 1, 1), Band.of("fast", 1, 1)),
                List.of(Request.of("r", 1, new double[] {10, 13}, new double[2])));
        for (double cost : new double[] {2, 3, 4}) {
            Preferences preferences = Preferences.neutral(1).withStanding(new int[] {0}, new double[] {cost});
            Solution solution = Solver.solve(instance, withWork(100_000).withPreferences(preferences));
            assertThat(solution.bandOf(0)).isEqualTo(cost < 3 ? 1 : 0);
            assertThat(solution.upperBoundBps()).isEqualTo(13);
        }
    }

    @Test
    void theThroughputBoundStaysTightUnderPreferences() {
        double reachedBps = Solver.solve(CROWDED, withWork(10_000_000)).throughputBps();
        double[] weights =
                IntStream.range(0, 600).mapToDouble(i -> i % 10 == 0 ? 1e6 : 1).toArray();
        SolveOptions options =
                withWork(10_000_000).withPreferences(Preferences.neutral(600).withWeights(weights));
        Solution cold = Solver.solve(CROWDED, options);
        Solution warm = Solver.solve(CROWDED, options.withWarmStart(cold.prices()));
        assertThat(cold.upperBoundBps()).isBetween(reachedBps, 1.01 * reachedBps);
        assertThat(warm.upperBoundBps()).isBetween(reachedBps, 1.01 * reachedBps);
        assertThat(cold.provenRatio()).isGreaterThan(0.999);
    }

    @Test
    void aWarmStartFindsItsRequestsByIdAndBeatsAColdStart() {
        Instance population = RandomInstances.crowded(2, 4_080, 20);
        Instance earlier =
                new Instance(population.bands(), population.requests().subList(0, 4_000));
        Instance later = new Instance(population.bands(), population.requests().subList(80, 4_080));
        Solution before = Solver.solve(earlier, withWork(20_000_000));
        Solution kept = Solver.solve(later, withWork(0).withWarmStart(before.prices()));
        assertThat(bandsOf(later, kept)).startsWith(Arrays.copyOfRange(bandsOf(earlier, before), 80, 4_000));
        assertThat(Solver.solve(later, withWork(1_500_000).withWarmStart(before.prices()))
                        .provenRatio())
                .isGreaterThan(0.99)
                .isGreaterThan(Solver.solve(later, withWork(1_500_000)).provenRatio());
    }

    @Test
    void aWarmStartComesCloseToAColdOneWithAFifthOfTheWork() {
        Instance population = RandomInstances.crowded(4, 4_080, 36);
        Instance earlier =
                new Instance(population.bands(), population.requests().subList(0, 4_000));
        Instance later = new Instance(population.bands(), population.requests().subList(80, 4_080));
        SolveOptions cold = withWork(50_000_000).withThreads(2);
        SolveOptions warm = cold.withWorkBudget(10_000_000)
                .withWarmStart(Solver.solve(earlier, cold).prices());

        Solution quick = Solver.solve(later, warm);

        assertThat(quick.throughputBps())
                .isGreaterThan(0.9999 * Solver.solve(later, cold).throughputBps());
        assertThat(Solver.solve(later, warm).assignments()).isEqualTo(quick.assignments());
    }

    @Test
    void aHurriedSolveStillReplacesAPoorStandingAssignment() {
        Instance instance = RandomInstances.crowded(5, 4_000, 20);
        Solution poor = Solver.solve(instance, withWork(0).withAlgorithm(Algorithm.GREEDY));

        Solution hurried = Solver.solve(instance, withWork(1_200_000).withPreferences(standing(instance, poor, 0)));

        assertThat(poor.throughputBps()).isLessThan(0.9 * hurried.upperBoundBps());
        assertThat(hurried.provenRatio()).isGreaterThan(0.97);
    }

    @Test
    void aWarmStartFromAnotherNetworkDoesNoHarm() {
        Prices foreign = Solver.solve(RandomInstances.awkward(3, 40, 8), withWork(100_000))
                .prices();
        Prices crowded = Solver.solve(RandomInstances.crowded(9, 100, 8), withWork(1_000_000))
                .prices();
        for (Prices prices : List.of(foreign, crowded)) {
            assertThat(Solver.solve(CROWDED, withWork(20_000_000).withWarmStart(prices))
                            .provenRatio())
                    .isGreaterThan(0.99);
        }
    }

    @Test
    void refusesPreferencesAndPricesOfAnotherShape() {
        Instance instance = RandomInstances.crowded(1, 2, 3);
        Preferences offPlan = Preferences.neutral(2).withStanding(new int[] {0, 3}, new double[2]);
        Prices prices = Solver.solve(CROWDED, withWork(0)).prices();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.solve(instance, withWork(0).withPreferences(Preferences.neutral(5))))
                .withMessage("the preferences are for 5 requests, but the instance has 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.solve(instance, withWork(0).withPreferences(offPlan)))
                .withMessageContaining("request number 1 standing in band number 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.solve(instance, withWork(0).withWarmStart(prices)))
                .withMessage("the warm start has prices for 8 bands, but the instance has 3");
    }

    private static Preferences standing(Instance instance, Solution earlier, double cost) {
        double[] costs = new double[instance.requests().size()];
        Arrays.fill(costs, cost);
        return Preferences.neutral(costs.length).withStanding(bandsOf(instance, earlier), costs);
    }
}
