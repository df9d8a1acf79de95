package ccn.bench.internal.sensing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ccn.bench.internal.sensing.Trial.Rates;
import ccn.coordinator.internal.sensing.SensingPolicy.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DetectionRatesTest {
    private static final int ROUNDS = 20_000;

    @ParameterizedTest
    @CsvSource({"OR, -10, 0.1", "OR, -6, 0.01", "OR, -3, 0.001", "SOFT, -6, 0.05", "SOFT, -3, 0.001"})
    void oneDetectorMatchesTheoryWithinSamplingError(Rule rule, double snrDb, double falseAlarmRate) {
        double snr = Math.pow(10, snrDb / 10);

        Rates rates = new Trial(1, Liars.NONE, snr, 3 * ROUNDS, 1).run(Trial.policy(rule, 1, falseAlarmRate, true));

        assertMatches(rates.falseAlarm(), falseAlarmRate, 3 * ROUNDS / 2);
        assertMatches(rates.detection(), new Theory(Trial.SAMPLES).detectionRate(snr, falseAlarmRate), 3 * ROUNDS / 2);
    }

    @Test
    void atTheWeakSnrOneSensorDetects65PercentWith10PercentFalseAlarms() {
        Rates rates = new Trial(1, Liars.NONE, Trial.WEAK_SNR, ROUNDS, 2).run(Trial.policy(Rule.OR, 1, 0.1, true));

        assertMatches(rates.detection(), 0.65, ROUNDS / 2);
        assertMatches(rates.falseAlarm(), 0.10, ROUNDS / 2);
    }

    @Test
    void tenSuchSensorsDetect99PercentWithAtMost1PercentFalseAlarms() {
        Rates rates = tenSensors(Liars.NONE, true);

        assertThat(rates.detection()).isGreaterThanOrEqualTo(0.99);
        assertThat(rates.falseAlarm()).isLessThanOrEqualTo(0.01);
        assertMatches(rates.falseAlarm(), Trial.TARGET, ROUNDS / 2);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
    void withThreeLyingTheyStillDetect90PercentWithAtMost10PercentFalseAlarms(Liars liars) {
        Rates rates = tenSensors(liars, true);

        assertThat(rates.detection()).isGreaterThanOrEqualTo(0.90);
        assertThat(rates.falseAlarm()).isLessThanOrEqualTo(0.10);
    }

    @Test
    void withoutReputationTheLiarsWin() {
        Rates rates = tenSensors(Liars.OPPOSITE, false);

        assertThat(rates.detection()).isLessThan(0.5);
        assertThat(rates.falseAlarm()).isGreaterThan(0.5);
    }

    private static Rates tenSensors(Liars liars, boolean reputation) {
        return new Trial(10, liars, Trial.WEAK_SNR, ROUNDS, 3)
                .run(Trial.policy(Rule.SOFT, 1, Trial.TARGET, reputation));
    }

    private static void assertMatches(double measured, double expected, int looks) {
        double standardError = Math.sqrt(expected * (1 - expected) / looks);
        assertThat(measured).isCloseTo(expected, within(3.5 * standardError));
    }
}
