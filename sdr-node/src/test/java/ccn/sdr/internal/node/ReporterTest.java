package ccn.sdr.internal.node;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.client.BandPlan;
import ccn.client.FrequencyRange;
import ccn.client.Observation;
import ccn.sdr.internal.detect.Thresholds;
import ccn.sdr.internal.spectrum.Slice;
import ccn.sdr.internal.spectrum.Spectrum;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class ReporterTest {
    private static final FrequencyRange BAND = new FrequencyRange(0, 1000);
    private static final FrequencyRange WINDOW = new FrequencyRange(0, 160);
    private static final List<Listening> WANTED = Listening.of(new BandPlan(
            List.of(
                    new BandPlan.Band("heard", BAND, 0, true, Optional.of(WINDOW), false),
                    new BandPlan.Band("unsensed", new FrequencyRange(1000, 2000), 0, false, Optional.empty(), false),
                    new BandPlan.Band(
                            "out of reach", new FrequencyRange(5000, 6000), 0, true, Optional.empty(), false)),
            false));

    @Test
    void aRadioThatTouchesTheWindowShowsInTheBandButNotInTheWindow() {
        assertThat(reporter(false).take(look(140, 400), WANTED, 0))
                .containsExactly(
                        new Observation.Verdict("heard", BAND, true), new Observation.Verdict("heard", WINDOW, false));
    }

    @Test
    void energiesClaimNoMoreSamplesThanTheFloorIsWorth() {
        assertThat(reporter(true).take(look(0, 1000), WANTED, 0))
                .first()
                .usingRecursiveComparison()
                .ignoringFields("noiseDb")
                .isEqualTo(new Observation.Energy("heard", BAND, 20, 0, 100));
    }

    @Test
    void looksWithinAnIntervalAreJudgedTogetherButNotAcrossAStall() {
        Reporter reporter = reporter(false);
        reporter.take(look(0, 0), WANTED, 0);

        assertThat(reporter.take(look(0, 1000), WANTED, 50)).isEmpty();
        assertThat(reporter.take(look(0, 0), WANTED, 100)).contains(new Observation.Verdict("heard", BAND, true));
        assertThat(reporter.take(look(0, 1000), WANTED, 150)).isEmpty();
        assertThat(reporter.take(look(0, 0), WANTED, 9000)).contains(new Observation.Verdict("heard", BAND, false));
    }

    private static Reporter reporter(boolean energies) {
        Thresholds thresholds = new Thresholds(OptionalDouble.of(0), 2);
        return new Reporter(new Sensing(null, thresholds, Duration.ofNanos(100), energies), new Journal());
    }

    /** From 0 to 2 kHz, and 20 dB up between the two frequencies. */
    private static Spectrum look(int fromHz, int toHz) {
        double[] powers = new double[200];
        Arrays.setAll(powers, bin -> 10 * bin >= fromHz && 10 * bin < toHz ? 100 : 1);
        return new Spectrum(List.of(new Slice(0, 10, powers, new BitSet())), Spectrum.Exposure.ONE_SWEEP);
    }
}
