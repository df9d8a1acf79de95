package ccn.coordinator.internal.core;

import static ccn.coordinator.internal.core.ZoneRig.band;
import static ccn.coordinator.internal.core.ZoneRig.spec;
import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.model.Fairness;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FairnessTest {
    private static final int RADIOS = 30;
    private static final int EPOCHS = 300;

    private final int[] servedEpochs = new int[RADIOS];
    private int longestWait;

    /** Three times the demand that fits, from links of 1 to 8 bit/s/Hz. */
    private void run(Fairness fairness) {
        ZoneRig rig = new ZoneRig(spec(band("a", 1, 6, 1), band("b", 2, 4, 1)).withFairness(fairness));
        List<FakeRadio> radios = IntStream.range(0, RADIOS)
                .mapToObj(i -> rig.radio("r" + i).ask(1, 1 + 7.0 * i / (RADIOS - 1), 0.05, "a", "b"))
                .toList();
        int[] waited = new int[RADIOS];
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            rig.run(1000);
            for (int i = 0; i < RADIOS; i++) {
                boolean served = radios.get(i).grant() != null;
                servedEpochs[i] += served ? 1 : 0;
                waited[i] = served ? 0 : waited[i] + 1;
                longestWait = Math.max(longestWait, waited[i]);
            }
        }
    }

    private double jainIndex() {
        double sum = Arrays.stream(servedEpochs).sum();
        return sum
                * sum
                / RADIOS
                / Arrays.stream(servedEpochs)
                        .mapToDouble(served -> served * served)
                        .sum();
    }

    @Test
    void pureThroughputServesOnlyTheBestLinks() {
        run(Fairness.DEFAULTS.withLevel(0));
        assertThat(Arrays.copyOfRange(servedEpochs, 0, 20)).containsOnly(0);
        assertThat(Arrays.copyOfRange(servedEpochs, 20, 30)).containsOnly(EPOCHS);
    }

    @Test
    void proportionalFairnessSharesTimeEqually() {
        run(Fairness.DEFAULTS.withLevel(1));
        assertThat(jainIndex()).isGreaterThan(0.98);
        assertThat(longestWait).isLessThan(10);
    }

    @Test
    void byDefaultNobodyWaitsLongerThanTheLimit() {
        run(Fairness.DEFAULTS);
        assertThat(longestWait).isBetween(50, Fairness.DEFAULTS.maxWaitEpochs());
    }

    @Test
    void underTwentyTimesTheDemandEverybodyStillGetsATurn() {
        ZoneRig rig = new ZoneRig(
                spec(band("a", 1, 1, 1)).withFairness(new Fairness(0.005, Duration.ofSeconds(30), 10, Map.of())));
        List<FakeRadio> radios = IntStream.range(0, 20)
                .mapToObj(i -> rig.radio("r" + i).ask(1, 1 + 0.4 * i, 0, "a"))
                .toList();
        rig.run(200_000);
        assertThat(radios).allMatch(radio -> radio.heard(Message.State.class).stream()
                .anyMatch(state -> state.outcome() instanceof Message.Granted));
    }

    @Test
    void aWeightBuysAProportionalShare() {
        run(new Fairness(1, Duration.ofSeconds(30), 100, Map.of("r0", 2.0)));
        assertThat((double) servedEpochs[0] / servedEpochs[15]).isBetween(1.8, 2.4);
    }

    @Test
    void aHistoryThatHasFadedIsForgotten() {
        ZoneRig rig = new ZoneRig(spec(band("a", 1, 6, 1)));
        FakeRadio radio = rig.radio("r").ask(1, 8, 0, "a");
        rig.run(31_000);
        rig.apply(new Event.Leave(radio.connection, 9, "r"));
        rig.run(301_000);
        assertThat(rig.image.services()).containsOnlyKeys("r");
        rig.apply(new Event.Leave(rig.radio("passer-by").connection, 9, "passer-by"));
        assertThat(rig.image.services()).isEmpty();
        rig.radio("r", "a new instance");
        assertThat(rig.zone.radio("r", rig.now()).averageBps()).isZero();
    }

    @Test
    void comingBackAsANewClientDoesNotWipeTheHistory() {
        ZoneRig rig = new ZoneRig(spec(band("a", 1, 6, 1)));
        FakeRadio radio = rig.radio("r").ask(1, 8, 0, "a");
        rig.run(31_000);
        rig.apply(new Event.Leave(radio.connection, 9, "r"));
        rig.run(30_000);
        rig.radio("r", "a new instance");
        assertThat(rig.zone.radio("r", rig.now()).averageBps()).isBetween(1.99e6, 2.01e6);
    }
}
