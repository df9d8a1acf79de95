package ccn.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every algorithm on small, awkward instances. Feasibility is not asserted here: the solver checks every answer. */
class AgainstEnumerationTest {
    private static final double ROUNDING = 1e-12;
    private static final List<Case> CASES =
            LongStream.range(0, 1500).mapToObj(Case::of).toList();

    private record Case(long seed, Instance instance, Preferences preferences, double optimum, double mostThroughput) {
        static Case of(long seed) {
            Instance instance = RandomInstances.awkward(seed);
            double mostThroughput = Enumeration.optimum(instance);
            if (seed % 3 != 0) {
                Preferences neutral = Preferences.neutral(instance.requests().size());
                return new Case(seed, instance, neutral, mostThroughput, mostThroughput);
            }
            Preferences preferences = RandomInstances.preferences(seed, instance);
            return new Case(seed, instance, preferences, Enumeration.optimum(instance, preferences), mostThroughput);
        }

        Solution solve(Algorithm algorithm, long work) {
            Solution solution = Solver.solve(instance, options(algorithm, work).withPreferences(preferences));
            String which = "seed " + seed + " with work " + work;
            assertThat(solution.objective()).as(which).isLessThanOrEqualTo(optimum * (1 + ROUNDING));
            assertThat(solution.objectiveBound()).as(which).isGreaterThanOrEqualTo(optimum * (1 - ROUNDING));
            assertThat(solution.upperBoundBps()).as(which).isGreaterThanOrEqualTo(mostThroughput * (1 - ROUNDING));
            if (solution.isOptimal()) {
                assertThat(solution.objective()).as(which).isGreaterThanOrEqualTo(optimum * (1 - ROUNDING));
            }
            return solution;
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachKeepsItsPromise(Algorithm algorithm) {
        double promised =
                switch (algorithm) {
                    case EXACT, AUTO -> 1;
                    case GUARANTEED -> 0.5;
                    case GREEDY -> 0;
                };
        for (Case each : CASES) {
            assertThat(each.solve(algorithm, 20_000_000).provenRatio())
                    .as("seed " + each.seed())
                    .isBetween(promised, 1.0);
        }
    }

    @ParameterizedTest
    @EnumSource
    void boundsAndClaimsStayTrueWhereverTheBudgetEnds(Algorithm algorithm) {
        for (Case each : CASES) {
            each.solve(algorithm, (1L << (each.seed() % 16)) - 1);
        }
    }

    @ParameterizedTest
    @EnumSource
    void figuresAtBothEndsOfTheRangeGiveACheckedAnswer(Algorithm algorithm) {
        double[] ends = {0, Double.MIN_VALUE, 1e-318, 1e-300, 1e-190, 1e-60, 3e-60, 1, 1e30};
        List<Protection> protections =
                List.of(Protection.NOMINAL, new Protection.Chance(0.01), new Protection.Robust(1));
        for (int seed = 0; seed < 600; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int from = random.nextInt(ends.length);
            DoubleSupplier figure = () -> ends[(from + random.nextInt(4)) % ends.length];
            List<Band> bands = Stream.of("a", "b")
                    .map(id -> Band.of(id, 2_000_000, figure.getAsDouble())
                            .withProtection(protections.get(random.nextInt(3))))
                    .toList();
            List<Request> requests = IntStream.range(0, 1 + seed % 20)
                    .mapToObj(i -> Request.of(
                                    "r" + i,
                                    random.nextInt(1, 900_000),
                                    figure.getAsDouble(),
                                    figure.getAsDouble(),
                                    figure.getAsDouble())
                            .withShadowingDb(4)
                            .withInterferenceErrorMw(figure.getAsDouble(), figure.getAsDouble()))
                    .toList();
            double[] weights =
                    DoubleStream.generate(figure).limit(requests.size()).toArray();
            Preferences neutral = Preferences.neutral(weights.length);

            Solution solution = Solver.solve(
                    new Instance(bands, requests),
                    options(algorithm, 100_000)
                            .withPreferences(seed % 2 == 0 ? neutral : neutral.withWeights(weights)));

            assertThat(solution.provenRatio()).as("seed " + seed).isBetween(0.0, 1.0);
            assertThat(solution.upperBoundBps()).as("seed " + seed).isFinite();
        }
    }

    @ParameterizedTest
    @EnumSource
    void decimalsMayMeetALimitExactly(Algorithm algorithm) {
        Instance instance = new Instance(
                List.of(Band.of("b", 2, 0.3)), List.of(Request.of("a", 1, 1, 0.1), Request.of("c", 1, 1, 0.2)));
        assertThat(Solver.solve(instance, options(algorithm, 1_000_000)).assignments())
                .hasSize(2);
    }

    private static SolveOptions options(Algorithm algorithm, long work) {
        return SolveOptions.defaults()
                .withAlgorithm(algorithm)
                .withThreads(1)
                .withTimeLimit(Duration.ofMinutes(1))
                .withWorkBudget(work);
    }
}
