package ccn.solver.internal.protection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ccn.solver.Band;
import ccn.solver.Emission;
import ccn.solver.Protection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterferenceBudgetTest {
    private static final Protection ONE_PERCENT = new Protection.Chance(0.01);

    @ParameterizedTest
    @CsvSource({
        "0, 0.5",
        "1, 0.15865525393145705",
        "-2, 0.9772498680518208",
        "3.3, 4.834241423837776e-4",
        "6, 9.865876450376946e-10"
    })
    void theNormalTailMatchesItsTables(double z, double tail) {
        assertThat(Shadowing.tail(z)).isCloseTo(tail, withinPercentage(1e-10));
    }

    @Test
    void loudRadiosThatLeftLeaveNoRoundingAmongQuietOnes() {
        for (Protection protection : List.of(Protection.NOMINAL, ONE_PERCENT, new Protection.Robust(2))) {
            List<Emission> loud =
                    List.of(new Emission(1e30, 0, 1e20), new Emission(0.1, 8, 0.7), new Emission(3e9, 0, 0));
            InterferenceBudget budget = holding(protection, loud);
            budget.add(new Emission(3e-15, 0, 0));
            loud.forEach(budget::remove);
            assertThat(budget.usedMw()).isEqualTo(3e-15);
        }
    }

    @Test
    void decimalsMeetALimitExactlyUnderEveryProtection() {
        for (Protection protection : List.of(Protection.NOMINAL, ONE_PERCENT, new Protection.Robust(1))) {
            InterferenceBudget budget = holding(protection, List.of(new Emission(0.1, 0, 0)));
            assertThat(budget.admits(new Emission(0.2, 0, 0), 0.3)).isTrue();
            assertThat(budget.admits(new Emission(0.20000000001, 0, 0), 0.3)).isFalse();
            assertThat(InterferenceBudget.of(protection).admits(new Emission(0, 12, 0), 0))
                    .isTrue();
        }
    }

    @Test
    void oneShadowedLinkIsHeldToItsExactQuantile() {
        double quantileMw = Math.pow(10, 0.8 * 2.3263478740408408);
        InterferenceBudget budget = InterferenceBudget.of(ONE_PERCENT);
        assertThat(budget.admits(new Emission(1, 8, 0), quantileMw * 1.000001)).isTrue();
        assertThat(budget.admits(new Emission(1, 8, 0), quantileMw * 0.999999)).isFalse();
    }

    /** For two terms the tail is one integral, so soundness can be checked where sampling cannot reach. */
    @ParameterizedTest
    @CsvSource({"0.5, 0.5", "4, 0.05", "8, 0.001", "12, 0.01", "1, 0.000001", "12, 0.000001"})
    void twoTermsAreBoundedSoundlyAndWithinThreePercent(double db, double epsilon) {
        double usedMw = holding(
                        new Protection.Chance(epsilon), List.of(new Emission(1, db, 0), new Emission(0.6, db, 0)))
                .usedMw();
        assertThat(tailOfTwo(db, usedMw)).isLessThanOrEqualTo(epsilon);
        assertThat(tailOfTwo(db, usedMw * 0.97)).isGreaterThan(epsilon);
    }

    @ParameterizedTest
    @CsvSource({"10, 4", "10, 12", "200, 4", "200, 8", "200, 12"})
    void manyTermsAreBoundedSoundlyAndTightly(int terms, double db) {
        SplittableRandom random = new SplittableRandom(terms);
        List<Emission> emissions = random.doubles(terms, 1e-12, 5e-12)
                .mapToObj(mw -> new Emission(mw, db, 0))
                .toList();
        double usedMw = holding(new Protection.Chance(0.05), emissions).usedMw();
        double[] sums = new double[20_000];
        for (Emission emission : emissions) {
            Arrays.setAll(
                    sums,
                    k -> sums[k]
                            + emission.interferenceMw() * Math.exp(Math.log(10) * db / 10 * random.nextGaussian()));
        }
        Arrays.sort(sums);
        // The rank of the sampled quantile is 19,000, give or take 31.
        assertThat(usedMw).isBetween(sums[18_900], 1.04 * sums[19_100]);
    }

    @Test
    void whatTheSearchAcceptsIsAcceptedInEveryOrderAndEveryPart() {
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            Protection protection =
                    seed % 5 == 0 ? new Protection.Robust(2.5) : new Protection.Chance(seed % 2 == 0 ? 0.001 : 0.2);
            Occupants full = new Occupants(Band.of("b", 1, 1).withProtection(protection));
            // Ever smaller offers fill the band to its very edge.
            for (double mw = 0.05; mw > 1e-5; mw *= 0.9) {
                Emission emission = new Emission(mw, 4 * random.nextInt(3), mw * random.nextDouble());
                if (full.admit(emission)) {
                    full.add(emission);
                }
            }
            List<Emission> order = new ArrayList<>(full.emissions());
            Collections.shuffle(order, random);
            InterferenceBudget budget = InterferenceBudget.of(protection);
            for (Emission emission : order) {
                assertThat(budget.admits(emission, 1)).as("seed %d", seed).isTrue();
                budget.add(emission);
            }
            Collections.shuffle(order, random);
            for (Emission emission : order) {
                assertThat(budget.within(1)).as("seed %d", seed).isTrue();
                budget.remove(emission);
            }
        }
    }

    @Test
    void aRobustBudgetIsTheSumWithTheLargestErrorsThroughAnyChanges() {
        Random random = new Random(1);
        for (double gamma : new double[] {0, 0.5, 1, 2.25, 7, Double.POSITIVE_INFINITY}) {
            InterferenceBudget budget = InterferenceBudget.of(new Protection.Robust(gamma));
            List<Emission> present = new ArrayList<>();
            for (int step = 0; step < 300; step++) {
                if (!present.isEmpty() && random.nextInt(20) < present.size()) {
                    budget.remove(present.remove(random.nextInt(present.size())));
                } else {
                    Emission emission = new Emission(1 + random.nextInt(9), 0, random.nextInt(6));
                    present.add(emission);
                    assertThat(budget.admits(emission, worstMw(present, gamma))).isTrue();
                    assertThat(budget.admits(emission, worstMw(present, gamma) - 0.01))
                            .isFalse();
                    budget.add(emission);
                }
                assertThat(budget.usedMw()).isEqualTo(worstMw(present, gamma));
            }
        }
    }

    @Test
    void aSetIsCalledSurelyUnsafeOnlyBelowItsTrueQuantile() {
        ChanceBudget budget = new ChanceBudget(0.01);
        Stream.of(1, 0.6).forEach(mw -> budget.add(new Emission(mw.doubleValue(), 8, 0)));
        int proofs = 0;
        for (double limitMw = 80; limitMw < 110; limitMw += 0.5) {
            if (budget.surelyExceeds(limitMw)) {
                assertThat(tailOfTwo(8, limitMw)).isGreaterThan(0.01);
                proofs++;
            }
        }
        assertThat(proofs).isPositive();
        assertThat(budget.surelyExceeds(0.96 * budget.usedMw())).isTrue();
    }

    private static InterferenceBudget holding(Protection protection, List<Emission> emissions) {
        InterferenceBudget budget = InterferenceBudget.of(protection);
        emissions.forEach(budget::add);
        return budget;
    }

    private static double worstMw(List<Emission> emissions, double gamma) {
        double worstMw = 0;
        double left = gamma;
        for (Emission emission : emissions.stream()
                .sorted(Comparator.comparingDouble(Emission::errorMw).reversed())
                .toList()) {
            worstMw += emission.interferenceMw() + Math.max(0, Math.min(1, left--)) * emission.errorMw();
        }
        return worstMw;
    }

    /** P(X + 0.6 X' > level) for two links of median 1. */
    private static double tailOfTwo(double db, double levelMw) {
        double sigma = db * Math.log(10) / 10;
        double step = 2e-4;
        double tail = 0;
        for (double z = -9; z < 9; z += step) {
            double leftMw = levelMw - 0.6 * Math.exp(sigma * z);
            tail += step
                    * Math.exp(-z * z / 2)
                    / Math.sqrt(2 * Math.PI)
                    * (leftMw <= 0 ? 1 : Shadowing.tail(Math.log(leftMw) / sigma));
        }
        return tail;
    }
}
