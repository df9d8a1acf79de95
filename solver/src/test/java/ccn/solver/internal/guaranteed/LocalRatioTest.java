package ccn.solver.internal.guaranteed;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.solver.Algorithm;
import ccn.solver.Band;
import ccn.solver.Instance;
import ccn.solver.RandomInstances;
import ccn.solver.Request;
import ccn.solver.Solution;
import ccn.solver.SolveOptions;
import ccn.solver.Solver;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class LocalRatioTest {
    private static final long MHZ = 1_000_000;
    private static final SolveOptions PATIENT = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(1));

    @Test
    void thePapersTheoremFailsForGreedyByAnyFactorAndHoldsForGuaranteed() {
        for (long widthMhz : new long[] {5, 100, 10_000}) {
            Instance instance = new Instance(
                    List.of(Band.of("b", widthMhz * MHZ, 1)),
                    List.of(Request.of("narrow", MHZ, 2e6, 0), Request.of("wide", widthMhz * MHZ, widthMhz * 1e6, 0)));
            Solution greedy = solve(instance, Algorithm.GREEDY);
            assertThat(greedy.throughputBps()).isEqualTo(2e6).isLessThan(widthMhz * 1e6 / 2);
            assertThat(greedy.provenRatio()).isLessThan(0.5);
            assertThat(solve(instance, Algorithm.GUARANTEED).throughputBps()).isEqualTo(widthMhz * 1e6);
        }
    }

    @Test
    void aLaterBandDrawsARequestOnlyForWhatItAdds() {
        // Greedy fills the wide band with the small request, and taking bands one by one would leave "far" in the
        // first.
        Instance instance = new Instance(
                List.of(Band.of("first", 100, 1), Band.of("second", 100, 1)),
                List.of(
                        Request.of("far", 100, new double[] {10, 100}, new double[] {0, 0}),
                        Request.of("small", 1, 2, Request.CLOSED, 0)));
        assertThat(solve(instance, Algorithm.GUARANTEED).bandOf(0)).isEqualTo(1);
    }

    @Test
    void oneBandIsSolvedExactlyHoweverWeakTheLinearBound() {
        // No two fit together, but fractions of them earn nearly twice the best one.
        Instance instance = new Instance(
                List.of(Band.of("b", 100, 100)),
                List.of(
                        Request.of("wide", 100, 10, 1),
                        Request.of("loud", 1, 10, 100),
                        Request.of("both", 51, 10, 51)));
        Solution solution = solve(instance, Algorithm.GUARANTEED);
        assertThat(solution.throughputBps()).isEqualTo(10);
        assertThat(solution.isOptimal()).isTrue();
    }

    @Test
    void aLargeInstanceIsProvenWithoutSolvingItsKnapsacksToTheEnd() {
        Solution solution = Solver.solve(
                RandomInstances.crowded(1, 3000, 10),
                PATIENT.withAlgorithm(Algorithm.GUARANTEED).withWorkBudget(20_000_000));
        assertThat(solution.provenRatio()).isBetween(0.5, 1.0);
    }

    @Test
    void theRatioIsTrueWhenTheBudgetEndsMidSweep() {
        Instance instance = RandomInstances.crowded(2, 40, 4);
        Solution best = solve(instance, Algorithm.EXACT);
        assertThat(best.isOptimal()).isTrue();
        for (long work = 0; work < 100_000; work += 1 + work / 4) {
            Solution cut = Solver.solve(
                    instance, PATIENT.withAlgorithm(Algorithm.GUARANTEED).withWorkBudget(work));
            assertThat(cut.provenRatio()).isPositive().isLessThanOrEqualTo(cut.objective() / best.objective());
        }
    }

    private static Solution solve(Instance instance, Algorithm algorithm) {
        return Solver.solve(instance, PATIENT.withAlgorithm(algorithm));
    }
}
