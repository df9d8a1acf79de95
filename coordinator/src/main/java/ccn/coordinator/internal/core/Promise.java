package ccn.coordinator.internal.core;

import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Span;
import ccn.solver.Emission;

/** A segment that a radio is to get as soon as it is safe. It reserves nothing against the safety check. */
record Promise(BandLedger band, Span segment, Emission emission, Cause cause, Origin origin) {
    Span footprint() {
        return band.grid.footprint(segment);
    }
}
