package ccn.coordinator.internal.core;

import static ccn.coordinator.internal.core.ZoneRig.band;
import static ccn.coordinator.internal.core.ZoneRig.spec;
import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.model.Online;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.model.ZoneSpec;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OnlineDeskTest {
    private static final ZoneSpec SPEC = spec(band("a", 1, 10, 1), band("b", 2, 20, 10));

    @Test
    void firstFitTakesTheFirstBandAndPricesTheOneThatIsLeastDisturbed() {
        assertThat(ask(rig(Online.Policy.FIRST_FIT), "r", 1, 5, "a", "b")
                        .grant()
                        .band())
                .isEqualTo("a");
        assertThat(ask(rig(Online.Policy.PRICES), "r", 1, 5, "a", "b").grant().band())
                .isEqualTo("b");
    }

    @ParameterizedTest
    @EnumSource(Online.Policy.class)
    void onlyALearningPolicyKeepsRoomFromAPoorRequestAndOnlyDuringARush(Online.Policy policy) {
        ZoneRig rig = rig(policy);
        for (int k = 0; k < 80; k++) {
            ask(rig, "rich" + k, 3, 24, "a");
            rig.run(50);
        }
        FakeRadio poor = ask(rig, "poor", 0.5, 0.1, "a");
        if (policy == Online.Policy.FIRST_FIT) {
            assertThat(poor.grant()).isNotNull();
        } else {
            assertThat(poor.refusal().reason()).isEqualTo(Refusal.Reason.OUTBID);
        }
        rig.run(60_000);
        assertThat(ask(rig, "later", 0.5, 0.1, "a").grant()).isNotNull();
    }

    private static ZoneRig rig(Online.Policy policy) {
        return new ZoneRig(SPEC.withOnline(new Online(policy, 0)));
    }

    private static FakeRadio ask(ZoneRig rig, String id, double widthMhz, double mbps, String... bands) {
        return rig.radio(id).send(FakeRadio.terms(widthMhz, mbps, 0.01, bands), List.of(), Duration.ofSeconds(1), true);
    }
}
