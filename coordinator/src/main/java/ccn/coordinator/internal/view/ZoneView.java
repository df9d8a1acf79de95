package ccn.coordinator.internal.view;

import ccn.coordinator.internal.model.ZoneSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A zone at one moment.
 *
 * @param obstacle why it grants nothing, or null when it is ready
 * @param grantedBps the throughput of the grants that stand
 * @param epoch the last one, or null before the first
 */
public record ZoneView(
        ZoneSpec spec,
        long term,
        long unixMicros,
        @Nullable String obstacle,
        int connections,
        int radios,
        double grantedBps,
        List<BandView> bands,
        @Nullable EpochView epoch) {}
