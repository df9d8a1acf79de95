package ccn.coordinator.internal.core;

import ccn.coordinator.internal.model.Demand;
import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.plan.Snapshot;
import ccn.solver.Emission;
import ccn.solver.Solution;
import ccn.solver.internal.online.Forecast;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One epoch's count of the zone: who bids, and what the plan must work around. */
final class Census {
    /** A radio that was overdue keeps its urgency for this many epochs, so that its turn is worth a retune. */
    private static final int TURN_EPOCHS = 3;

    final Origin origin;
    final long dueNanos;
    final ZoneSpec spec;
    /** The bidders, and their revisions when they were counted. */
    final List<Radio> radios = new ArrayList<>();

    final long[] revisions;
    /** What stands outside the plan. */
    int fixedGrants;

    double fixedBps;

    private final Spectrum spectrum;
    private final Roster roster;
    private final List<Snapshot.Bidder> bidders = new ArrayList<>();
    private final List<List<Snapshot.Fixture>> fixtures = new ArrayList<>();

    Census(Origin origin, long dueNanos, Spectrum spectrum, Roster roster) {
        this.origin = origin;
        this.dueNanos = dueNanos;
        this.spec = spectrum.spec();
        this.spectrum = spectrum;
        this.roster = roster;
        this.revisions = new long[roster.all().size()];
        spectrum.bands().forEach(band -> fixtures.add(new ArrayList<>()));
    }

    void count(Radio radio, Moment now) {
        Holding holding = radio.holding;
        Demand demand = radio.demand;
        boolean reachable =
                holding == null || holding.phase == Holding.Phase.LIVE || holding.phase == Holding.Phase.WRITING;
        if (demand != null && reachable && !radio.immediate() && !roster.paused(radio.id, now)) {
            revisions[radios.size()] = radio.revision;
            radios.add(radio);
            bidders.add(bidder(radio, demand, now));
            return;
        }
        Promise promise = radio.promise;
        if (promise != null) {
            fix(promise.band(), promise.footprint(), promise.emission(), radio);
            fixedGrants++;
            fixedBps += Objects.requireNonNull(demand).request().throughputBps(promise.band().index);
        }
        // A grant and its successor in one band are never on the air together.
        if (holding != null && holding.band != null && (promise == null || promise.band() != holding.band)) {
            fix(holding.band, holding.band.footprint(holding), holding.grant.emission(), radio);
            fixedGrants += radio.standing() == null ? 0 : 1;
            fixedBps += radio.grantedBps();
        }
    }

    private Snapshot.Bidder bidder(Radio radio, Demand demand, Moment now) {
        Holding holding = radio.holding;
        if (holding == null) {
            long waitedMicros = radio.service.waiting() ? now.unixMicros() - radio.service.waitingSinceUnixMicros() : 0;
            radio.waitedEpochs =
                    Math.max(0, waitedMicros) * 1000 / spec.timers().epoch().toNanos();
            radio.turnEndsAtEpoch = origin.epoch() + TURN_EPOCHS;
        } else if (origin.epoch() >= radio.turnEndsAtEpoch) {
            radio.waitedEpochs = 0;
        }
        int band = holding == null || holding.band == null ? Solution.REFUSED : holding.band.index;
        long lowHz = holding == null ? 0 : holding.grant.segment().lowHz();
        return new Snapshot.Bidder(demand, band, lowHz, roster.weight(radio.id), radio.service, radio.waitedEpochs);
    }

    private void fix(BandLedger band, Span footprint, Emission emission, Radio radio) {
        fixtures.get(band.index).add(new Snapshot.Fixture(footprint, emission, radio.immediate()));
    }

    Snapshot snapshot(@Nullable Forecast forecast, Moment now) {
        List<Snapshot.Offer> offers = spectrum.bands().stream()
                .map(band -> new Snapshot.Offer(band.rule, fixtures.get(band.index)))
                .toList();
        return new Snapshot(origin.epoch(), now.unixMicros(), spec, spectrum.grids(), offers, bidders, forecast);
    }
}
