package ccn.solver;

import static ccn.solver.AutoSolverTest.withWork;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PricesTest {
    @ParameterizedTest
    @EnumSource
    void scarceBandwidthCostsWhatTheMarginalRequestEarns(Algorithm algorithm) {
        Instance instance = new Instance(
                List.of(Band.of("b", 25, 1)),
                List.of(Request.of("a", 10, 90, 0.1), Request.of("c", 10, 60, 0.1), Request.of("d", 10, 30, 0.1)));
        Prices prices = solve(instance, algorithm).prices();
        assertThat(prices.perHz(0)).isCloseTo(3, withinPercentage(1));
        assertThat(prices.perMw(0)).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void scarceInterferenceCostsWhatTheMarginalRequestEarns(Algorithm algorithm) {
        Instance instance = new Instance(
                List.of(Band.of("b", 1_000, 2.5e-12)),
                List.of(Request.of("a", 1, 90, 1e-12), Request.of("c", 1, 60, 1e-12), Request.of("d", 1, 30, 1e-12)));
        Prices prices = solve(instance, algorithm).prices();
        assertThat(prices.perHz(0)).isZero();
        assertThat(prices.perMw(0)).isCloseTo(30e12, withinPercentage(1));
    }

    @ParameterizedTest
    @EnumSource
    void everyAlgorithmsPricesCertifyATightBound(Algorithm algorithm) {
        Instance instance = RandomInstances.crowded(1, 600, 6);
        double reachedBps = solve(instance, Algorithm.AUTO).throughputBps();
        Solution solution = solve(instance, algorithm);
        assertThat(solution.upperBoundBps()).isBetween(reachedBps, 1.01 * reachedBps);
        assertThat(dualBound(instance, solution.prices())).isBetween(reachedBps, 1.01 * reachedBps);
    }

    @Test
    void pricesAreFiniteAndNotNegativeOnAwkwardInstances() {
        for (int seed = 0; seed < 300; seed++) {
            Instance instance = RandomInstances.awkward(seed, 1 + seed % 40, 1 + seed % 5);
            Prices prices = solve(instance, Algorithm.GREEDY).prices();
            for (int j = 0; j < prices.bands(); j++) {
                assertThat(prices.perHz(j)).as("seed " + seed).isFinite().isNotNegative();
                assertThat(prices.perMw(j)).as("seed " + seed).isFinite().isNotNegative();
            }
        }
    }

    private static Solution solve(Instance instance, Algorithm algorithm) {
        return Solver.solve(instance, withWork(5_000_000).withAlgorithm(algorithm));
    }

    private static double dualBound(Instance instance, Prices prices) {
        double bound = 0;
        for (int j = 0; j < prices.bands(); j++) {
            Band band = instance.bands().get(j);
            bound += prices.perHz(j) * band.bandwidthHz() + prices.perMw(j) * band.interferenceLimitMw();
        }
        for (Request request : instance.requests()) {
            double best = 0;
            for (int j = 0; j < prices.bands(); j++) {
                if (request.mayUse(j)
                        && request.interferenceMw(j) <= instance.bands().get(j).interferenceLimitMw()) {
                    double cost = prices.perHz(j) * request.bandwidthHz() + prices.perMw(j) * request.interferenceMw(j);
                    best = Math.max(best, request.throughputBps(j) - cost);
                }
            }
            bound += best;
        }
        return bound;
    }
}
