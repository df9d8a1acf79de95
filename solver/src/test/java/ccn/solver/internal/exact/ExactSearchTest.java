package ccn.solver.internal.exact;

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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Work budgets stand in for time here: a search that has lost its edge fails to finish within them. */
class ExactSearchTest {
    private static final SolveOptions EXACT = SolveOptions.defaults()
            .withAlgorithm(Algorithm.EXACT)
            .withThreads(1)
            .withTimeLimit(Duration.ofHours(1));

    @Test
    void sixtyRequestsInFiveBandsAreProven() {
        for (long seed = 0; seed < 5; seed++) {
            assertThat(Solver.solve(RandomInstances.crowded(seed, 60, 5), EXACT.withWorkBudget(50_000_000))
                            .isOptimal())
                    .isTrue();
        }
    }

    @Test
    void bandsThatDifferOnlyInWidthAreFilledToTheLastHertz() {
        // The bands are cut from the rich requests, so the optimum is known: all of those and nothing else.
        Random random = new Random(1);
        List<Band> bands = new ArrayList<>();
        List<Request> requests = new ArrayList<>();
        double optimum = 0;
        for (int j = 0; j < 25; j++) {
            long bandHz = 0;
            for (int k = 0; k < 5; k++) {
                long hz = 10 + random.nextInt(990);
                bandHz += hz;
                requests.add(Request.of("rich", hz, 3.0 * hz, new double[25]));
                requests.add(Request.of("poor", hz + 1, 2.0 * hz, new double[25]));
            }
            bands.add(Band.of("b" + j, bandHz, 1));
            optimum += 3.0 * bandHz;
        }
        Collections.shuffle(requests, random);
        Solution solution = Solver.solve(new Instance(bands, requests), EXACT.withWorkBudget(5_000_000));
        assertThat(solution.throughputBps()).isEqualTo(optimum);
        assertThat(solution.isOptimal()).isTrue();
    }

    @Test
    void requestsThatAllEarnTheSamePerHertzStandInForEachOther() {
        Random random = new Random(1);
        List<Request> requests = random.longs(180, 10, 1000)
                .mapToObj(hz -> Request.of("r", hz, 2.0 * hz, new double[30]))
                .toList();
        List<Band> bands =
                random.longs(30, 1200, 1800).mapToObj(hz -> Band.of("b", hz, 1)).toList();
        Solution solution = Solver.solve(new Instance(bands, requests), EXACT.withWorkBudget(2_000_000));
        assertThat(solution.throughputBps())
                .isEqualTo(2.0 * bands.stream().mapToLong(Band::bandwidthHz).sum());
    }

    @Test
    void oneBitPerSecondInTenBillionIsNotRoundedAway() {
        List<Request> requests = List.of(
                Request.of("dense", 2, 7e9, 0, 0),
                Request.of("a", 3, 1e10, 0.6, 0.6),
                Request.of("b", 3, 1e10 + 1, 0.6, 0.6),
                Request.of("c", 3, 1e10 + 2, 0.7, 0.7));
        Solution solution =
                Solver.solve(new Instance(List.of(Band.of("x", 3, 1), Band.of("y", 4, 1)), requests), EXACT);
        assertThat(solution.throughputBps()).isEqualTo(2e10 + 3);
        assertThat(solution.isOptimal()).isTrue();
    }

    @Test
    void aBoundThatDiffersFromTheAnswerOnlyByRoundingIsAProof() {
        for (long seed = 0; seed < 150; seed++) {
            Instance instance = RandomInstances.awkward(seed, 40, 1 + (int) (seed % 3));
            Solution solution = Solver.solve(instance, EXACT.withWorkBudget(200_000));
            assertThat(solution.isOptimal() || solution.provenRatio() < 1 - 8e-13)
                    .as("seed " + seed)
                    .isTrue();
        }
    }

    @Test
    void identicalRequestsDoNotBlowUpTheSearch() {
        List<Band> bands = List.of(Band.of("x", 100, 1), Band.of("y", 75, 2), Band.of("z", 50, 0.5));
        Instance instance = new Instance(bands, Collections.nCopies(40, Request.of("r", 7, 1.1, 0.11, 0.11, 0.11)));
        Solution solution = Solver.solve(instance, EXACT.withWorkBudget(20_000_000));
        assertThat(solution.assignments()).hasSize(9 + 10 + 4);
        assertThat(solution.isOptimal()).isTrue();
    }

    @Test
    void theSameWorkBudgetGivesTheSameAnswerAndBound() {
        Instance instance = tooHardToProve();
        SolveOptions options = EXACT.withThreads(2).withWorkBudget(6_000_000);
        Solution first = Solver.solve(instance, options);
        Solution second = Solver.solve(instance, options);
        assertThat(first.isOptimal()).isFalse();
        assertThat(second.assignments()).isEqualTo(first.assignments());
        assertThat(second.upperBoundBps()).isEqualTo(first.upperBoundBps());
    }

    @Test
    void aCancelledSearchReturnsWhatItHas() {
        AtomicInteger asked = new AtomicInteger();
        Solution solution = Solver.solve(tooHardToProve(), EXACT.withCancellation(() -> asked.incrementAndGet() > 300));
        assertThat(solution.isOptimal()).isFalse();
        assertThat(solution.provenRatio()).isGreaterThan(0.5);
    }

    /** Throughput tracks both resources, and differs by band. */
    private static Instance tooHardToProve() {
        Random random = new Random(1);
        List<Request> requests = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            int hz = 20 + random.nextInt(160);
            double[] loads = random.doubles(12, 20, 180).toArray();
            double[] values = Arrays.stream(loads)
                    .map(mw -> hz + mw + random.nextDouble(20))
                    .toArray();
            requests.add(Request.of("r" + i, hz, values, loads));
        }
        return new Instance(Collections.nCopies(12, Band.of("b", 1250, 1250)), requests);
    }
}
