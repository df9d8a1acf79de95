package ccn.sim.internal.observer;

import static ccn.sim.internal.Plans.shared;
import static ccn.sim.internal.Plans.vacated;
import static org.assertj.core.api.Assertions.assertThat;

import ccn.sim.internal.Plans;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ObserverTest {
    private static final long LEASE = 5_000;

    private final List<String> violations = new ArrayList<>();
    private final Observer observer = new Observer(violations::add);

    ObserverTest() {
        observer.plan(Plans.of(shared(), vacated()), LEASE, 0);
    }

    /** Ten metres from the primary. */
    private static Transmission radio(String id, long lowKhz, long highKhz, double heardMw) {
        return new Transmission(id, lowKhz * 1_000, highKhz * 1_000, 6, 8, heardMw * 100);
    }

    @Example
    void segmentsMayTouchAndALimitMayBeMetExactly() {
        observer.start(radio("a", 1_000, 1_500, 0.1), 0);
        observer.start(radio("b", 1_500, 1_900, 0.2), 0);
        observer.start(radio("c", 1_900, 2_000, 0.7), 0);

        assertThat(violations).isEmpty();
    }

    @Example
    void oneHertzOfOverlapIsAViolation() {
        observer.start(radio("a", 1_000, 1_500, 0.1), 0);
        observer.start(new Transmission("b", 1_499_999, 1_600_000, 6, 8, 1), 0);

        assertThat(violations).containsExactly("b on 1.499999MHz to 1.6MHz overlaps a on 1MHz to 1.5MHz");
    }

    @Property(tries = 100, seed = "1")
    void overlapsAreFoundJustWhereComparingEveryPairFindsThem(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Observer fresh = new Observer(sentence -> {});
        fresh.plan(Plans.of(shared()), LEASE, 0);
        Map<String, Transmission> onAir = new HashMap<>();
        long expected = 0;
        for (int step = 0; step < 200; step++) {
            String id = "r" + random.nextInt(12);
            onAir.remove(id);
            if (random.nextBoolean()) {
                fresh.stop(id, step);
                continue;
            }
            long lowKhz = 1_000 + 20L * random.nextInt(40);
            Transmission added = radio(id, lowKhz, lowKhz + 20L * random.nextInt(1, 8), 0.001);
            boolean overlaps = onAir.values().stream()
                    .anyMatch(
                            other -> Math.max(other.lowHz(), added.lowHz()) < Math.min(other.highHz(), added.highHz()));
            expected += overlaps ? 1 : 0;
            onAir.put(id, added);
            fresh.start(added, step);
            assertThat(fresh.violations()).isEqualTo(expected);
        }
    }

    @Example
    void aSumJustOverTheLimitCountsOnceEachTimeAndALoudRadioLeavesNoTrace() {
        observer.start(radio("a", 1_000, 1_100, 0.6), 0);
        observer.start(radio("loud", 1_100, 1_200, 1e20), 0);
        observer.start(radio("c", 1_200, 1_300, 0.3), 0);
        observer.stop("loud", 0);
        assertThat(violations).hasSize(1);

        observer.start(radio("d", 1_300, 1_400, 0.100_001), 0);
        assertThat(violations).hasSize(2).allMatch(text -> text.startsWith("the primary of band shared hears"));
    }

    @Example
    void aSegmentMustStayInOneBandAndOutOfItsWindow() {
        observer.start(radio("below", 900, 1_001, 0.1), 0);
        observer.start(radio("across", 1_999, 2_001, 0.1), 0);
        observer.start(radio("window", 2_800, 2_901, 0.1), 0);

        assertThat(violations).hasSize(3).allMatch(text -> text.contains("outside the bands"));
    }

    @Example
    void aBandMustBeEmptyOneLeaseAfterItsPrimaryAppears() {
        observer.start(radio("a", 2_000, 2_100, 1e-9), 0);
        observer.primary("tv", true, 100);

        observer.tick(100 + LEASE);
        assertThat(violations).isEmpty();
        observer.stop("a", 101 + LEASE);
        assertThat(violations).containsExactly("a on 2MHz to 2.1MHz is in band tv, which must be empty");
    }

    @Example
    void theLeaseAfterALimitDropsExcusesOnlyTheOldLimit() {
        observer.start(radio("a", 1_000, 1_100, 0.9), 0);
        observer.plan(Plans.of(shared().setInterferenceLimitMw(0.5), vacated()), LEASE, 0);

        observer.start(radio("b", 1_100, 1_200, 0.2), 1);
        observer.stop("b", 2);
        observer.tick(LEASE);
        assertThat(violations).hasSize(1);
        observer.tick(LEASE + 1);
        assertThat(violations).hasSize(2);
    }

    @Example
    void aClosedBandAndABandThatLeftThePlanMustBeEmptyAfterALeaseButAWidenedOneNeedNot() {
        observer.start(radio("a", 1_000, 1_100, 0.1), 0);
        observer.start(radio("b", 2_000, 2_100, 0.1), 0);
        observer.plan(Plans.of(shared().setLowHz(500_000)), LEASE, 0);
        observer.tick(LEASE);
        assertThat(violations).isEmpty();
        observer.tick(LEASE + 1);
        assertThat(violations).singleElement().asString().startsWith("b on");

        observer.plan(Plans.of(shared().setLowHz(500_000).setClosed(true)), LEASE, 2 * LEASE);
        observer.tick(3 * LEASE + 1);
        assertThat(violations).hasSize(2).last().asString().startsWith("a on");
    }

    @Example
    void shadowingMayPassTheLimitAsOftenAsEpsilonAllowsAndNoMore() {
        observer.plan(Plans.of(shared().setShadowingDb(8).setEpsilon(0.05), vacated()), LEASE, 0);
        // 1.645 deviations below the limit, which is passed in 5% of draws.
        observer.start(radio("a", 1_000, 1_100, Propagation.ratio(-1.645 * 8)), 0);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20_000; i++) {
            observer.drawShadowing(null, random, 0);
        }
        assertThat(violations).isEmpty();
        assertThat(observer.shadowedOverLimit()).isBetween(0.045, 0.055);

        for (int i = 0; i < 20_000; i++) {
            observer.drawShadowing(10.0, random, 0);
        }
        assertThat(violations).singleElement().asString().contains("its epsilon is 0.05");
    }
}
