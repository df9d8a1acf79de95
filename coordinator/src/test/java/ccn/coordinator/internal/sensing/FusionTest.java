package ccn.coordinator.internal.sensing;

import static ccn.coordinator.internal.sensing.Verdict.FREE;
import static ccn.coordinator.internal.sensing.Verdict.OCCUPIED;
import static ccn.coordinator.internal.sensing.Verdict.UNKNOWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ccn.coordinator.internal.sensing.SensingPolicy.Rule;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FusionTest {
    private static final long SECOND = 1_000_000_000;

    // Starts just below the wrap, so that every test crosses it.
    private long now = Long.MAX_VALUE - SECOND / 2;
    private Fusion fusion = new Fusion(SensingPolicy.anyOf());

    @ParameterizedTest
    @CsvSource({
        "OR, 1, ..., FREE",
        "OR, 1, .x., OCCUPIED",
        "AND, 1, xx., FREE",
        "AND, 1, xxx, OCCUPIED",
        "K_OF_N, 2, x.., FREE",
        "K_OF_N, 2, x.x, OCCUPIED",
        "K_OF_N, 3, .., UNKNOWN",
        "SOFT, 1, x..., FREE",
        "SOFT, 1, xxx., OCCUPIED"
    })
    void eachRuleCountsTheVotesItsOwnWay(Rule rule, int votes, String says, Verdict expected) {
        use(rule, votes, 1);

        assertThat(round(says)).isEqualTo(expected);
    }

    @Test
    void aBandWithTooFewFreshReportsIsUnknown() {
        use(Rule.OR, 1, 2);

        assertThat(fusion.verdict(now)).isEqualTo(UNKNOWN);
        assertThat(round(".")).isEqualTo(UNKNOWN);
        assertThat(round("..")).isEqualTo(FREE);
        assertThat(fusion.verdict(now + 3 * SECOND)).isEqualTo(FREE);
        assertThat(fusion.verdict(now + 3 * SECOND + 1)).isEqualTo(UNKNOWN);
    }

    @Test
    void onlyTheFirstVerdictIsSparedTheHoldOff() {
        assertThat(round(".")).isEqualTo(FREE);
        assertThat(round("x")).isEqualTo(OCCUPIED);
        assertThat(round(".")).isEqualTo(OCCUPIED);
        assertThat(fusion.verdict(now + SECOND - 1)).isEqualTo(OCCUPIED);
        assertThat(fusion.verdict(now + SECOND)).isEqualTo(FREE);

        now += 10 * SECOND;
        assertThat(fusion.verdict(now)).isEqualTo(UNKNOWN);
        assertThat(round(".")).isEqualTo(UNKNOWN);
        assertThat(round(".")).isEqualTo(FREE);
    }

    @Test
    void aFlappingSensorKeepsTheBandClosed() {
        for (int flap = 0; flap < 10; flap++) {
            assertThat(round("x")).isEqualTo(OCCUPIED);
            assertThat(round(".")).isEqualTo(OCCUPIED);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"OR", "SOFT"})
    void anEnergyJustBelowTheThresholdChangesNothingEitherWay(Rule rule) {
        use(rule, 1, 1);

        // With 100 samples the threshold is at 0.96 dB, and the release at 0.76 dB.
        assertThat(energy(0.85)).isEqualTo(FREE);
        assertThat(energy(1.05)).isEqualTo(OCCUPIED);
        assertThat(energy(0.85)).isEqualTo(OCCUPIED);
        assertThat(energy(0.65)).isEqualTo(FREE);
    }

    @ParameterizedTest
    @EnumSource
    void aLoneSensorCanCloseTheBandAtAnyFalseAlarmRateAndNonsenseClosesItToo(Rule rule) {
        fusion = new Fusion(
                new SensingPolicy(rule, 1, 1e-12, Duration.ofSeconds(3), 1, 0, Duration.ZERO, Duration.ZERO));

        assertThat(energy(30)).isEqualTo(OCCUPIED);
        assertThat(energy(0)).isEqualTo(FREE);
        assertThat(energy(Double.NaN)).isEqualTo(OCCUPIED);
    }

    @Test
    void underOrTheOneSensorThatHearsAHiddenPrimaryIsNeverSilenced() {
        for (int second = 0; second < 1000; second++) {
            assertThat(round("x.........")).isEqualTo(OCCUPIED);
        }

        assertThat(fusion.status(now).suspects()).containsExactly("0");
    }

    @Test
    void underOrADeafSensorCannotKeepTheBandOpenByItself() {
        use(Rule.OR, 1, 1);
        rounds(".xxx", 100);
        rounds("....", 1000);

        rounds(".", 5);

        assertThat(fusion.verdict(now)).isEqualTo(UNKNOWN);
    }

    @Test
    void underAndASensorStuckAtFreeStopsBlindingTheOthers() {
        use(Rule.AND, 1, 1);

        assertThat(round(".xxx")).isEqualTo(FREE);
        assertThat(rounds(".xxx", 60)).isEqualTo(OCCUPIED);
    }

    @Test
    void stuckSensorsAreSetAsideAndBelievedAgainOnceMended() {
        use(Rule.K_OF_N, 2, 1);

        assertThat(round("xx.....")).isEqualTo(OCCUPIED);
        assertThat(rounds("xx.....", 120)).isEqualTo(FREE);
        rounds(".......", 120);
        assertThat(round("xx.....")).isEqualTo(OCCUPIED);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void aPrimaryThatComesAndGoesQuicklyMakesNoSuspectOfEarlyOrLateSensors(int roundsPerStay) {
        for (int round = 0; round < 300; round++) {
            now += SECOND;
            for (int sensor = 0; sensor < 7; sensor++) {
                fusion.report("" + sensor, new Reading.Energy(round / roundsPerStay % 2 * 20, 0, 100), now);
            }
            assertThat(fusion.status(now).suspects()).isEmpty();
        }
    }

    @Test
    void neitherLeavingNorACrowdOfNewNamesWipesAReputation() {
        use(Rule.K_OF_N, 2, 1);
        rounds("xx.....", 120);

        fusion.forget("0");
        for (int name = 0; name <= 2 * Absentees.MAX_OF_EACH_KIND; name++) {
            fusion.report("passer-by " + name, new Reading.Decision(false), now);
            fusion.forget("passer-by " + name);
        }
        now += 3600 * SECOND;

        assertThat(round("xx.....")).isEqualTo(FREE);
        assertThat(fusion.status(now).suspects()).containsExactly("0", "1");
    }

    @Test
    void aBurstOfGoodReportsDoesNotBuryALieThatStands() {
        use(Rule.K_OF_N, 2, 1);
        for (int second = 0; second < 120; second++) {
            round("x....");
            for (int report = 0; report < 100; report++) {
                fusion.report("0", new Reading.Decision(report == 99), now);
            }
        }

        assertThat(fusion.status(now).suspects()).containsExactly("0");
    }

    @Test
    void aSensorGainsNoWeightByClaimingALongLookAndAShortLookCountsLess() {
        assertThat(softScoreWithOneLoudLookOf(Long.MAX_VALUE)).isEqualTo(softScoreWithOneLoudLookOf(128));
        assertThat(softScoreWithOneLoudLookOf(2)).isLessThan(softScoreWithOneLoudLookOf(128) / 3);
    }

    @Test
    void theTotalsReturnExactlyToNothingAfterAnyHistory() {
        use(Rule.SOFT, 1, 1);
        Random random = new Random(1);
        for (int step = 0; step < 50_000; step++) {
            now += random.nextInt(20_000_000);
            Reading reading = new Reading.Energy(5 * random.nextGaussian(), 0, random.nextInt(1000));
            fusion.report("" + random.nextInt(300), step % 3 == 0 ? new Reading.Decision(true) : reading, now);
            fusion.forget("" + random.nextInt(3000));
        }

        assertThat(fusion.status(now + 4 * SECOND)).isEqualTo(new FusionStatus(UNKNOWN, 0, 0, 0, 0, List.of()));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0.1, 1, 1, votes",
        "1, 0, 1, 1, false-alarm",
        "1, NaN, 1, 1, false-alarm",
        "1, 0.1, 0, 1, maximum age",
        "1, 0.1, 1, 0, least number"
    })
    void aPolicyThatCannotWorkIsRefused(int votes, double rate, int maxAgeSeconds, int minReports, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new SensingPolicy(
                        Rule.OR,
                        votes,
                        rate,
                        Duration.ofSeconds(maxAgeSeconds),
                        minReports,
                        0,
                        Duration.ZERO,
                        Duration.ZERO))
                .withMessageContaining(cause);
    }

    private double softScoreWithOneLoudLookOf(long samples) {
        use(Rule.SOFT, 1, 1);
        for (int sensor = 0; sensor < 5; sensor++) {
            fusion.report("" + sensor, new Reading.Energy(0, 0, 128), now);
        }
        fusion.report("loud", new Reading.Energy(30, 0, samples), now);
        return fusion.status(now).score();
    }

    private void use(Rule rule, int votes, int minReports) {
        fusion = new Fusion(new SensingPolicy(
                rule, votes, 0.01, Duration.ofSeconds(3), minReports, 0.5, Duration.ZERO, Duration.ofMinutes(1)));
    }

    private Verdict energy(double overNoiseDb) {
        fusion.report("0", new Reading.Energy(overNoiseDb - 100, -100, 100), now);
        return fusion.verdict(now);
    }

    private Verdict rounds(String says, int count) {
        for (int round = 1; round < count; round++) {
            round(says);
        }
        return round(says);
    }

    /** A second later, sensor i reports occupied if letter i is an x. */
    private Verdict round(String says) {
        now += SECOND;
        for (int sensor = 0; sensor < says.length(); sensor++) {
            fusion.report("" + sensor, new Reading.Decision(says.charAt(sensor) == 'x'), now);
        }
        return fusion.verdict(now);
    }
}
