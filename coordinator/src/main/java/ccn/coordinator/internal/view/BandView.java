package ccn.coordinator.internal.view;

import ccn.coordinator.internal.model.BandOverride;
import ccn.coordinator.internal.model.BandRule;
import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.sensing.FusionStatus;
import ccn.coordinator.internal.sensing.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A band at one moment. What is used counts every grant that may be on the air.
 *
 * @param sensing null if the band is not sensed; likewise {@code verdict}
 * @param pricePerHz from the last epoch; likewise {@code pricePerMw}
 */
public record BandView(
        BandSpec spec,
        BandRule rule,
        BandOverride override,
        @Nullable Verdict verdict,
        @Nullable FusionStatus sensing,
        int grants,
        long capacityHz,
        long usedHz,
        double usedMw,
        double pricePerHz,
        double pricePerMw) {}
