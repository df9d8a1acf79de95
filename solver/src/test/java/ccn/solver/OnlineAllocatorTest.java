package ccn.solver;

import static java.time.Duration.ZERO;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ccn.solver.OnlineAllocator.Policy;
import ccn.solver.internal.protection.InterferenceBudget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OnlineAllocatorTest {
    private static final List<Band> ONE_BAND = List.of(Band.of("b", 100, 1).withLowHz(1000));

    @Test
    void aSegmentIsHeldForItsDurationAndThenReused() {
        OnlineAllocator allocator = new OnlineAllocator(ONE_BAND, Policy.FIRST_FIT);
        assertThat(allocator.offer(Request.of("x", 60, 1, 0.1), ofSeconds(5), ZERO))
                .contains(new Assignment("x", "b", 1000, 1060));
        assertThat(allocator.offer(Request.of("y", 40, 1, 0.1), ZERO, ZERO))
                .contains(new Assignment("y", "b", 1060, 1100));
        assertThat(allocator.offer(Request.of("better", 60, 99, 0.1), ZERO, ofMillis(4999)))
                .isEmpty();
        allocator.release("y");
        assertThat(allocator.offer(Request.of("whole", 100, 1, 1), ZERO, ofSeconds(5)))
                .contains(new Assignment("whole", "b", 1000, 1100));
    }

    @Test
    void misuseIsRefusedByName() {
        OnlineAllocator allocator = new OnlineAllocator(ONE_BAND, Policy.PRICES);
        Request request = Request.of("x", 1, 1, 0.1);
        assertThat(allocator.offer(request, ZERO, ofSeconds(2))).isPresent();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> allocator.offer(request, ZERO, ofSeconds(2)))
                .withMessageContaining("already holds");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> allocator.refresh(ofSeconds(1)))
                .withMessageContaining("go back");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> allocator.offer(Request.of("y", 1, 1, 0, 0), ZERO, ofSeconds(2)))
                .withMessageContaining("per band");
    }

    @Test
    void learningPoliciesComeCloseToHindsightAndFirstFitDoesNot() {
        Instance instance = RandomInstances.crowded(1, 400, 4);
        double boundBps = Solver.solve(
                        instance,
                        SolveOptions.defaults().withWorkBudget(2_000_000).withTimeLimit(Duration.ofMinutes(5)))
                .upperBoundBps();
        assertThat(filled(instance, Policy.FIRST_FIT) / boundBps).isLessThan(0.8);
        assertThat(filled(instance, Policy.PRICES) / boundBps).isBetween(0.92, 1.0);
        assertThat(filled(instance, Policy.SAMPLING) / boundBps)
                .isBetween(0.92, 1.0)
                .isEqualTo(filled(instance, Policy.SAMPLING) / boundBps);
    }

    @ParameterizedTest
    @EnumSource(Policy.class)
    void segmentsNeverOverlapAndEveryProtectionHoldsThroughChurn(Policy policy) {
        record Live(Request request, Assignment segment, long endsAtMillis) {}
        List<Protection> mixed = List.of(new Protection.Chance(0.05), new Protection.Robust(2), Protection.NOMINAL);
        for (int seed = 0; seed < 6; seed++) {
            Instance pool =
                    seed % 2 == 0 ? RandomInstances.awkward(seed, 150, 3) : RandomInstances.crowded(seed, 150, 3);
            List<Band> bands = IntStream.range(0, 3)
                    .mapToObj(j -> pool.bands().get(j).withProtection(mixed.get(j)))
                    .toList();
            OnlineAllocator allocator = new OnlineAllocator(bands, policy);
            SplittableRandom random = new SplittableRandom(seed);
            List<Live> live = new ArrayList<>();
            for (int k = 0; k < 150; k++) {
                long nowMillis = 10L * k;
                live.removeIf(each -> each.endsAtMillis() <= nowMillis);
                if (k % 10 == 0) {
                    allocator.refresh(ofMillis(nowMillis));
                }
                Request request = pool.requests()
                        .get(k)
                        .withShadowingDb(2)
                        .withInterferenceErrorMw(0, bands.get(1).interferenceLimitMw() / 20, 0);
                long holdMillis = random.nextInt(1, 2000);
                Optional<Assignment> answer = allocator.offer(request, ofMillis(holdMillis), ofMillis(nowMillis));
                if (answer.isPresent()) {
                    Assignment segment = answer.get();
                    int j = Integer.parseInt(segment.band().substring(1));
                    InterferenceBudget heard = InterferenceBudget.of(mixed.get(j));
                    bands.get(j).background().forEach(heard::add);
                    live.stream()
                            .filter(other -> other.segment().band().equals(segment.band()))
                            .forEach(other -> {
                                assertThat(other.segment().highHz() <= segment.lowHz()
                                                || segment.highHz()
                                                        <= other.segment().lowHz())
                                        .isTrue();
                                heard.add(other.request().emission(j));
                            });
                    assertThat(segment.highHz())
                            .isLessThanOrEqualTo(bands.get(j).bandwidthHz());
                    assertThat(heard.admits(request.emission(j), bands.get(j).interferenceLimitMw()))
                            .isTrue();
                    live.add(new Live(request, segment, nowMillis + holdMillis));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PRICES", "SAMPLING"})
    void aPoorRequestIsRefusedInARushAndWelcomeOnceItIsOver(Policy policy) {
        OnlineAllocator allocator = new OnlineAllocator(ONE_BAND, policy);
        for (int k = 0; k < 300; k++) {
            allocator.offer(Request.of("rich" + k, 7, 70, 0.001), ofSeconds(1), ofMillis(10L * k));
        }
        allocator.refresh(ofSeconds(3));
        assertThat(allocator.offer(Request.of("poor", 1, 1, 0.001), ofSeconds(1), ofSeconds(3)))
                .isEmpty();
        allocator.refresh(ofSeconds(20));
        assertThat(allocator.offer(Request.of("poor", 1, 1, 0.001), ofSeconds(1), ofSeconds(20)))
                .isPresent();
    }

    @Test
    void oneRadioThatKeepsAskingIsNotARush() {
        OnlineAllocator allocator = new OnlineAllocator(ONE_BAND, Policy.PRICES);
        for (int k = 0; k < 300; k++) {
            assertThat(allocator.offer(Request.of("same", 7, 70, 0.001), ofSeconds(600), ofMillis(10L * k)))
                    .isPresent();
            allocator.release("same");
        }
        allocator.refresh(ofSeconds(3));
        assertThat(allocator.offer(Request.of("poor", 1, 1, 0.001), ofSeconds(1), ofSeconds(3)))
                .isPresent();
    }

    @Test
    void requestsWithNoEndThatSoonLeaveAreNotARush() {
        OnlineAllocator allocator = new OnlineAllocator(ONE_BAND, Policy.PRICES);
        for (int k = 0; k < 300; k++) {
            allocator.release("r" + (k - 4));
            allocator.refresh(ofMillis(100L * k));
            assertThat(allocator.offer(Request.of("r" + k, 2, 1 + k * 7 % 10, 0.001), ZERO, ofMillis(100L * k)))
                    .as("request %d", k)
                    .isPresent();
        }
    }

    private static double filled(Instance instance, Policy policy) {
        OnlineAllocator allocator = new OnlineAllocator(instance.bands(), policy);
        int count = instance.requests().size();
        double earnedBps = 0;
        for (int k = 0; k < count; k++) {
            if (k % 8 == 0) {
                allocator.refresh(ofSeconds(k));
            }
            Request request = instance.requests().get(k);
            earnedBps +=
                    allocator.offer(request, ofSeconds(count - k), ofSeconds(k)).isPresent()
                            ? request.throughputBps(0)
                            : 0;
        }
        return earnedBps;
    }
}
