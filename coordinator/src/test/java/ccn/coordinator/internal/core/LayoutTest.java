package ccn.coordinator.internal.core;

import static ccn.coordinator.internal.core.ZoneRig.MHZ;
import static ccn.coordinator.internal.core.ZoneRig.band;
import static ccn.coordinator.internal.core.ZoneRig.spec;
import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.model.Ask;
import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Fairness;
import ccn.coordinator.internal.model.Planning;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.view.ZoneView;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final Notice RETUNE = new Notice.Granted(Cause.MOVED);

    private static Planning planning(double switchingCost, long guardBandHz, long rasterHz) {
        return new Planning(Duration.ofMinutes(1), 30_000, 1, switchingCost, guardBandHz, rasterHz);
    }

    /** Ten radios of 1 MHz fill a band, and those at the given places leave. */
    private static ZoneRig fragmented(double switchingCost, int... leaving) {
        ZoneRig rig = new ZoneRig(spec(band("a", 1, 10, 1)).withPlanning(planning(switchingCost, 0, 1)));
        List<FakeRadio> radios = new ArrayList<>();
        IntStream.range(0, 10).forEach(i -> radios.add(rig.radio("r" + i).ask(1, 5, 0, "a")));
        rig.run(1000);
        radios.sort(Comparator.comparingLong(radio -> radio.grant().segment().lowHz()));
        for (int place : leaving) {
            rig.apply(new Event.Leave(radios.get(place).connection, 9, radios.get(place).id));
        }
        return rig;
    }

    @Test
    void aFragmentedBandIsCompactedWithOneMoveWhereOneWillDo() {
        ZoneRig rig = fragmented(0.02, 0, 9);
        FakeRadio wide = rig.radio("wide").ask(2, 10, 0, "a");
        rig.run(1000);
        assertThat(wide.grant()).isNotNull();
        assertThat(rig.count(RETUNE)).isOne();
    }

    @Test
    void aNewcomerTakesThePlaceOfAPoorerRadioBesideAGapRatherThanMoveOthers() {
        ZoneRig rig = new ZoneRig(spec(band("a", 1, 10, 1)));
        List<FakeRadio> radios = new ArrayList<>();
        for (int place = 0; place < 10; place++) {
            long lowHz = (100 + place) * MHZ;
            FakeRadio radio = rig.radio("r" + place)
                    .send(FakeRadio.terms(1, 5, 0, "a"), List.of(new Span(lowHz, lowHz + MHZ)), Duration.ZERO, false);
            radios.add(radio);
        }
        rig.run(1000);
        // The solver would drop the last, which is the poorest by a hair and the farthest from the gap.
        IntStream.range(0, 10).forEach(place -> radios.get(place).ask(1, place == 9 ? 4.99 : 5, 0, "a"));
        rig.apply(new Event.Leave(radios.get(0).connection, 9, "r0"));
        FakeRadio wide = rig.radio("wide").ask(2, 20, 0, "a");
        rig.run(1000);

        assertThat(wide.grant().segment()).isEqualTo(new Span(100 * MHZ, 102 * MHZ));
        assertThat(rig.count(RETUNE)).isZero();
    }

    @Test
    void nobodyIsMovedForLessThanTheSwitchingCost() {
        ZoneRig rig = fragmented(0.5, 0, 9);
        FakeRadio poor = rig.radio("poor").ask(2, 2, 0, "a");
        rig.run(3000);
        assertThat(poor.grant()).isNull();
        assertThat(rig.count(RETUNE)).isZero();
    }

    @Test
    void aGrantIsTakenOnlyForAGainAboveTheSwitchingCost() {
        ZoneRig rig = new ZoneRig(spec(band("a", 1, 10, 1))
                .withPlanning(planning(0.1, 0, 1))
                .withFairness(Fairness.DEFAULTS.withLevel(0)));
        FakeRadio holder = rig.radio("holder").ask(10, 50, 0, "a");
        rig.run(1000);
        FakeRadio rival = rig.radio("rival").ask(10, 54, 0, "a");
        rig.run(3000);
        assertThat(holder.grant()).isNotNull();
        rival.ask(10, 56, 0, "a");
        rig.run(1000);
        assertThat(rival.grant()).isNotNull();
    }

    @Test
    void anUpheavalIsSpreadOverEpochsAndEndsWhereOneStepWould() {
        String[] ids = IntStream.range(0, 20).mapToObj(j -> "b" + j).toArray(String[]::new);
        BandSpec[] bands =
                IntStream.range(0, 20).mapToObj(j -> band(ids[j], j + 1, 50, 1)).toArray(BandSpec[]::new);
        ZoneRig rig = new ZoneRig(spec(bands)
                .withPlanning(new Planning(Duration.ofMinutes(1), 3_000_000, 1, 0.02, 0, 1))
                .withFairness(Fairness.DEFAULTS.withLevel(0)));
        List<FakeRadio> poor = IntStream.range(0, 1000)
                .mapToObj(i -> rig.radio("p" + i).ask(1, 1, 0, ids))
                .toList();
        rig.run(1000);
        assertThat(poor).allMatch(radio -> radio.grant() != null);
        List<FakeRadio> rich = IntStream.range(0, 1000)
                .mapToObj(i -> rig.radio("r" + i).ask(1, 2, 0, ids))
                .toList();

        rig.run(1000);
        assertThat(rig.count(new Notice.Revoked(Cause.OUTBID))).isBetween(400L, 500L);

        rig.run(2000);
        assertThat(rich).allMatch(radio -> radio.grant() != null);
        assertThat(rig.count(RETUNE)).isZero();
    }

    @Test
    void aGuardBandLiesBetweenSegmentsAndNotAtTheEdges() {
        ZoneRig rig = new ZoneRig(spec(band("a", 1, 10, 1)).withPlanning(planning(0.02, MHZ / 2, 1)));
        List<FakeRadio> radios = IntStream.range(0, 3)
                .mapToObj(i -> rig.radio("r" + i).ask(3, 5, 0, "a"))
                .toList();
        rig.run(1000);
        assertThat(radios)
                .extracting(radio -> radio.grant().segment().lowHz())
                .containsExactlyInAnyOrder(100_000_000L, 103_500_000L, 107_000_000L);
    }

    @Test
    void underChurnEverySegmentIsLegalEveryPlanReachesTheAirAndThenRetunesStop() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            long guardHz = random.nextInt(3) * 30_000L;
            long rasterHz = random.nextBoolean() ? 1 : 125_000;
            ZoneRig rig = new ZoneRig(spec(band("a", 1, 10, 1), band("b", 2, 15, 1), band("c", 3, 8, 0.3))
                    .withPlanning(planning(0.02, guardHz, rasterHz)));
            List<FakeRadio> radios = IntStream.range(0, 60)
                    .mapToObj(i -> askAnything(rig.radio("r" + i), random))
                    .toList();
            for (int epoch = 0; epoch < 15; epoch++) {
                IntStream.range(0, 4).forEach(i -> askAnything(radios.get(random.nextInt(60)), random));
                rig.run(1000);
                assertLegal(radios, guardHz, rasterHz);
                ZoneView view = rig.zone.view(rig.now());
                assertThat(view.grantedBps() / view.epoch().plannedBps())
                        .as("seed %d", seed)
                        .isBetween(0.999999, 1.000001);
            }
            rig.run(6000);
            int settled = rig.entries.size();
            rig.run(20_000);
            assertThat(rig.entries.size()).as("seed %d", seed).isEqualTo(settled);
        }
    }

    private static FakeRadio askAnything(FakeRadio radio, Random random) {
        double widthMhz = 0.2 + 1.8 * random.nextDouble();
        long fromHz = (100 * (1 + random.nextInt(3)) + random.nextInt(5)) * MHZ + random.nextInt(1000);
        List<Span> tunable = random.nextInt(4) == 0 ? List.of(new Span(fromHz, fromHz + 4 * MHZ)) : List.of();
        Ask terms = FakeRadio.terms(
                widthMhz, widthMhz * (1 + 7 * random.nextDouble()), 0.15 * random.nextDouble(), "a", "b", "c");
        return radio.send(terms, tunable, Duration.ZERO, false);
    }

    private static void assertLegal(List<FakeRadio> radios, long guardHz, long rasterHz) {
        List<FakeRadio> granted = radios.stream()
                .filter(radio -> radio.grant() != null)
                .sorted(Comparator.comparingLong(
                        radio -> radio.grant().segment().lowHz()))
                .toList();
        assertThat(granted).hasSizeGreaterThan(15);
        long freeFromHz = 0;
        for (FakeRadio radio : granted) {
            Span segment = radio.grant().segment();
            assertThat(segment.lowHz()).isGreaterThanOrEqualTo(freeFromHz);
            assertThat(segment.lowHz() % rasterHz).isZero();
            assertThat(segment.widthHz()).isEqualTo(radio.ask.bandwidthHz());
            assertThat(radio.ask.tunable()).allMatch(range -> range.contains(segment));
            freeFromHz = segment.highHz() + guardHz;
        }
    }
}
