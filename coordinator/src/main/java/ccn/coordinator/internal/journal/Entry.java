package ccn.coordinator.internal.journal;

import ccn.coordinator.internal.model.BandOverride;
import ccn.coordinator.internal.model.BandRule;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.RadioOverride;
import ccn.coordinator.internal.model.Release;
import ccn.coordinator.internal.model.Service;
import ccn.coordinator.internal.model.Span;
import ccn.solver.Protection;
import java.time.Duration;

/**
 * One line of a zone's journal. Their order is the order of events: a grant is on the air at most from its {@link
 * Granted} to its {@link Released}, with one {@link Revoked} between them.
 */
public sealed interface Entry {
    long unixMicros();

    /** A coordinator began a term, or has waited out what it inherited. The last one gives {@link ZoneImage#silence} and {@link ZoneImage#strangers}. */
    record Horizon(long unixMicros, Duration silence, boolean strangers) implements Entry {}

    /** Durable before the radio hears of it. */
    record Granted(long unixMicros, Grant grant, Cause cause) implements Entry {}

    /** The radio was told to stop, or will not be renewed. It may still be on the air. */
    record Revoked(long unixMicros, Grant grant, Cause cause) implements Entry {}

    /** The grant is off the air, and its spectrum may be used again. */
    record Released(long unixMicros, Grant grant, Release how) implements Entry {}

    /** What a band allows from now on. Written for every band when a term begins. For the audit alone. */
    record Ruled(long unixMicros, String band, Span span, Protection protection, BandRule rule) implements Entry {}

    /**
     * An operator did something. For the audit alone: its effects have entries of their own.
     *
     * @param action a fixed word, such as {@code close}
     * @param band empty if it was about none; likewise {@code radio}
     */
    record Operated(long unixMicros, String operator, String action, String band, String radio, String detail)
            implements Entry {}

    /** Replaces the band's override. */
    record BandOverridden(long unixMicros, String band, BandOverride override) implements Entry {}

    /** Replaces the radio's override. */
    record RadioOverridden(long unixMicros, String radio, RadioOverride override) implements Entry {}

    /** Replaces the radio's history of service. {@link Service#NONE} drops it, as a store may one that is a day old. Not audited. */
    record Served(long unixMicros, String radio, Service service) implements Entry {}
}
