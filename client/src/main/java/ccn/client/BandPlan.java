package ccn.client;

import java.util.List;
import java.util.Optional;

/** A zone's bands, and whether its requests may give a {@link Link.Measured}. */
public record BandPlan(List<Band> bands, boolean measuredLinksAllowed) {
    public BandPlan {
        bands = List.copyOf(bands);
    }

    /**
     * One primary's band.
     *
     * @param interferenceLimitMw the most that the primary may hear while present; 0 if the band is then vacated
     * @param sensed whether the coordinator wants reports on it
     * @param sensingWindow a part that is never granted, where the primary can be heard while the band is in use
     * @param closed whether the operator has closed it
     */
    public record Band(
            String id,
            FrequencyRange range,
            double interferenceLimitMw,
            boolean sensed,
            Optional<FrequencyRange> sensingWindow,
            boolean closed) {}
}
