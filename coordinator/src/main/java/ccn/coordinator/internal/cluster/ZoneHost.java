package ccn.coordinator.internal.cluster;

import ccn.coordinator.internal.journal.ZoneImage;
import java.util.concurrent.CompletionStage;

/** Runs the zones that this coordinator owns. No method may block. A zone is started again only once it has stopped. */
public interface ZoneHost {
    /** Begins a term, which is already durable. */
    void start(String zone, long term, ZoneImage image, long ownedUntilNanos);

    /** Nobody else can take the zone before this time. */
    void extend(String zone, long ownedUntilNanos);

    /**
     * Stops serving the zone's radios, and writes what is left of its journal if the store takes it. Once the result
     * completes, another coordinator may take the zone at once, so the zone must extend no lease after that.
     */
    CompletionStage<?> stop(String zone);
}
