package ccn.coordinator.internal.plan;

import ccn.coordinator.internal.model.BandRule;
import ccn.coordinator.internal.model.Demand;
import ccn.coordinator.internal.model.Grid;
import ccn.coordinator.internal.model.Service;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.solver.Emission;
import ccn.solver.Solution;
import ccn.solver.internal.online.Forecast;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an epoch decides on: immutable, so that the zone can carry on meanwhile. Bands are in the spec's order.
 *
 * @param forecast of immediate requests, if there is anything to learn from them
 */
public record Snapshot(
        long epoch,
        long unixMicros,
        ZoneSpec spec,
        List<Grid> grids,
        List<Offer> offers,
        List<Bidder> bidders,
        @Nullable Forecast forecast) {

    /** A band, with what the plan has to work around. */
    public record Offer(BandRule rule, List<Fixture> fixtures) {}

    /**
     * A segment that the plan cannot touch.
     *
     * @param immediate held for an immediate request; otherwise its holder is stopping or out of reach
     */
    public record Fixture(Span footprint, Emission emission, boolean immediate) {}

    /**
     * A request that the plan decides.
     *
     * @param band where its grant stands, or {@link Solution#REFUSED}
     * @param weight the operator's
     * @param waitedEpochs how long it has waited, or had waited when its current turn began
     */
    public record Bidder(Demand demand, int band, long lowHz, double weight, Service service, long waitedEpochs) {
        public boolean stands() {
            return band != Solution.REFUSED;
        }
    }
}
