package ccn.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ccn.solver.internal.protection.InterferenceBudget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ProtectionTest {
    private static final SolveOptions REPEATABLE = SolveOptions.defaults()
            .withThreads(1)
            .withTimeLimit(Duration.ofMinutes(5))
            .withWorkBudget(2_000_000);
    private static final SolveOptions THOROUGH = REPEATABLE.withWorkBudget(2_000_000_000);
    private static final double[] GAMMAS = {0, 0.5, 1, 1.5, 2, 3, Double.POSITIVE_INFINITY};

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void robustAnswersAreSafeAndBoundedAndTheSearchesAreExact(Algorithm algorithm) {
        for (int seed = 0; seed < 150; seed++) {
            int first = seed;
            Instance instance = uncertain(
                    RandomInstances.awkward(seed),
                    seed,
                    0,
                    j -> new Protection.Robust(GAMMAS[(first + j) % GAMMAS.length]));
            double optimum = bestRobust(instance, 0, emptySets(instance));
            Solution solution = Solver.solve(instance, THOROUGH.withAlgorithm(algorithm));
            assertThat(solution.upperBoundBps()).as("seed %d", seed).isGreaterThanOrEqualTo(optimum * (1 - 1e-12));
            assertThat(solution.throughputBps()).as("seed %d", seed).isLessThanOrEqualTo(optimum * (1 + 1e-12));
            if (algorithm == Algorithm.AUTO || algorithm == Algorithm.EXACT) {
                assertThat(solution.throughputBps()).as("seed %d", seed).isCloseTo(optimum, within(optimum * 1e-9));
                assertThat(solution.isOptimal()).as("seed %d", seed).isTrue();
            }
        }
    }

    @Test
    void twoQuietLinksTakeThePlaceOfOneLoudOneThoughTheirQuantilesDoNotFitTogether() {
        // At 8 dB a link's 99% quantile is 72.6 times its median.
        List<Request> requests = IntStream.range(0, 30)
                .mapToObj(i -> Request.of("r" + i, 1, i < 2 ? 2 : 3, i < 2 ? 1 / 136.0 : 1 / 75.0)
                        .withShadowingDb(8))
                .toList();
        Band band = Band.of("b", 10, 1).withProtection(new Protection.Chance(0.01));

        assertThat(Solver.solve(new Instance(List.of(band), requests), REPEATABLE)
                        .throughputBps())
                .isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource({"AUTO, 1", "AUTO, 2.5", "EXACT, 0.5", "EXACT, 2"})
    void branchingOnThresholdsProvesTheRobustOptimumOfLargerInstances(Algorithm algorithm, double gamma) {
        for (int seed = 0; seed < 3; seed++) {
            Instance instance =
                    uncertain(RandomInstances.crowded(seed, 15, 2), seed, 0, j -> new Protection.Robust(gamma));
            Solution solution = Solver.solve(instance, THOROUGH.withAlgorithm(algorithm));
            assertThat(solution.throughputBps()).isEqualTo(bestRobust(instance, 0, emptySets(instance)));
            assertThat(solution.isOptimal()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 0.05", "4, 0.001", "8, 0.01", "12, 0.05", "12, 0.001"})
    void noBandExceedsItsLimitMoreOftenThanEpsilonAndTheWorstComesClose(double db, double epsilon) {
        Instance instance = uncertain(
                roomy(RandomInstances.crowded(7, 90, 3), Math.pow(10, db / 5) / 2),
                1,
                db,
                j -> new Protection.Chance(epsilon));
        Solution solution = Solver.solve(instance, REPEATABLE);
        SplittableRandom random = new SplittableRandom(5);
        int draws = 100_000;
        double worst = 0;
        for (int j = 0; j < 3; j++) {
            List<Emission> emissions = emissions(instance, solution, j);
            int exceeded = 0;
            for (int draw = 0; draw < draws; draw++) {
                double heardMw = 0;
                for (Emission emission : emissions) {
                    heardMw += emission.interferenceMw() * Math.exp(Math.log(10) * db / 10 * random.nextGaussian());
                }
                exceeded += heardMw > instance.bands().get(j).interferenceLimitMw() ? 1 : 0;
            }
            worst = Math.max(worst, (double) exceeded / draws);
        }
        assertThat(worst).isBetween(epsilon / 2, epsilon + 3 * Math.sqrt(epsilon / draws));
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void mixedProtectionsHoldWithTheirBackgroundsUnderAnyBudget(Algorithm algorithm) {
        List<Protection> mixed = List.of(new Protection.Chance(0.02), new Protection.Robust(2), Protection.NOMINAL);
        for (int seed = 0; seed < 12; seed++) {
            Instance plain =
                    seed % 2 == 0 ? RandomInstances.awkward(seed, 25, 3) : RandomInstances.crowded(seed, 60, 3);
            List<Band> bands = plain.bands().stream()
                    .map(band -> band.withBackground(
                            List.of(new Emission(band.interferenceLimitMw() / 50, 5, band.interferenceLimitMw() / 9))))
                    .toList();
            Instance instance = uncertain(new Instance(bands, plain.requests()), seed, 3, mixed::get);
            Solution solution =
                    Solver.solve(instance, REPEATABLE.withAlgorithm(algorithm).withWorkBudget(seed % 3 * 400_000L));
            for (int j = 0; j < 3; j++) {
                InterferenceBudget ledger = InterferenceBudget.of(mixed.get(j));
                bands.get(j).background().forEach(ledger::add);
                for (Emission emission : emissions(instance, solution, j)) {
                    assertThat(ledger.admits(emission, bands.get(j).interferenceLimitMw()))
                            .as("seed %d", seed)
                            .isTrue();
                    ledger.add(emission);
                }
            }
        }
    }

    /** Greedy's bound comes from the relaxations alone, and exact's answer is the best that can be verified. */
    @Test
    void theChanceBoundIsNeverBelowAVerifiedAnswer() {
        for (int seed = 0; seed < 40; seed++) {
            double epsilon = new double[] {0.5, 0.2, 0.01, 0.0001}[seed % 4];
            double db = new double[] {0.2, 2, 5, 8, 12}[seed % 5];
            Instance instance = uncertain(
                    roomy(RandomInstances.crowded(seed, 8, 2), Math.pow(10, db / 8)),
                    seed,
                    db,
                    j -> new Protection.Chance(epsilon));
            Solution best = Solver.solve(instance, THOROUGH.withAlgorithm(Algorithm.EXACT));
            Solution greedy = Solver.solve(instance, THOROUGH.withAlgorithm(Algorithm.GREEDY));
            assertThat(best.throughputBps())
                    .as("seed %d", seed)
                    .isBetween(greedy.throughputBps(), greedy.upperBoundBps());
        }
    }

    @Test
    void anAnswerIsNotCalledOptimalWhenABetterOneIsSafeButCannotBeVerified() {
        // Two links of median 1 and 1 dB sum to less than 2.04 just over half of the time.
        Band band = Band.of("b", 2, 2.04).withProtection(new Protection.Chance(0.5));
        List<Request> pair = List.of(
                Request.of("x", 1, 1, 1).withShadowingDb(1),
                Request.of("y", 1, 1, 1).withShadowingDb(1));
        Solution solution = Solver.solve(new Instance(List.of(band), pair), THOROUGH);
        assertThat(solution.upperBoundBps()).isEqualTo(2);
        assertThat(solution.isOptimal()).isEqualTo(solution.throughputBps() == 2);
    }

    @Test
    void aBackgroundThatBreaksTheLimitAloneClosesTheBand() {
        for (Protection protection : List.of(new Protection.Chance(0.01), new Protection.Robust(1))) {
            Band band =
                    Band.of("b", 100, 1).withProtection(protection).withBackground(List.of(new Emission(0.5, 8, 0.6)));
            List<Request> silent = IntStream.range(0, 20)
                    .mapToObj(i -> Request.of("r" + i, 1, 1, 0.0))
                    .toList();
            assertThat(Solver.solve(new Instance(List.of(band), silent), REPEATABLE)
                            .assignments())
                    .isEmpty();
        }
    }

    @Test
    void theSameSeedAndWorkGiveTheSameAnswer() {
        Instance instance =
                uncertain(roomy(RandomInstances.crowded(3, 120, 4), 3), 3, 6, j -> new Protection.Chance(0.01));
        assertThat(Solver.solve(instance, REPEATABLE).assignments())
                .isNotEmpty()
                .isEqualTo(Solver.solve(instance, REPEATABLE).assignments());
    }

    private static Instance roomy(Instance instance, double times) {
        return new Instance(
                instance.bands().stream()
                        .map(band -> Band.of(band.id(), band.bandwidthHz(), times * band.interferenceLimitMw()))
                        .toList(),
                instance.requests());
    }

    private static Instance uncertain(
            Instance instance, long seed, double shadowingDb, IntFunction<Protection> protection) {
        SplittableRandom random = new SplittableRandom(seed);
        int bands = instance.bands().size();
        return new Instance(
                IntStream.range(0, bands)
                        .mapToObj(j -> instance.bands().get(j).withProtection(protection.apply(j)))
                        .toList(),
                instance.requests().stream()
                        .map(request -> request.withShadowingDb(shadowingDb)
                                .withInterferenceErrorMw(IntStream.range(0, bands)
                                        .mapToDouble(j -> request.mayUse(j)
                                                ? random.nextInt(5) * 0.5 * request.interferenceMw(j)
                                                : 0)
                                        .toArray()))
                        .toList());
    }

    private static List<Emission> emissions(Instance instance, Solution solution, int band) {
        return IntStream.range(0, instance.requests().size())
                .filter(i -> solution.bandOf(i) == band)
                .mapToObj(i -> instance.requests().get(i).emission(band))
                .toList();
    }

    private static List<List<Request>> emptySets(Instance instance) {
        return instance.bands().stream()
                .<List<Request>>map(band -> new ArrayList<>())
                .toList();
    }

    /** Tries every answer from request i on. */
    private static double bestRobust(Instance instance, int i, List<List<Request>> sets) {
        if (i == instance.requests().size()) {
            return 0;
        }
        Request request = instance.requests().get(i);
        double best = bestRobust(instance, i + 1, sets);
        for (int j = 0; j < sets.size(); j++) {
            List<Request> set = sets.get(j);
            set.add(request);
            if (request.mayUse(j) && holds(instance.bands().get(j), j, set)) {
                best = Math.max(best, request.throughputBps(j) + bestRobust(instance, i + 1, sets));
            }
            set.remove(set.size() - 1);
        }
        return best;
    }

    private static boolean holds(Band band, int j, List<Request> set) {
        long widthHz = 0;
        double worstMw =
                band.background().stream().mapToDouble(Emission::interferenceMw).sum();
        double[] errorsMw = set.stream()
                .mapToDouble(request -> request.interferenceErrorMw(j))
                .sorted()
                .toArray();
        double gamma = ((Protection.Robust) band.protection()).gamma();
        for (int k = 0; k < set.size(); k++) {
            widthHz += set.get(k).bandwidthHz();
            worstMw +=
                    set.get(k).interferenceMw(j) + Math.max(0, Math.min(1, gamma - k)) * errorsMw[set.size() - 1 - k];
        }
        return widthHz <= band.bandwidthHz() && worstMw <= band.interferenceLimitMw() * (1 + 5e-13);
    }
}
