package ccn.sdr.internal.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ccn.input.internal.InputException;
import ccn.sdr.internal.detect.Survey;
import ccn.sdr.internal.detect.Thresholds;
import ccn.sdr.internal.spectrum.Channel;
import ccn.sdr.internal.spectrum.Slice;
import ccn.sdr.internal.spectrum.Spectrum;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SweepReaderTest {
    @Property(seed = "1", tries = 100)
    void everyLevelLandsInItsSweepAndBinWhateverTheOrderStepAndSpareLevels(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int hops, @ForAll @IntRange(max = 2) int spare)
            throws IOException {
        Random random = new Random(seed);
        List<Integer> order = new ArrayList<>(IntStream.range(0, hops).boxed().toList());
        StringBuilder csv = new StringBuilder();
        for (int sweep = 0; sweep < 3; sweep++) {
            for (int hop : order) {
                csv.append(row(sweep, hop, spare));
            }
            Collections.shuffle(order, random);
        }

        List<Spectrum> sweeps = readAll(bytes(csv.toString()));

        assertThat(sweeps).hasSize(3);
        for (int sweep = 0; sweep < 3; sweep++) {
            assertThat(sweeps.get(sweep).slices()).hasSize(hops);
            for (int hop = 0; hop < hops; hop++) {
                Slice slice = sweeps.get(sweep).slices().get(hop);
                assertThat(slice.grid()).isEqualTo(new Slice.Grid(1e6 * hop, 6e4 / (hop + 1), hop + 1));
                assertThat(Spectrum.toDb(slice.power(hop))).isCloseTo(level(sweep, hop), within(1e-9));
            }
        }
    }

    @Property(seed = "2", tries = 500)
    void aDamagedFileIsJudgedOrRefusedWithItsPlace(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder csv = new StringBuilder();
        IntStream.range(0, 12).forEach(index -> csv.append(row(index / 6, index % 6, 1)));
        String[] damage = {",", ";", "\"", "\n", "-", "e9", "0", ".", "nan", "-inf", "", "\t", "#", "99999999"};
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            int at = random.nextInt(csv.length());
            csv.replace(at, at + random.nextInt(3), damage[random.nextInt(damage.length)]);
        }
        Survey survey = new Survey(Channel.parse("0Hz:20kHz:60"), Thresholds.DEFAULT);

        try {
            readAll(bytes(csv.toString())).forEach(survey::add);
            assertThat(survey.findings()).hasSize(60);
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageMatching("sweep.csv:\\d+: .+");
        }
    }

    @Test
    void onALivePipeASweepIsHandedOverWithoutWaitingForTheNext() throws IOException {
        InputStream silent = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("this read would wait for the next sweep");
            }
        };
        String sweep = row(0, 0, 1) + row(0, 1, 1);
        SweepReader reader = new SweepReader(new SequenceInputStream(bytes(sweep + sweep), silent), "pipe", none -> {});

        assertThat(reader.next().slices()).hasSize(2);
        assertThat(reader.next().slices()).hasSize(2);
    }

    @Test
    void anEndlessLineOrEndlessProseIsRefused() {
        assertThatThrownBy(() -> readAll(bytes("1".repeat(Lines.MAX_CHARS + 1))))
                .hasMessageContaining("sweep.csv:1: the line is longer than the limit");
        assertThatThrownBy(() -> readAll(bytes("prose\n".repeat(2000)))).hasMessageContaining("no row of a sweep");
    }

    private static String row(int sweep, int hop, int spare) {
        long lowHz = 1_000_000L * hop;
        return "2026-01-05, 10:00:00, " + lowHz + ", " + (lowHz + 60_000) + ", " + 6e4 / (hop + 1) + ", 8"
                + ", -90.0".repeat(hop) + ", " + level(sweep, hop) + ", 0.0".repeat(spare) + "\n";
    }

    private static double level(int sweep, int hop) {
        return -10.5 - 10 * sweep - hop;
    }

    private static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    private static List<Spectrum> readAll(InputStream bytes) throws IOException {
        List<Spectrum> sweeps = new ArrayList<>();
        try (SweepReader reader = new SweepReader(bytes, "sweep.csv", warning -> {})) {
            for (Spectrum sweep = reader.next(); sweep != null; sweep = reader.next()) {
                sweeps.add(sweep);
            }
        }
        return sweeps;
    }
}
