package ccn.sim.internal;

import ccn.v1.Band;
import ccn.v1.BandPlan;
import ccn.v1.FrequencyRange;
import ccn.v1.PathLoss;

/** Band plans in which a radio of P mW at d metres from the origin is heard at P / d^2. */
public final class Plans {
    private Plans() {}

    /** 1 MHz to 2 MHz under 1 mW. */
    public static Band.Builder shared() {
        return Band.newBuilder()
                .setId("shared")
                .setLowHz(1_000_000)
                .setHighHz(2_000_000)
                .setInterferenceLimitMw(1)
                .setAbsentLimitMw(1)
                .setPathLoss(PathLoss.newBuilder().setReferenceM(1).setExponent(2));
    }

    /** 2 MHz to 3 MHz, vacated for its primary, with its last 100 kHz as the window. */
    public static Band.Builder vacated() {
        return shared().setId("tv")
                .setLowHz(2_000_000)
                .setHighHz(3_000_000)
                .setInterferenceLimitMw(0)
                .setSensed(true)
                .setSensingWindow(
                        FrequencyRange.newBuilder().setLowHz(2_900_000).setHighHz(3_000_000));
    }

    public static BandPlan of(Band.Builder... bands) {
        BandPlan.Builder plan = BandPlan.newBuilder();
        for (Band.Builder band : bands) {
            plan.addBands(band);
        }
        return plan.build();
    }
}
