package ccn.solver.internal.greedy;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.solver.Algorithm;
import ccn.solver.Band;
import ccn.solver.Instance;
import ccn.solver.Request;
import ccn.solver.Solution;
import ccn.solver.SolveOptions;
import ccn.solver.Solver;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PaperGreedyTest {
    private static final long MHZ = 1_000_000;

    @Test
    void efficiencyIsComputedInMegahertzAndMilliwatts() {
        // Both rows are 1 MHz and 4 mW over, so the costs are 2 + 4 * 4 and 1 + 10 * 4. In hertz the order would flip.
        Solution solution = greedy(
                List.of(Band.of("b", 2 * MHZ, 10)), Request.of("loud", MHZ, 10, 10), Request.of("wide", 2 * MHZ, 9, 4));
        assertThat(solution.bandOf(0)).isEqualTo(Solution.REFUSED);
        assertThat(solution.bandOf(1)).isZero();
    }

    @Test
    void aRequestGoesToTheBandOfLeastResidueThatFitsIt() {
        List<Band> bands = List.of(Band.of("roomy", 9, 9), Band.of("snug", 8, 2), Band.of("narrow", 1, 1));
        assertThat(greedy(bands, Request.of("r", 2, 1, 1, 1, 1)).bandOf(0)).isEqualTo(1);
    }

    @Test
    void equalResiduesGoToTheEarlierBandWhateverTheSlack() {
        // After the first two, both bands have no interference left, though the first has more slack.
        Solution solution = greedy(
                List.of(Band.of("a", 9, 0.7), Band.of("b", 9, 0.3)),
                Request.of("fills a", 1, 1e6, 0.7, Request.CLOSED),
                Request.of("fills b", 1, 1e6, Request.CLOSED, 0.3),
                Request.of("silent", 8, 1, 0, 0));
        assertThat(solution.bandOf(2)).isZero();
    }

    @Test
    void zeroDenominatorsAreHarmless() {
        Solution solution = greedy(List.of(Band.of("b", 9, 1)), Request.of("a", 1, 0, 0), Request.of("b", 1, 5, 0.5));
        assertThat(solution.assignments()).hasSize(2);
        assertThat(solution.isOptimal()).isTrue();
    }

    @Test
    void aHundredThousandDecimalsFillALimitExactly() {
        Request[] requests =
                Collections.nCopies(100_001, Request.of("r", 1, 1, 1e-5)).toArray(Request[]::new);
        assertThat(greedy(List.of(Band.of("b", MHZ, 1)), requests).throughputBps())
                .isEqualTo(100_000);
    }

    @Test
    void rankingAgreesWithAStableSort() {
        SplittableRandom random = new SplittableRandom(1);
        for (int count : new int[] {0, 1, 50, 97, 3000}) {
            double[] keys = random.doubles(count)
                    .map(x -> x < 0.1 ? Double.POSITIVE_INFINITY : Math.rint(40 * x - 20) / 7)
                    .toArray();
            assertThat(Ranking.descending(keys))
                    .containsExactly(IntStream.range(0, count)
                            .boxed()
                            .sorted(Comparator.comparingDouble(k -> 0.0 - keys[k]))
                            .mapToInt(k -> k)
                            .toArray());
        }
    }

    private static Solution greedy(List<Band> bands, Request... requests) {
        return Solver.solve(
                new Instance(bands, List.of(requests)), SolveOptions.defaults().withAlgorithm(Algorithm.GREEDY));
    }
}
