package ccn.cli.internal.sdr;

import static ccn.cli.internal.sdr.Samples.encode;
import static ccn.cli.internal.sdr.Samples.tone;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SenseIqTest {
    /** The whole span of 1 MS/s around 100 MHz. */
    private static final String FIVE = "99.5MHz:200kHz:5";

    private static final String AT_100_MHZ = "{'core:sample_start': 0, 'core:frequency': 100e6}";
    private static final double[] ABOVE = tone(0.2, 0.2);
    private static final double[] BELOW = tone(-0.2, 0.2);

    @TempDir
    Path folder;

    static Stream<String> datatypes() {
        Stream<String> wide = Stream.of("f32", "f64", "i32", "i16", "u32", "u16")
                .flatMap(type -> Stream.of(type + "_le", type + "_be"));
        return Stream.concat(wide, Stream.of("i8", "u8")).flatMap(type -> Stream.of("c" + type, "r" + type));
    }

    @ParameterizedTest
    @MethodSource("datatypes")
    void everySigmfDatatypeShowsTheToneAtItsFrequencyAndLevel(String datatype) throws IOException {
        boolean complex = datatype.startsWith("c");

        Sensed sensed = Sensed.file(sigmf(meta(datatype, "", AT_100_MHZ), encode(ABOVE, datatype)), FIVE);

        assertThat(sensed.states()).isEqualTo(complex ? "...x." : "???x.");
        assertThat(sensed.get(3, "peak_hz").asDouble()).isCloseTo(100.2e6, within(1e3));
        double noisePerBin = (complex ? 2 : 1) * Samples.NOISE * Samples.NOISE / 1024;
        assertThat(sensed.get(4, "power_db").asDouble()).isCloseTo(10 * Math.log10(noisePerBin), within(0.4));
    }

    @ParameterizedTest
    @CsvSource({
        "g001_100M_1000k.cu8, cu8",
        "a_1Msps_100MHz.cs8, ci8",
        "a-100M-1M0.cs16, ci16_le",
        "a_1MHz_100M.cf32, cf32_le"
    })
    void aRawFileIsReadByItsName(String name, String datatype) throws IOException {
        Path file = Files.write(folder.resolve(name), encode(BELOW, datatype));

        assertThat(Sensed.file(file, FIVE).states()).isEqualTo(".x...");
        assertThat(Sensed.file(file, FIVE, "--center", "100.2MHz").states()).isEqualTo("?.x..");
    }

    @Test
    void whatANameDoesNotSayIsAskedFor() throws IOException {
        byte[] samples = encode(ABOVE, "cu8");
        Path bare = Files.write(folder.resolve("capture.bin"), samples);
        Path ambiguous = Files.write(folder.resolve("a_14MHz_4MHz.cu8"), samples);

        assertThat(Sensed.file(bare, FIVE).complaint()).contains("--format cu8");
        assertThat(Sensed.file(bare, FIVE, "--format=cu8", "--center=100MHz").complaint())
                .contains("--rate");
        assertThat(Sensed.file(ambiguous, FIVE).complaint()).contains("--center", "--rate");
    }

    @Test
    void floatsNeedNotLieWithinOne() {
        assertThat(piped(Arrays.stream(ABOVE).map(value -> value * 1e25).toArray(), "cf32_le")
                        .states())
                .isEqualTo("...x.");
    }

    @Test
    void theReceiversOffsetIsNoSignalButAStrongCarrierAtTheCentreIs() {
        assertThat(piped(Arrays.stream(ABOVE).map(value -> value + 0.04).toArray(), "cu8")
                        .states())
                .isEqualTo("...x.");
        assertThat(piped(tone(0, 0.5), "cu8").states()).isEqualTo("..x..");
    }

    @Test
    void aBurstOfASixthOfTheTimeCounts() {
        double[] burst = tone(0, 0);
        System.arraycopy(ABOVE, 0, burst, 0, burst.length / 6);

        assertThat(piped(burst, "cu8").states()).isEqualTo("...x.");
    }

    @Test
    void anOverloadedOrDeadReceiverCallsNothingFree() {
        Sensed clipped = piped(tone(0.2013, 1.02), "cu8");

        assertThat(clipped.states()).matches("[?x]{3}x[?x]");
        assertThat(clipped.run().err()).contains("of the samples clip");
        assertThat(piped(new double[2 * Samples.COUNT], "cu8").states()).isEqualTo("?????");
        assertThat(piped(tone(0, 0), "cu8").states()).isEqualTo("?????");
    }

    @Test
    void aRecordingThatIsAlreadyFilteredHasNoFloorButShowsItsSignal() {
        double[] filtered = tone(0.01, 0.2);
        for (int pass = 0; pass < 8; pass++) {
            for (int index = filtered.length - 1; index >= 2; index--) {
                filtered[index] = (filtered[index] + filtered[index - 2]) / 2;
            }
        }

        assertThat(piped(filtered, "cf32_le").states()).isEqualTo("??x??");
    }

    @Test
    void aBlockWithANonNumberIsLeftOutWithAWarning() {
        double[] damaged = ABOVE.clone();
        damaged[damaged.length - 5000] = Double.NaN;

        assertThat(piped(damaged, "cf32_le").states()).isEqualTo("...x.");
        assertThat(piped(damaged, "cf32_le").run().err()).contains("not finite");
    }

    @Test
    void capturesKeepTheirOwnFrequenciesAndHeadersAndTrailersAreNotSamples() throws IOException {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        data.write(new byte[3]);
        data.write(encode(ABOVE, "ci16_le"));
        data.write(new byte[5]);
        data.write(encode(BELOW, "ci16_le"));
        data.write(encode(tone(0.4, 0.9), "ci16_le"));
        Files.write(folder.resolve("other.dat"), data.toByteArray());
        String captures = "{'core:sample_start': 0, 'core:frequency': 100e6, 'core:header_bytes': 3},"
                + "{'core:sample_start': 40000, 'core:frequency': 101e6, 'core:header_bytes': 5}";
        String global = ", 'core:dataset': 'other.dat', 'core:trailing_bytes': 160000";

        Path file = sigmf(meta("ci16_le", global, captures), new byte[0]);

        assertThat(Sensed.file(file, "99.5MHz:200kHz:10").states()).isEqualTo("...x..x...");
    }

    @Test
    void aSignalOnAnyOfSeveralInterleavedChannelsShows() throws IOException {
        double[] both = new double[2 * ABOVE.length];
        Arrays.setAll(both, index -> (index % 4 < 2 ? ABOVE : BELOW)[index / 4 * 2 + index % 2]);

        Path file = sigmf(meta("cf32_le", ", 'core:num_channels': 2", AT_100_MHZ), encode(both, "cf32_le"));

        assertThat(Sensed.file(file, FIVE).states()).isEqualTo(".x.x.");
    }

    @Test
    void aPairIsFoundByEitherFileAndAnArchiveInAnyOrder() throws IOException {
        String meta = meta("cu8", "", AT_100_MHZ);
        sigmf(meta, encode(ABOVE, "cu8"));
        try (var tar = new TarArchiveOutputStream(Files.newOutputStream(folder.resolve("all.sigmf")))) {
            add(tar, "call/call.sigmf-data", encode(ABOVE, "cu8"));
            add(tar, "call/call.sigmf-meta", meta.getBytes(UTF_8));
        }

        for (String name : new String[] {"call.sigmf-data", "call", "all.sigmf"}) {
            assertThat(Sensed.file(folder.resolve(name), FIVE).states())
                    .as(name)
                    .isEqualTo("...x.");
        }
        Files.write(folder.resolve("all.sigmf"), encode(ABOVE, "cu8"));
        assertThat(Sensed.file(folder.resolve("all.sigmf"), FIVE).complaint()).contains("tar archive");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "cu8 | \"\" | ,{'core:sample_start': 9} | the capture at sample 9: the centre frequency",
                "cu12 | \"\" | \"\" | expected a datatype",
                "cu8 | , 'core:dataset': '../x' | \"\" | without a folder",
                "cu8 | , 'core:dataset': 'x' | \"\" | is missing",
                "cu8 | , 'core:num_channels': 0 | \"\" | num_channels",
                "cu8 | , 'core:trailing_bytes': 99999999 | \"\" | too few IQ samples"
            })
    void badMetadataIsNamed(String datatype, String global, String moreCaptures, String cause) throws IOException {
        Path file = sigmf(meta(datatype, global, AT_100_MHZ + moreCaptures), encode(ABOVE, "cu8"));

        assertThat(Sensed.file(file, FIVE).complaint()).contains("call.sigmf-meta", cause);
    }

    @Test
    void metadataWithoutRateOrFrequencyTakesThemFromFlags() throws IOException {
        Path file = sigmf("{\"global\": {\"core:datatype\": \"cu8\"}, \"captures\": []}", encode(ABOVE, "cu8"));

        assertThat(Sensed.file(file, FIVE).complaint()).contains("--center", "--rate");
        assertThat(Sensed.file(file, FIVE, "--center=100MHz", "--rate=1MS/s").states())
                .isEqualTo("...x.");
    }

    private static Sensed piped(double[] pairs, String datatype) {
        return Sensed.piped(encode(pairs, datatype), FIVE, "--format", datatype, "--center=100MHz", "--rate=1MHz");
    }

    private static String meta(String datatype, String moreGlobal, String captures) {
        return ("{'global': {'core:datatype': '" + datatype + "', 'core:sample_rate': 1e6" + moreGlobal
                        + "}, 'captures': [" + captures + "]}")
                .replace('\'', '"');
    }

    private Path sigmf(String meta, byte[] data) throws IOException {
        Files.write(folder.resolve("call.sigmf-data"), data);
        return Files.writeString(folder.resolve("call.sigmf-meta"), meta);
    }

    private static void add(TarArchiveOutputStream tar, String name, byte[] content) throws IOException {
        TarArchiveEntry entry = new TarArchiveEntry(name);
        entry.setSize(content.length);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
    }
}
