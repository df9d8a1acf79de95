package ccn.coordinator.internal.core;

import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Demand;
import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.plan.Explainer;
import java.util.Collections;
import java.util.List;

/** Answers immediate requests at once and for good, out of free capacity, without moving anybody. */
final class OnlineDesk {
    private final Spectrum spectrum;
    private final Roster roster;
    private final Tenure tenure;
    private final Grants grants;
    private final Announcer announcer;

    OnlineDesk(Spectrum spectrum, Roster roster, Tenure tenure, Grants grants, Announcer announcer) {
        this.spectrum = spectrum;
        this.roster = roster;
        this.tenure = tenure;
        this.grants = grants;
        this.announcer = announcer;
    }

    /** Any grant that the radio had is already revoked, and this announces that too. */
    void decide(Radio radio, Demand demand, Moment now) {
        if (tenure.obstacle(now) != null) {
            refuse(radio, Refusal.of(Refusal.Reason.NOT_READY, ""));
            return;
        }
        for (BandLedger band : spectrum.bands()) {
            long lowHz = band.freePlace(radio, demand, -1);
            if (lowHz >= 0) {
                grants.promise(radio, demand, band, lowHz, Cause.IMMEDIATE, Origin.BETWEEN_EPOCHS);
                announcer.announce(radio);
                return;
            }
        }
        refuse(radio, explain(demand));
    }

    /** Refuses a request whose promise something else got in the way of. */
    void giveUp(Radio radio, Demand demand) {
        refuse(radio, explain(demand));
    }

    private Refusal explain(Demand demand) {
        List<BandLedger> bands = spectrum.bands();
        return new Explainer(
                        spectrum.spec(),
                        spectrum.grids(),
                        bands.stream().map(band -> band.rule).toList(),
                        Collections.nCopies(bands.size(), Explainer.Leftover.NOTHING))
                .explain(demand);
    }

    private void refuse(Radio radio, Refusal refusal) {
        radio.refusal = refusal;
        announcer.announce(radio);
        roster.clearRequest(radio);
        // Kept for the operator, who may ask why.
        radio.refusal = refusal;
    }
}
