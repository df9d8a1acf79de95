package ccn.sim.internal;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.client.FrequencyRange;
import ccn.client.Observation;
import ccn.input.internal.Document;
import ccn.sim.internal.observer.Propagation;
import ccn.sim.internal.scenario.Scenario;
import ccn.sim.internal.scenario.ScenarioReader;
import ccn.v1.Band;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SizingTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1})
    void radiosAskForTwiceTheSpectrumAtPowersThatMakeAnyLimitMatter(double limitMw) {
        Band band = Plans.shared()
                .setInterferenceLimitMw(limitMw)
                .setAbsentLimitMw(limitMw)
                .build();
        Demands demands = new Demands(ScenarioReader.builtIn(), 400, Plans.of(band.toBuilder()));

        List<Terms> radios = IntStream.range(0, 400)
                .mapToObj(slot -> demands.newRadio(slot, random))
                .toList();

        double[] heardMw = radios.stream()
                .mapToDouble(radio ->
                        Propagation.ratio(radio.powerDbm()) * Propagation.gainToPrimary(band, radio.xM(), radio.yM()))
                .sorted()
                .toArray();
        assertThat(radios.stream().mapToLong(Terms::widthHz).sum()).isBetween(1_900_000L, 2_100_000L);
        // 200 radios fill the band.
        assertThat(200 * heardMw[200] / limitMw).isBetween(1.0, 4.0);
    }

    @Test
    void aFewRadiosStillAskForWidthsThatFit() {
        Demands demands = new Demands(ScenarioReader.builtIn(), 1, Plans.of(Plans.shared(), Plans.vacated()));

        assertThat(IntStream.range(0, 100)
                        .mapToLong(slot -> demands.newRadio(slot, random).widthHz()))
                .allMatch(widthHz -> widthHz <= 900_000);
    }

    @ParameterizedTest
    @CsvSource({"10000, 1, 20000, 1", "10000, 2, 20000, 50", "200, 2, 256, 50", "100000, 1, 1048576, 500"})
    void gatewaysAreChosenOnlyWhenOpenFilesOrPortsWouldRunOut(int radios, int filesEach, long limit, int expected) {
        assertThat(Connections.radiosPerConnection(radios, filesEach, limit)).isEqualTo(expected);
    }

    @Test
    void aSimulatedDetectorHasTheRatesOfARealOne() {
        Scenario scenario = ScenarioReader.read(Document.parse("sensing: {false_alarm_rate: 10%}", "test"));
        Detector detector = new Detector(scenario.sensing());

        // With 1,000 samples the threshold is 1.0407, which a signal of 5.4% of the noise passes 65% of the time.
        assertThat(alarmRate(detector, 0)).isBetween(0.09, 0.11);
        assertThat(alarmRate(detector, 0.054)).isBetween(0.635, 0.665);
    }

    private double alarmRate(Detector detector, double snr) {
        FrequencyRange range = new FrequencyRange(0, 1);
        return IntStream.range(0, 20_000)
                .map(look -> ((Observation.Verdict) detector.look("tv", range, snr, random)).occupied() ? 1 : 0)
                .average()
                .orElseThrow();
    }
}
