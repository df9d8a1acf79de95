package ccn.coordinator.internal.model;

import ccn.solver.Emission;

/**
 * A segment given to a radio.
 *
 * @param id unique within the zone, over all terms
 * @param instance the run of the client that holds it, which alone can resume it or confirm that it stopped
 * @param epoch whose plan it belongs to, or 0 if it was made between epochs
 */
public record Grant(
        long id,
        String radio,
        String instance,
        String band,
        Span segment,
        Emission emission,
        double throughputBps,
        long epoch) {}
