package ccn.coordinator.internal.core;

import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.model.Service;
import ccn.coordinator.internal.view.BandView;
import ccn.coordinator.internal.view.EpochView;
import ccn.coordinator.internal.view.RadioView;
import ccn.coordinator.internal.view.ZoneView;
import ccn.solver.Prices;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Copies the zone's state into immutable views. */
final class Views {
    private final Spectrum spectrum;
    private final Roster roster;
    private final Rules rules;
    private @Nullable EpochView epoch;
    private @Nullable Prices prices;

    Views(Spectrum spectrum, Roster roster, Rules rules) {
        this.spectrum = spectrum;
        this.roster = roster;
        this.rules = rules;
    }

    void remember(EpochView lastEpoch, Prices lastPrices) {
        epoch = lastEpoch;
        prices = lastPrices;
    }

    ZoneView zone(Tenure tenure, int connections, Moment now) {
        double grantedBps = spectrum.bands().stream()
                .flatMap(band -> band.holdings().stream())
                .mapToDouble(holding -> holding.radio.grantedBps())
                .sum();
        List<BandView> bands =
                spectrum.bands().stream().map(band -> band(band, now)).toList();
        return new ZoneView(
                spectrum.spec(),
                tenure.term,
                now.unixMicros(),
                tenure.obstacle(now),
                connections,
                roster.all().size(),
                grantedBps,
                bands,
                epoch);
    }

    private BandView band(BandLedger band, Moment now) {
        Prices known = prices != null && prices.bands() == spectrum.bands().size() ? prices : null;
        return new BandView(
                band.spec,
                band.rule,
                rules.override(band),
                band.fusion == null ? null : band.fusion.verdict(now.nanos()),
                band.fusion == null ? null : band.fusion.status(now.nanos()),
                band.holdings().size(),
                band.grid.capacityHz(),
                band.usedHz(),
                band.usedMw(),
                known == null ? 0 : known.perHz(band.index),
                known == null ? 0 : known.perMw(band.index));
    }

    List<RadioView> radios(Moment now) {
        Stream<Radio> bannedAndAway =
                roster.banned().filter(id -> roster.find(id) == null).map(id -> new Radio(id, Service.NONE));
        return Stream.concat(roster.all().stream(), bannedAndAway)
                .map(radio -> radio(radio, now))
                .toList();
    }

    @Nullable
    RadioView radio(String id, Moment now) {
        Radio radio = roster.find(id);
        if (radio == null) {
            return roster.override(id).banned() ? radio(new Radio(id, Service.NONE), now) : null;
        }
        return radio(radio, now);
    }

    private RadioView radio(Radio radio, Moment now) {
        Service service = radio.service;
        return new RadioView(
                radio.id,
                state(radio),
                radio.session != null,
                radio.demand == null ? null : radio.demand.ask(),
                radio.holding == null ? null : radio.holding.grant,
                radio.cause,
                radio.refusal,
                roster.weight(radio.id),
                service.averageBps(now.unixMicros(), spectrum.spec().fairness().halfLife()),
                service.waiting() && radio.standing() == null
                        ? Math.max(0, now.unixMicros() - service.waitingSinceUnixMicros())
                        : 0);
    }

    private RadioView.State state(Radio radio) {
        Holding holding = radio.holding;
        if (holding != null) {
            return switch (holding.phase) {
                case WRITING -> RadioView.State.GRANTING;
                case LIVE -> RadioView.State.GRANTED;
                case ADRIFT -> RadioView.State.UNREACHABLE;
                case REVOKED -> holding.stuckOn == null ? RadioView.State.STOPPING : RadioView.State.STUCK;
            };
        }
        if (roster.override(radio.id).banned()) {
            return RadioView.State.BANNED;
        }
        if (radio.refusal != null) {
            return RadioView.State.REFUSED;
        }
        return radio.demand == null ? RadioView.State.IDLE : RadioView.State.PENDING;
    }
}
