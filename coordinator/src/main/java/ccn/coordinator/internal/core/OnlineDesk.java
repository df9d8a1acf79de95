package ccn.coordinator.internal.core;

import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Demand;
import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.plan.Explainer;
import ccn.solver.Band;
import ccn.solver.OnlineAllocator;
import ccn.solver.Solution;
import ccn.solver.internal.online.Admission;
import ccn.solver.internal.online.Forecast;
import ccn.solver.internal.online.Holder;
import ccn.solver.internal.online.Tariff;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers immediate requests at once and for good, out of free capacity, without moving anybody. The policy chooses
 * among the bands that the ledgers allow; its prices are worked out beside each epoch's plan, on the planner's thread.
 */
final class OnlineDesk {
    private final Spectrum spectrum;
    private final Roster roster;
    private final Tenure tenure;
    private final Grants grants;
    private final Announcer announcer;
    private ZoneSpec learntUnder;
    /** Made for the first request, when the bands' rules are known. */
    private @Nullable Admission admission;

    OnlineDesk(Spectrum spectrum, Roster roster, Tenure tenure, Grants grants, Announcer announcer) {
        this.spectrum = spectrum;
        this.roster = roster;
        this.tenure = tenure;
        this.grants = grants;
        this.announcer = announcer;
        learntUnder = spectrum.spec();
    }

    /** Any grant that the radio had is already revoked, and this announces that too. */
    void decide(Radio radio, Demand demand, Moment now) {
        if (tenure.obstacle(now) != null) {
            refuse(radio, Refusal.of(Refusal.Reason.NOT_READY, ""));
            return;
        }
        List<BandLedger> bands = spectrum.bands();
        long[] lowHz = new long[bands.size()];
        int chosen = admission().decide(demand.request(), radio.requestEndsAtNanos, now.nanos(), j -> {
            lowHz[j] = freePlace(radio, demand, bands.get(j));
            return lowHz[j] >= 0;
        });
        if (chosen == Solution.REFUSED) {
            refuse(radio, explain(demand));
            return;
        }
        grants.promise(radio, demand, bands.get(chosen), lowHz[chosen], Cause.IMMEDIATE, Origin.BETWEEN_EPOCHS);
        announcer.announce(radio);
    }

    /** What the planner should solve for new prices, or null if there is nothing to learn from. */
    @Nullable
    Forecast forecast(Moment now) {
        if (admission == null || !admission().learns()) {
            return null;
        }
        List<Holder> holders = new ArrayList<>();
        for (BandLedger band : spectrum.bands()) {
            for (Holding holding : band.holdings()) {
                Radio radio = holding.radio;
                if (radio.standing() != null) {
                    long widthHz = band.footprint(holding).widthHz();
                    holders.add(new Holder(
                            radio.id,
                            band.index,
                            widthHz,
                            holding.grant.emission(),
                            radio.requestEndsAtNanos,
                            radio.immediate()));
                }
            }
        }
        return admission().forecast(offered(), holders, now.nanos()).orElse(null);
    }

    /** The tariff must be for the config that is in force. */
    void adopt(@Nullable Tariff tariff) {
        if (tariff != null) {
            admission().adopt(tariff);
        }
    }

    /** Refuses a request whose promise something else got in the way of. */
    void giveUp(Radio radio, Demand demand) {
        refuse(radio, explain(demand));
    }

    /** Looking for a gap takes time in proportion to the band's grants, so a full band is passed over first. */
    private static long freePlace(Radio radio, Demand demand, BandLedger band) {
        boolean full = band.usedHz() + demand.request().bandwidthHz() > band.grid.capacityHz();
        return full && radio.holding == null ? -1 : band.freePlace(radio, demand, -1);
    }

    /** What was learnt about other bands, or under another policy, is forgotten. */
    private Admission admission() {
        ZoneSpec spec = spectrum.spec();
        if (admission == null
                || !spec.bands().equals(learntUnder.bands())
                || spec.online().policy() != learntUnder.online().policy()) {
            admission = freshAdmission();
        }
        learntUnder = spec;
        return admission;
    }

    private Admission freshAdmission() {
        return new Admission(
                OnlineAllocator.Policy.valueOf(spectrum.spec().online().policy().name()), offered());
    }

    private List<Band> offered() {
        return spectrum.bands().stream()
                .map(band -> Band.of(band.spec.id(), band.rule.open() ? band.grid.capacityHz() : 0, band.rule.limitMw())
                        .withProtection(band.spec.protection()))
                .toList();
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
