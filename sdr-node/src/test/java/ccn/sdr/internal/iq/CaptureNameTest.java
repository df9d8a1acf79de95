package ccn.sdr.internal.iq;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptureNameTest {
    @ParameterizedTest
    @CsvSource({
        "g001_433.92M_250k.cu8, 433.92e6, 250e3",
        "meter_868.625M_2M4_take48.cu8, 868.625e6, 2.4e6",
        "a_4MHz_915MHz.cs8, 915e6, 4e6",
        "a_27.12M_250k.cu8, 27.12e6, 250e3",
        "a_7.1MHz_10Msps.cs16, 7.1e6, 10e6",
        "2026-01-05_2G4_20MSps_10s_5ms.cs8, 2.4e9, 20e6",
        "gqrx_20260105_100000_145500000_1800000_fc.raw, 145.5e6, 1.8e6",
        "a_433.92M.cu8, 433.92e6, 0",
        "a_433.92M_1M_250k.cu8, 433.92e6, 0",
        "a_14MHz_4MHz.cu8, 0, 0",
        "a_4MHz.cu8, 0, 0",
        "a_433M_868M.cu8, 0, 0",
        "capture1.bin, 0, 0"
    })
    void aNameGivesOnlyWhatItSaysForCertain(String name, double centreHz, double rateHz) {
        Tuning tuning = CaptureName.tuning(name);

        assertThat(tuning.centreHz().orElse(0)).isEqualTo(centreHz);
        assertThat(tuning.rateHz().orElse(0)).isEqualTo(rateHz);
    }

    @Property(seed = "1", tries = 2000)
    void anyNameGivesAUsableRateOrNone(
            @ForAll @StringLength(max = 16) @Chars({'0', '4', '9', '.', ',', '_', 'M', 'k', 'G', 's'}) String name) {
        assertThat(CaptureName.tuning(name).rateHz().orElse(1)).isBetween(1.0, 1e12);
    }
}
