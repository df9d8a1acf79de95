package ccn.coordinator.internal.audit;

import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.model.BandRule;
import ccn.coordinator.internal.model.Grant;
import ccn.input.internal.Units;
import ccn.solver.Protection;
import ccn.solver.internal.protection.InterferenceBudget;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One band as the records describe it: its rule, and the grants that may be on the air. */
final class BandBook {
    /** Sums that were made in another order may differ in their last digits. */
    private static final double ROUNDING = 1 + 1e-12;

    /** A grant that has not been released. */
    static final class Held {
        final Grant grant;
        final long term;
        boolean revoked;

        Held(Grant grant, long term) {
            this.grant = grant;
            this.term = term;
        }
    }

    private final Map<Long, Held> held = new HashMap<>();
    private Entry.@Nullable Ruled ruled;
    private InterferenceBudget budget = InterferenceBudget.of(Protection.NOMINAL);

    void rule(Entry.Ruled next) {
        if (ruled == null || !ruled.protection().equals(next.protection())) {
            budget = InterferenceBudget.of(next.protection());
            held.values().forEach(each -> budget.add(each.grant.emission()));
        }
        ruled = next;
    }

    void add(Held grant) {
        held.put(grant.grant.id(), grant);
        budget.add(grant.grant.emission());
    }

    void remove(Held grant) {
        held.remove(grant.grant.id());
        budget.remove(grant.grant.emission());
    }

    /** Why the band cannot take this grant beside the others, or null. */
    @Nullable
    String objection(Grant grant) {
        if (ruled == null) {
            return "has no rule";
        }
        if (!ruled.rule().open()) {
            return "is " + describe(ruled.rule());
        }
        if (!ruled.span().contains(grant.segment()) || grant.segment().widthHz() <= 0) {
            return "does not contain its segment";
        }
        return budget.admits(grant.emission(), ruled.rule().limitMw() * ROUNDING)
                ? null
                : "then exceeds its limit of " + Units.formatPower(ruled.rule().limitMw());
    }

    /** Whether all that may be on the air obeys a rule, under the band's protection. */
    boolean obeys(BandRule rule) {
        return held.isEmpty() || (rule.open() && budget.within(rule.limitMw() * ROUNDING));
    }

    /** The same for the grants that have not been revoked. */
    boolean standingObey(Entry.Ruled under) {
        InterferenceBudget standing = InterferenceBudget.of(under.protection());
        boolean any = false;
        for (Held each : held.values()) {
            if (!each.revoked) {
                standing.add(each.grant.emission());
                any = true;
            }
        }
        return !any || (under.rule().open() && standing.within(under.rule().limitMw() * ROUNDING));
    }

    boolean holdsGrantsFromBefore(long term) {
        return held.values().stream().anyMatch(each -> each.term < term);
    }

    static String describe(BandRule rule) {
        return rule.open()
                ? "limited to " + Units.formatPower(rule.limitMw())
                : rule.access().name().toLowerCase(Locale.ROOT);
    }
}
