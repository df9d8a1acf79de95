package ccn.coordinator.internal.model;

import ccn.coordinator.internal.sensing.SensingPolicy;
import ccn.solver.Protection;
import org.jspecify.annotations.Nullable;

/**
 * A band as configured.
 *
 * @param limitMw what the primary tolerates; for a band that is vacated, while it is absent
 * @param sensing null for a band whose primary always counts as present
 * @param errorDb how far interference may exceed its figure, for robust protection
 */
public record BandSpec(
        String id,
        Span span,
        Position primary,
        PathLoss pathLoss,
        double limitMw,
        @Nullable Sensing sensing,
        Protection protection,
        double errorDb) {

    /**
     * How a band follows its primary.
     *
     * @param vacate nobody transmits while the primary is present; otherwise the band's limit applies then
     * @param absentLimitMw the limit while the primary is absent; the band's own, unless a looser one is configured
     * @param window never granted, so that sensors can listen there; inside the band, and may be empty
     */
    public record Sensing(SensingPolicy policy, boolean vacate, double absentLimitMw, Span window) {}

    /** A band that is shared under one nominal limit: the paper's model. */
    public static BandSpec shared(String id, Span span, Position primary, PathLoss pathLoss, double limitMw) {
        return new BandSpec(id, span, primary, pathLoss, limitMw, null, Protection.NOMINAL, 0);
    }

    public BandSpec withSensing(Sensing value) {
        return new BandSpec(id, span, primary, pathLoss, limitMw, value, protection, errorDb);
    }

    public BandSpec withProtection(Protection value, double newErrorDb) {
        return new BandSpec(id, span, primary, pathLoss, limitMw, sensing, value, newErrorDb);
    }
}
