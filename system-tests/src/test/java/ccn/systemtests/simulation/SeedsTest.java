package ccn.systemtests.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.systemtests.internal.simulation.Fault;
import ccn.systemtests.internal.simulation.Safeguard;
import ccn.systemtests.internal.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SeedsTest {
    private static final int SEEDS = 300;

    @Test
    void noSeedBreaksTheSafetyRuleAndEveryRadioIsServedAgain() {
        List<Simulation.Result> results = LongStream.rangeClosed(1, SEEDS)
                .parallel()
                .mapToObj(seed -> Simulation.run(seed, null, null))
                .toList();

        assertThat(results)
                .as("replay one with bench/run simulation --replay SEED")
                .filteredOn(result -> result.violation() != null || result.failure() != null)
                .isEmpty();
        assertThat(results.stream()
                        .flatMap(result -> result.faults().keySet().stream())
                        .distinct())
                .containsExactlyInAnyOrder(Fault.values());
    }

    @ParameterizedTest
    @EnumSource
    void removingASafeguardIsCaught(Safeguard removed) {
        Optional<Simulation.Result> caught = LongStream.rangeClosed(1, 2000)
                .mapToObj(seed -> Simulation.run(seed, removed, null))
                .filter(result -> result.violation() != null)
                .findFirst();

        assertThat(caught).isPresent();
        assertThat(Simulation.run(caught.get().seed(), null, null).violation()).isNull();
    }

    @Test
    void aSeedReplaysStepForStep() {
        List<String> first = new ArrayList<>();
        List<String> second = new ArrayList<>();
        Simulation.run(7, null, first::add);
        Simulation.run(7, null, second::add);

        assertThat(first).hasSizeGreaterThan(1000).isEqualTo(second);
    }
}
