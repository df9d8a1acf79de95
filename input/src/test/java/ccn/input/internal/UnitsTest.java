package ccn.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @Test
    void quantitiesReadAsTheyAreWritten() {
        assertThat(Units.duration("250ms")).hasMillis(250);
        assertThat(Units.duration("1.5 min")).hasSeconds(90);
        assertThat(Units.duration("0")).isZero();
        assertThat(Units.hertz("4.35MHz")).isEqualTo(4_350_000);
        assertThat(Units.hertz("2.400000001GHz")).isEqualTo(2_400_000_001L);
        assertThat(Units.milliwatts("−90\u00a0dBm")).isCloseTo(1e-9, withinPercentage(1e-12));
        assertThat(Units.milliwatts("0dBW")).isEqualTo(Units.milliwatts("1W")).isEqualTo(1000);
        assertThat(Units.milliwatts("3µW")).isEqualTo(0.003);
        assertThat(Units.dbm("100mW")).isEqualTo(20);
        assertThat(Units.decibels("6dB")).isEqualTo(6);
        assertThat(Units.metres("-2km")).isEqualTo(-2000);
        assertThat(Units.fraction("7%")).isEqualTo(0.07);
        assertThat(Units.bytes("64KiB")).isEqualTo(65_536);
        assertThat(Units.bitsPerSecond("10Mbit/s")).isEqualTo(1e7);
        assertThat(Units.integer("3e6")).isEqualTo(Units.integer("3_000_000"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "470|the unit is missing",
                "470mhz|did you mean MHz?",
                "1,5MHz|decimals with a point",
                "0.5Hz|not a whole number of hertz",
                "1e30Hz|too large",
                "NaN|expected a frequency",
                "InfinityHz|expected a frequency",
                "10s|expected a frequency",
                "1e99999Hz|expected a frequency"
            })
    void aBadFrequencyIsRefusedWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> Units.hertz(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause)
                .hasMessageContaining(text);
    }

    @Test
    void impossibleAmountsAreRefused() {
        assertThatThrownBy(() -> Units.duration("-1s")).hasMessageContaining("negative");
        assertThatThrownBy(() -> Units.milliwatts("-1mW")).hasMessageContaining("negative");
        assertThatThrownBy(() -> Units.milliwatts("1MW")).hasMessageContaining("did you mean mW?");
        assertThatThrownBy(() -> Units.milliwatts("9000dBm")).hasMessageContaining("too large");
        assertThatThrownBy(() -> Units.milliwatts("0")).hasMessageContaining("the unit is missing");
        assertThatThrownBy(() -> Units.number("1e999")).hasMessageContaining("too large");
    }

    @Test
    void quantitiesAreWrittenShortly() {
        assertThat(Units.formatDuration(Duration.ofMillis(1500))).isEqualTo("1.5s");
        assertThat(Units.formatDuration(Duration.ofHours(48))).isEqualTo("2d");
        assertThat(Units.formatHertz(470_125_000)).isEqualTo("470.125MHz");
        assertThat(Units.formatPower(1e-9)).isEqualTo("-90dBm");
        assertThat(Units.formatRate(999_999)).isEqualTo("1Mbit/s");
        assertThat(Units.formatBytes(65_536)).isEqualTo("64KiB");
        assertThat(Units.formatNumber(1e-12)).isEqualTo("1e-12");
    }

    @Property(seed = "1", tries = 300)
    void everyFrequencyAndNumberSurvivesWritingAndReading(@ForAll long hertz, @ForAll double number) {
        assertThat(Units.hertz(Units.formatHertz(hertz))).isEqualTo(hertz);
        assertThat(Units.number(Units.formatNumber(number))).isEqualTo(number);
    }
}
