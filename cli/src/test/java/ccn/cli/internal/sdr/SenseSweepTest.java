package ccn.cli.internal.sdr;

import static ccn.cli.internal.sdr.Sweeps.FLOOR_DB;
import static ccn.cli.internal.sdr.Sweeps.hackrf;
import static ccn.cli.internal.sdr.Sweeps.row;
import static ccn.cli.internal.sdr.Sweeps.rtlPower;
import static ccn.cli.internal.sdr.Sweeps.television;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import ccn.cli.internal.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SenseSweepTest {
    private static final String FIVE = "470MHz:8MHz:5";
    private static final String CLEAN = rtlPower(470, 510, 4, television(".x..x"));

    @TempDir
    Path folder;

    @Test
    void eachChannelGetsItsPowerAndStateAndOneWithoutDataIsUnknown() {
        Sensed sensed = Sensed.text(CLEAN + CLEAN, "462MHz:8MHz:6");

        assertThat(sensed.states()).isEqualTo("?.x..x");
        assertThat(sensed.get(0, "power_db").isNull()).isTrue();
        assertThat(sensed.get(2, "low_hz").asLong()).isEqualTo(478_000_000);
        assertThat(sensed.get(2, "high_hz").asLong()).isEqualTo(486_000_000);
        assertThat(sensed.get(2, "power_db").asDouble()).isCloseTo(FLOOR_DB + 12, within(0.1));
        assertThat(sensed.get(2, "floor_db").asDouble()).isCloseTo(FLOOR_DB, within(0.1));
        assertThat(sensed.run().err()).isEmpty();
    }

    @Test
    void aRepeatedLevelIsNoBinAndEqualLevelsAreNoRepeat() {
        String loudAtTheEdge = rtlPower(470, 510, 1, megahertz -> megahertz > 476 && megahertz < 478 ? 0 : FLOOR_DB);
        String unrepeated = row(470, 40, 5, television("...xx")) + "\n";

        assertThat(Sensed.text(loudAtTheEdge, FIVE).states()).isEqualTo("x....");
        assertThat(Sensed.text(unrepeated, FIVE).states()).isEqualTo("...xx");
    }

    @Test
    void croppedRowsWithSpareLevelsAndHairlineGapsLeaveNoDoubt() {
        StringBuilder csv = new StringBuilder();
        for (int hop = 0; hop < 3; hop++) {
            String levels = row(90 + hop * 2.1, 2.097, 400, megahertz -> Math.abs(megahertz - 91.1) < 0.05 ? -5 : -30);
            csv.append(levels).append(", -30.00, -30.00\n");
        }

        assertThat(Sensed.text(csv.toString(), "91MHz:200kHz:7").states()).isEqualTo("x......");
    }

    @Test
    void singleNoisyFftsOutOfOrderShowTheSignalsAndNothingElse() {
        Sensed sensed = Sensed.text(hackrf(470, 630, television("..x......x")), "470MHz:8MHz:20");

        assertThat(sensed.states()).isEqualTo("..x......x..........");
        assertThat(sensed.get(0, "floor_db").asDouble()).isCloseTo(FLOOR_DB - 1.6, within(0.7));
    }

    @Test
    void aBinIsCentredHalfAStepUp() {
        String csv = row(88, 20, 20, megahertz -> (int) megahertz == 95 ? -50 : -62) + "\n";

        assertThat(Sensed.text(csv, "88MHz:20MHz:1").get(0, "peak_hz").asLong()).isEqualTo(95_500_000);
    }

    @ParameterizedTest
    @CsvSource({"nan, x", "-nan, x", "-1.#J, x", "-nan(ind), x", "inf, x", "-inf, ?", "#NAME?, ?", "'', ?"})
    void overflowIsOccupiedAndNoDataIsUnknown(String level, String state) {
        String csv = CLEAN.replaceFirst("64, [-.\\d]+", "64, " + level);

        assertThat(Sensed.text(csv, FIVE).states()).isEqualTo(state + "x..x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xxxxxxx.", ".xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx.", "x.x.x.x.", "........"})
    void theFloorIsFoundHoweverMuchIsOccupied(String pattern) {
        String csv = rtlPower(470, 470 + 8 * pattern.length(), 8, television(pattern));

        assertThat(Sensed.text(csv, "470MHz:8MHz:" + pattern.length()).states()).isEqualTo(pattern);
    }

    @Test
    void aFloorThatDriftsAndDroopsAtEachHopIsFollowed() {
        String pattern = "..x.................x...................";
        String csv = rtlPower(470, 790, 32, megahertz -> {
            double droop = Math.abs(megahertz % 2 - 1) > 0.85 ? 6 : 0;
            return television(pattern).applyAsDouble(megahertz) + (790 - megahertz) / 40 - droop;
        });

        assertThat(Sensed.text(csv, "470MHz:8MHz:40").states()).isEqualTo(pattern);
    }

    @Test
    void aSpanInsideOneStationIsNotFreeUnlessTheFloorIsGiven() {
        String csv = row(88.05, 0.1, 128, megahertz -> -27 - 20 * Math.abs(megahertz - 88.1)) + "\n";
        String channels = "88.05MHz:50kHz:2";

        assertThat(Sensed.text(csv, channels).states()).isEqualTo("??");
        assertThat(Sensed.text(csv, channels).run().err()).contains("--floor");
        assertThat(Sensed.text(csv, channels, "--floor", "-45").states()).isEqualTo("xx");
        assertThat(Sensed.text(csv, channels, "--floor", "-28dB").states()).isEqualTo("..");
    }

    @Test
    void aSignalTooNarrowOrTooBriefToLiftTheMeanStillCounts() {
        String quiet = rtlPower(470, 494, 4, television(""));
        String brief = quiet.repeat(60) + rtlPower(470, 494, 4, television(".x"));
        String narrow = rtlPower(470, 494, 64, megahertz -> FLOOR_DB + (Math.abs(megahertz - 481) < 0.06 ? 13 : 0));

        assertThat(Sensed.text(brief, "470MHz:8MHz:3").get(1, "reason").asText())
                .isEqualTo("burst");
        assertThat(Sensed.text(narrow, "470MHz:8MHz:3").get(1, "reason").asText())
                .isEqualTo("carrier");
    }

    static Stream<Named<Function<String, byte[]>>> savedForms() {
        return Stream.of(
                form("header", csv -> "Roof survey\n\ndate,time,hz_low,hz_high,bin_width,num_samples,db...\n" + csv),
                form("CRLF", csv -> csv.replace("\n", "\r\n")),
                form("no last line end", String::strip),
                form("epoch and label", csv -> csv.replace("2026-01-05, 10:00:00", "1767607200, roof")),
                form("tabs", csv -> csv.replace(", ", "\t")),
                form(
                        "semicolons",
                        csv -> csv.replace(", ", ";").replace('.', ',').replaceAll(",00|(?<=,\\d)0", "")),
                form("padded", csv -> csv.replace(", ", ";").replace("\n", ";;\n;;;\n")),
                form("quoted commas", csv -> csv.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\"")
                        .replace(", ", ",")),
                form(
                        "grouped digits",
                        csv -> csv.replace(", ", ";").replace('.', ',').replace("000000;", ".000.000;")),
                form("one column", csv -> csv.replaceAll("(?m)^(.+)$", "\"$1\";;")),
                named("UTF-16", csv -> csv.getBytes(UTF_16)),
                named("UTF-16 without a mark", csv -> csv.getBytes(UTF_16LE)));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void aFileThatWasSavedAgainReadsLikeTheOriginal(Function<String, byte[]> save) {
        assertThat(Sensed.piped(save.apply(CLEAN), FIVE).run())
                .isEqualTo(Sensed.text(CLEAN, FIVE).run());
    }

    @Test
    void aLastLineCutAnywhereIsDroppedWithAWarning() {
        String next = row(470, 2, 4, television(""));
        String whole = Sensed.text(CLEAN, FIVE).run().out();
        for (String last : new String[] {next, next + ", -24.00"}) {
            for (int length = 1; length < last.length(); length += length < last.length() - 16 ? 9 : 1) {
                Run cut = Sensed.text(CLEAN + last.substring(0, length), FIVE).run();

                assertThat(cut.out()).as(last.substring(0, length)).isEqualTo(whole);
                assertThat(cut.err()).contains("standard input:21: dropped the last line");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "470000000, 472000000, 500000, 64, -24, loud, -24, -24 | column 8 should be a level in dB, not \"loud\"",
                "470000000, 472000000, 500000, 64, -24, -2417, -24, -24 | column 8 should be a level in dB",
                "470000000, 472000000, 500000, 64, -24 | make 4 bins, but it has 1 level",
                "470000000, 472000000, 500000, 64, -24,1,-24,1,-24,1,-24,1 | make 4 bins, but it has 8 levels",
                "472000000, 470000000, 500000, 64, -24 | the high frequency must be above",
                "470000000, 472000000, 0, 64, -24 | the step above 0",
                "470000000, 1e99, 1, 64, -24 | column 4 should be a high frequency"
            })
    void aBadRowAmongGoodOnesIsNamed(String columns, String cause) {
        String csv = CLEAN + "2026-01-05, 10:00:01, " + columns + "\n" + CLEAN;

        assertThat(Sensed.text(csv, FIVE).complaint()).contains("standard input:21: ", cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"470MHz:8MHz", "470MHz:0Hz:4", "470MHz:8MHz:0", "470MHz:8MHz:1e9", "x:8MHz:4", "1THz:1GHz:9"})
    void aBadChannelPlanIsRefused(String plan) {
        assertThat(Sensed.text(CLEAN, plan).complaint()).contains("--channels: ");
    }

    @Test
    void anEmptyOrMissingFileIsRefused() {
        assertThat(Sensed.text("", FIVE).complaint()).contains("holds no row");
        assertThat(Sensed.file(folder.resolve("gone.csv"), FIVE).complaint()).contains("gone.csv: no such file");
    }

    @Test
    void aGzippedFileIsReadAndPlottedButNeverOverwritten() throws IOException {
        Path file = folder.resolve("a<b.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(CLEAN.getBytes(UTF_8));
        }
        Path plot = folder.resolve("plot.svg");

        assertThat(Sensed.file(file, FIVE, "--plot", file.toString()).complaint())
                .contains("overwrite");
        assertThat(Sensed.file(file, FIVE, "--plot", plot.toString()).states()).isEqualTo(".x..x");
        assertThat(plot).content(UTF_8).contains("<svg", "a&lt;b.csv.gz", "occupied", "floor");
    }

    @Test
    void theTableHasAHeaderAndALinePerChannel() {
        Run run = Run.withInput(CLEAN.getBytes(UTF_8), "sense", "-", "--channels", FIVE);

        assertThat(run.out().lines())
                .hasSize(6)
                .element(2)
                .asString()
                .matches(" +478MHz +486MHz +-12.0dB .* occupied +power");
    }

    private static Named<Function<String, byte[]>> form(String name, Function<String, String> save) {
        return named(name, csv -> save.apply(csv).getBytes(UTF_8));
    }
}
