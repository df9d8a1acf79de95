package ccn.coordinator.internal.model;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * A request as a radio made it, with every number already checked for range.
 *
 * @param tunable empty for everything
 * @param duration zero for no end
 */
public record Ask(
        long requestId, long bandwidthHz, Link link, List<Span> tunable, Duration duration, boolean immediate) {
    /** Where interference and throughput come from. */
    public sealed interface Link {}

    /** From the zone's path-loss models and Shannon's formula. */
    public record Modelled(Position position, double powerDbm, double snrDb, boolean fading) implements Link {}

    /** From the radio, by band id. */
    public record Measured(Map<String, Figures> bands) implements Link {}

    /** A radio's own figures for one band. */
    public record Figures(double interferenceMw, double throughputBps, double errorMw) {}
}
