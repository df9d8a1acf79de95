package ccn.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The auto solver at sizes that only it can handle. The solver itself checks that every answer is feasible. */
class AutoSolverTest {
    static SolveOptions withWork(long work) {
        return SolveOptions.defaults()
                .withThreads(1)
                .withTimeLimit(Duration.ofHours(1))
                .withWorkBudget(work);
    }

    static int[] bandsOf(Instance instance, Solution solution) {
        return IntStream.range(0, instance.requests().size())
                .map(solution::bandOf)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"1000, 20, 0.99", "5000, 30, 0.998", "3000, 2, 0.999", "600, 150, 0.9"})
    void certifiesASmallGapOnACrowdedNetwork(int requests, int bands, double least) {
        Solution solution = Solver.solve(RandomInstances.crowded(1, requests, bands), withWork(40_000_000));
        assertThat(solution.provenRatio()).isGreaterThan(least);
    }

    @Test
    void isNeverWorseThanGreedyWhereverTheBudgetEnds() {
        for (int seed = 0; seed < 240; seed++) {
            Instance instance = RandomInstances.awkward(seed, 20 + seed, 1 + seed % 12);
            SolveOptions options = withWork((1L << (seed % 21)) - 1).withThreads(1 + seed % 2);
            Solution auto = Solver.solve(instance, options);
            Solution greedy = Solver.solve(instance, withWork(0).withAlgorithm(Algorithm.GREEDY));
            assertThat(auto.throughputBps()).as("seed " + seed).isGreaterThanOrEqualTo(greedy.throughputBps());
            assertThat(greedy.upperBoundBps())
                    .as("seed " + seed)
                    .isGreaterThanOrEqualTo(auto.throughputBps() * (1 - 1e-12));
        }
    }

    @Test
    void aBudgetOfAFewPassesStillGoesByPrice() {
        Instance instance = RandomInstances.crowded(2, 10_000, 30);
        assertThat(Solver.solve(instance, withWork(4_000_000)).provenRatio()).isGreaterThan(0.9);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void theSameSeedWorkAndThreadsGiveTheSameAnswer(int threads) {
        Instance instance = RandomInstances.crowded(3, 6_000, 20);
        SolveOptions options = withWork(25_000_000).withThreads(threads).withSeed(7);
        Solution first = Solver.solve(instance, options);
        Solution again = Solver.solve(instance, options);
        assertThat(again.assignments()).isEqualTo(first.assignments());
        assertThat(again.upperBoundBps()).isEqualTo(first.upperBoundBps());
        assertThat(Solver.solve(instance, options.withSeed(8)).assignments()).isNotEqualTo(first.assignments());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 30, 600})
    void aCancelledSolveStopsAskingAndAnswers(int questionsBeforeYes) {
        AtomicInteger asked = new AtomicInteger();
        SolveOptions options = SolveOptions.defaults()
                .withThreads(2)
                .withTimeLimit(Duration.ofDays(1))
                .withCancellation(() -> asked.incrementAndGet() > questionsBeforeYes);
        Solution solution = Solver.solve(RandomInstances.crowded(4, 2_000, 20), options);
        assertThat(asked.get()).isBetween(questionsBeforeYes + 1, questionsBeforeYes + 20);
        assertThat(solution.throughputBps()).isPositive().isLessThan(solution.upperBoundBps());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void endsWithAProofWhenTheExactSearchFindsOne(int threads) {
        for (int seed = 0; seed < 4; seed++) {
            Instance instance = RandomInstances.crowded(seed, 45, 4);
            SolveOptions options = SolveOptions.defaults().withThreads(threads).withTimeLimit(Duration.ofMinutes(1));
            Solution auto = Solver.solve(instance, options);
            assertThat(auto.isOptimal()).as("seed " + seed).isTrue();
            assertThat(auto.throughputBps())
                    .isEqualTo(Solver.solve(instance, options.withAlgorithm(Algorithm.EXACT))
                            .throughputBps());
        }
    }

    @Test
    void aSolveThatIsLateFromTheStartStillFillsTheBandsByPrice() {
        Instance instance = RandomInstances.crowded(5, 10_000, 30);
        double boundBps = Solver.solve(instance, withWork(20_000_000)).upperBoundBps();
        SolveOptions late = SolveOptions.defaults().withTimeLimit(Duration.ZERO);
        Solution first = Solver.solve(instance, late);
        assertThat(first.throughputBps()).isBetween(0.85 * boundBps, first.upperBoundBps());
        assertThat(Solver.solve(instance, late.withWarmStart(first.prices())).throughputBps())
                .isGreaterThanOrEqualTo(first.throughputBps());
    }

    @Test
    void unitsDoNotMatter() {
        Instance instance = RandomInstances.crowded(6, 800, 12);
        double ratio = Solver.solve(instance, withWork(10_000_000)).provenRatio();
        for (double factor : new double[] {1e-22, 1e19}) {
            assertThat(Solver.solve(scaled(instance, factor), withWork(10_000_000))
                            .provenRatio())
                    .isBetween(ratio - 0.003, ratio + 0.003);
        }
    }

    @Test
    void placesEveryoneWhenOnlyATightPackingDoes() {
        // Twelve bands, each cut into five pieces at random. Nothing is scarce at the margin, so every price is zero.
        SplittableRandom random = new SplittableRandom(7);
        List<Band> bands = new ArrayList<>();
        List<Request> requests = new ArrayList<>();
        for (int j = 0; j < 12; j++) {
            long totalHz = 0;
            for (long widthHz : random.longs(5, 100, 400).toArray()) {
                requests.add(Request.of("r" + requests.size(), widthHz, random.nextDouble(1, 2), new double[12]));
                totalHz += widthHz;
            }
            bands.add(Band.of("b" + j, totalHz + 2, 1));
        }
        Solution solution = Solver.solve(new Instance(bands, requests), withWork(100_000_000));
        assertThat(solution.assignments()).hasSize(60);
        assertThat(solution.isOptimal()).isTrue();
    }

    @Test
    void solvesWithNoRequestsOrNoBands() {
        Instance noRequests = new Instance(List.of(Band.of("b", 10, 1)), List.of());
        Instance noBands = new Instance(List.of(), List.of(Request.of("r", 1, 5)));
        for (Algorithm algorithm : Algorithm.values()) {
            for (Instance instance : List.of(noRequests, noBands, new Instance(List.of(), List.of()))) {
                SolveOptions options = SolveOptions.defaults().withAlgorithm(algorithm);
                Prices prices = Solver.solve(instance, options).prices();
                Solution solution = Solver.solve(instance, options.withWarmStart(prices));
                assertThat(solution.isOptimal()).isTrue();
                assertThat(solution.upperBoundBps()).isZero();
                assertThat(solution.prices().bands()).isEqualTo(instance.bands().size());
            }
        }
    }

    private static Instance scaled(Instance instance, double factor) {
        int count = instance.bands().size();
        List<Band> bands = instance.bands().stream()
                .map(band -> Band.of(band.id(), band.bandwidthHz(), band.interferenceLimitMw() / factor))
                .toList();
        List<Request> requests = instance.requests().stream()
                .map(request -> Request.of(
                        request.id(),
                        request.bandwidthHz(),
                        IntStream.range(0, count)
                                .mapToDouble(j -> request.throughputBps(j) * factor)
                                .toArray(),
                        IntStream.range(0, count)
                                .mapToDouble(j -> request.interferenceMw(j) / factor)
                                .toArray()))
                .toList();
        return new Instance(bands, requests);
    }
}
