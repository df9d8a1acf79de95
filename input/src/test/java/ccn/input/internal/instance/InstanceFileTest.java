package ccn.input.internal.instance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import ccn.input.internal.Damage;
import ccn.input.internal.InputException;
import ccn.solver.Band;
import ccn.solver.Emission;
import ccn.solver.Instance;
import ccn.solver.Protection;
import ccn.solver.Request;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class InstanceFileTest {
    private static final String FILE = """
            {"requests": [
              {"id": "r0", "bandwidth_hz": 3e6, "throughput_bps": 11, "interference_mw": [0.62, null]},
              {"id": "r1", "bandwidth_hz": 20, "throughput_bps": [null, 7], "interference_mw": [1, 2], "shadowing_db": 8}],
             "bands": [
              {"id": "b0", "bandwidth_hz": 15000000.0, "interference_limit_mw": 1e-12, "low_hz": 470},
              {"id": "b1", "bandwidth_hz": 9, "interference_limit_mw": 0, "protection": "robust", "gamma": "all",
               "background": [{"interference_mw": 0.5, "interference_error_mw": 0.25}]}]}
            """;

    @Test
    void keysComeInAnyOrderAndNullClosesABand() {
        Instance instance = read(FILE);
        Request first = instance.requests().get(0);
        Request second = instance.requests().get(1);
        Band robust = instance.bands().get(1);
        assertThat(first.bandwidthHz()).isEqualTo(3_000_000);
        assertThat(List.of(first.mayUse(0), first.mayUse(1), second.mayUse(0))).containsExactly(true, false, false);
        assertThat(second.emission(1)).isEqualTo(new Emission(2, 8, 0));
        assertThat(second.throughputBps(1)).isEqualTo(7);
        assertThat(instance.bands().get(0).lowHz()).isEqualTo(470);
        assertThat(robust.protection()).isEqualTo(new Protection.Robust(Double.POSITIVE_INFINITY));
        assertThat(robust.background()).containsExactly(new Emission(0.5, 0, 0.25));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"bandwidth_hz\": 20|\"bandwith_hz\": 20|3:16: requests[1].bandwith_hz: unknown key; did you mean \"bandwidth_hz\"?",
                "\"r1\"|\"r0\"|3:10: requests[1].id: duplicate id \"r0\", which requests[0] already has",
                "3e6|1.5|2:32: requests[0].bandwidth_hz: must be a whole number, not 1.5",
                "3e6|\"3MHz\"|2:32: requests[0].bandwidth_hz: expected a number, not the text \"3MHz\"",
                "0.62|NaN|2:79: requests[0].interference_mw[0]: must be from 0 to 1e30, not NaN",
                "0.62|-1|2:79: requests[0].interference_mw[0]: must be from 0 to 1e30, not -1",
                "0.62|1e-400|2:79: requests[0].interference_mw[0]: must be 0 or at least 1e-300, not 1e-400",
                "[null, 7]|[7]|3:56: requests[1].throughput_bps: needs one value per band: 2, not 1",
                "\"throughput_bps\": 11,|``|2:3: requests[0]: \"throughput_bps\" is required",
                "\"shadowing_db\": 8|\"shadowing_db\": 13|3:108: requests[1].shadowing_db: must be from 0 to 12, not 13",
                "\"low_hz\": 470|\"id\": \"x\"|5:76: bands[0].id: the key is given twice",
                "\"low_hz\": 470|\"epsilon\": 0.1|5:3: bands[0]: \"epsilon\" and \"protection\": \"chance\" go together",
            })
    void anErrorNamesThePlaceAndTheCause(String good, String bad, String message) {
        assertThatThrownBy(() -> read(FILE.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessage("f.json:" + message);
    }

    @Test
    void aFileMustHoldExactlyOneWholeInstance() {
        assertThatThrownBy(() -> read("")).hasMessageContaining("the file is empty");
        assertThatThrownBy(() -> read(FILE.substring(0, 60))).hasMessageContaining("ends too early");
        assertThatThrownBy(() -> read(FILE + FILE)).hasMessageContaining("8:1: more follows");
        assertThatThrownBy(() -> read(FILE.replace("r0", "x".repeat(2000))))
                .hasMessageContaining("longer than 1000 characters");
        assertThat(read("{\"bands\": [], \"requests\": []}").requests()).isEmpty();
    }

    @Property(seed = "1", tries = 4000)
    void aDamagedFileIsReadOrRefusedInPlainWordsWithItsPlace(@ForAll long seed) {
        Throwable failure =
                catchThrowable(() -> InstanceReader.read(new ByteArrayInputStream(Damage.to(FILE, seed)), "f.json"));
        if (failure != null) {
            assertThat(failure)
                    .isInstanceOf(InputException.class)
                    .hasMessageMatching("f\\.json:\\d+:\\d+: \\P{Cntrl}+");
            assertThat(failure.getMessage()).doesNotContain("Feature", "Source:");
        }
    }

    @Property(seed = "1", tries = 40)
    void whatIsWrittenReadsBackBitForBit(@ForAll Family family, @ForAll long seed) {
        Instance network = Uncertainty.withErrors(Uncertainty.withShadowing(family.generate(9, 3, seed), 7.5), 1 / 3.0);
        List<Band> bands = network.bands();
        Instance instance = new Instance(
                List.of(
                        bands.get(0).withLowHz(470_000_001).withBackground(List.of(new Emission(1e-13 / 3, 4, 2e29))),
                        bands.get(1).withProtection(new Protection.Chance(0.001)),
                        bands.get(2).withProtection(new Protection.Robust(2.5))),
                network.requests());
        Instance back = read(InstanceWriter.toJson(instance));
        assertThat(back.bands()).usingRecursiveComparison().isEqualTo(instance.bands());
        assertThat(figures(back)).isEqualTo(figures(instance));
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void aFamilyAsksForTwiceItsSpectrumAndRepeatsFromItsSeed(Family family) {
        Instance instance = family.generate(1000, 5, 3);
        double demandHz =
                instance.requests().stream().mapToLong(Request::bandwidthHz).sum();
        assertThat(demandHz
                        / instance.bands().stream().mapToLong(Band::bandwidthHz).sum())
                .isBetween(1.9, 2.1);
        assertThat(figures(family.generate(1000, 5, 3)))
                .isEqualTo(figures(instance))
                .isNotEqualTo(figures(family.generate(1000, 5, 4)));
    }

    private static List<List<Object>> figures(Instance instance) {
        return instance.requests().stream()
                .flatMap(request -> IntStream.range(0, instance.bands().size())
                        .mapToObj(j -> List.<Object>of(
                                request.id(),
                                request.bandwidthHz(),
                                request.throughputBps(j),
                                request.mayUse(j) ? request.emission(j) : "closed")))
                .toList();
    }

    private static Instance read(String json) {
        return InstanceReader.read(new ByteArrayInputStream(json.getBytes(UTF_8)), "f.json");
    }
}
