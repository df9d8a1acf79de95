package ccn.coordinator.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.store.Arbiter;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StewardTest {
    private static final long MILLI = 1_000_000;
    private static final List<String> ZONES = List.of("z0", "z1");

    private final Steward steward = new Steward("a", ZONES, ClusterTimers.DEFAULTS);
    private long clockLeadMillis = 1_000_000;

    private Arbiter.Survey survey(List<String> nodes, Map<String, String> owners, long millis) {
        return new Arbiter.Survey(
                nodes.stream()
                        .map(id -> new Arbiter.Node(id, id, "", "", id.equals("draining")))
                        .toList(),
                owners,
                Map.of(),
                (millis + clockLeadMillis) * 1000);
    }

    private Steward.Moves at(long millis, List<String> nodes, Map<String, String> owners, String... held) {
        return steward.decide(survey(nodes, owners, millis), Set.of(held), millis * MILLI, millis * MILLI);
    }

    @Test
    void anySpreadIsEvenedWithTheFewestMovesAndThenStays() {
        Random random = new Random(8);
        for (int trial = 0; trial < 500; trial++) {
            List<String> nodes = IntStream.rangeClosed(0, random.nextInt(5))
                    .mapToObj(i -> "n" + i)
                    .toList();
            List<String> zones = IntStream.range(0, random.nextInt(20))
                    .mapToObj(i -> "z" + i)
                    .toList();
            Map<String, String> owners = new HashMap<>();
            zones.forEach(zone -> owners.put(zone, "n" + random.nextInt(1 + random.nextInt(7))));

            Map<String, String> targets = Spread.targets(zones, survey(nodes, owners, 0));

            int share = zones.size() / nodes.size();
            List<Integer> had = nodes.stream()
                    .map(node -> Collections.frequency(owners.values(), node))
                    .toList();
            long mostThatCanStay =
                    had.stream().mapToInt(count -> Math.min(count, share)).sum()
                            + Math.min(
                                    zones.size() % nodes.size(),
                                    had.stream().filter(count -> count > share).count());
            assertThat(nodes).allSatisfy(node -> assertThat(Collections.frequency(targets.values(), node))
                    .isBetween(share, share + 1));
            assertThat(zones.stream()
                            .filter(zone -> owners.get(zone).equals(targets.get(zone)))
                            .count())
                    .isEqualTo(mostThatCanStay);
            assertThat(Spread.targets(zones, survey(nodes, targets, 0))).isEqualTo(targets);
        }
    }

    @Test
    void aNodeTakesItsShareAtOnceAndTheRestOnlyIfNobodyElseDoes() {
        List<String> nodes = List.of("a", "b");

        assertThat(at(0, nodes, Map.of()).take()).containsExactly("z0");
        assertThat(at(400, nodes, Map.of("z0", "a"), "z0").take()).isEmpty();
        assertThat(at(600, nodes, Map.of("z0", "a"), "z0").take()).containsExactly("z1");

        Map<String, String> both = Map.of("z0", "a", "z1", "a");
        at(800, nodes, both, "z0", "z1");
        assertThat(at(4700, nodes, both, "z0", "z1").handOver())
                .as("to a node that spurned it")
                .isEmpty();
        assertThat(at(4800, nodes, both, "z0", "z1").handOver()).containsExactly("z1");
    }

    @Test
    void aZoneIsHandedToANewNodeOnceThatHasStayed() {
        Map<String, String> both = Map.of("z0", "a", "z1", "a");

        assertThat(at(0, List.of("a", "b"), both, "z0", "z1").handOver()).isEmpty();
        assertThat(at(2000, List.of("a", "b"), both, "z0", "z1").handOver()).containsExactly("z1");
    }

    @Test
    void aDrainingNodeIsGivenNothingAndKeepsWhatItHasNotReleased() {
        assertThat(at(0, List.of("a", "draining"), Map.of("z0", "draining")).take())
                .containsExactly("z1");
    }

    @Test
    void afterAnOutageTheOthersGetTimeToRenew() {
        steward.lostContact(0);

        assertThat(at(1000, List.of("a"), Map.of()).take()).isEmpty();
        assertThat(at(1200, List.of("a"), Map.of()).take()).isEqualTo(ZONES);
    }

    @Test
    void ownershipsThatRanOutBecauseTheDatabasesClockJumpedAreWaitedOut() {
        at(0, List.of("a", "b"), Map.of("z0", "b", "z1", "b"));
        clockLeadMillis += 5000;

        assertThat(at(200, List.of("a"), Map.of()).take()).isEmpty();
        assertThat(at(2000, List.of("a"), Map.of()).take()).isEmpty();
        assertThat(at(2200, List.of("a"), Map.of()).take()).isEqualTo(ZONES);
    }

    @Test
    void aSlowAnswerIsNotTakenForAJump() {
        steward.decide(survey(List.of("a", "b"), Map.of("z0", "b", "z1", "b"), 0), Set.of(), 0, 900 * MILLI);

        assertThat(at(1000, List.of("a"), Map.of()).take()).isEqualTo(ZONES);
    }
}
