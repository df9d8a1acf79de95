package ccn.coordinator.internal.core;

import ccn.coordinator.internal.model.BandRule;
import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.model.Demand;
import ccn.coordinator.internal.model.Grid;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.sensing.Fusion;
import ccn.solver.Emission;
import ccn.solver.internal.protection.InterferenceBudget;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that may be on the air in one band. This is where the safety rule is kept: no grant is made unless
 * {@link #admits} says so, whatever a plan wanted, and none leaves before it is known to be silent.
 */
final class BandLedger {
    final int index;
    final BandSpec spec;
    final Grid grid;
    final @Nullable Fusion fusion;
    /** The radios whose promise is in this band. */
    final Set<Radio> promised = new LinkedHashSet<>();

    BandRule rule = new BandRule(BandRule.Access.CLOSED, 0);
    /** Inherited grants wait, neither renewed nor revoked, until the sensors have spoken. */
    boolean awaitingVerdict;

    long lastReleaseNanos = Long.MIN_VALUE / 2;

    private final NavigableMap<Long, Holding> byLowHz = new TreeMap<>();
    private final InterferenceBudget budget;
    private long usedHz;

    BandLedger(int index, BandSpec spec, Grid grid, @Nullable Fusion fusion) {
        this.index = index;
        this.spec = spec;
        this.grid = grid;
        this.fusion = fusion;
        this.budget = InterferenceBudget.of(spec.protection());
    }

    boolean admits(Span segment, Emission emission) {
        return rule.open() && hasRoomFor(segment) && budget.admits(emission, rule.limitMw());
    }

    boolean hasRoomFor(Span segment) {
        Span footprint = grid.footprint(segment);
        Map.Entry<Long, Holding> below = byLowHz.lowerEntry(footprint.highHz());
        return (below == null || !footprint(below.getValue()).overlaps(footprint)) && grid.allows(segment);
    }

    void add(Holding holding) {
        holding.band = this;
        byLowHz.put(holding.grant.segment().lowHz(), holding);
        budget.add(holding.grant.emission());
        usedHz += footprint(holding).widthHz();
    }

    void remove(Holding holding) {
        byLowHz.remove(holding.grant.segment().lowHz());
        budget.remove(holding.grant.emission());
        usedHz -= footprint(holding).widthHz();
    }

    /**
     * Where the radio's request could go without taking anything that another radio has or is promised, or -1. Its own
     * grant does not count, since that ends first. The preferred start is taken if it is free, else the tightest gap.
     */
    long freePlace(Radio radio, Demand demand, long preferredLowHz) {
        if (!rule.open() || !demand.request().mayUse(index)) {
            return -1;
        }
        List<Span> taken = new ArrayList<>();
        byLowHz.values().stream()
                .filter(holding -> holding.radio != radio)
                .forEach(holding -> taken.add(footprint(holding)));
        promises().forEach(promise -> taken.add(promise.footprint()));
        Span preferred = demand.segmentAt(preferredLowHz);
        long lowHz = -1;
        long tightestHz = Long.MAX_VALUE;
        for (Span gap : grid.gapsBeside(taken)) {
            if (gap.contains(grid.footprint(preferred)) && demand.canTune(preferred)) {
                lowHz = preferredLowHz;
                break;
            }
            long fitHz = grid.lowestFit(demand.ask(), gap);
            if (fitHz >= 0 && gap.widthHz() < tightestHz) {
                lowHz = fitHz;
                tightestHz = gap.widthHz();
            }
        }
        return lowHz >= 0 && toleratesBesidePromises(radio, demand.request().emission(index)) ? lowHz : -1;
    }

    private boolean toleratesBesidePromises(Radio radio, Emission emission) {
        Holding own = radio.holding != null && radio.holding.band == this ? radio.holding : null;
        if (own != null) {
            budget.remove(own.grant.emission());
        }
        promises().forEach(promise -> budget.add(promise.emission()));
        boolean tolerated = budget.admits(emission, rule.limitMw());
        promises().forEach(promise -> budget.remove(promise.emission()));
        if (own != null) {
            budget.add(own.grant.emission());
        }
        return tolerated;
    }

    /**
     * The standing grants that must go for the rest to obey the rule. Of those that fit alone, those out of reach are kept first, since revoking
     * them would relieve the primary only when their leases end; then immediate requests, then most bits per milliwatt.
     */
    List<Holding> excess() {
        if (withinRule()) {
            return List.of();
        }
        List<Holding> standing = byLowHz.values().stream()
                .filter(holding -> holding.phase != Holding.Phase.REVOKED)
                .sorted(Comparator.comparing(
                                (Holding holding) -> holding.grant.emission().interferenceMw() > rule.limitMw())
                        .thenComparing(holding -> holding.phase != Holding.Phase.ADRIFT)
                        .thenComparing(holding -> !holding.radio.immediate())
                        .thenComparingDouble(
                                holding -> holding.grant.emission().interferenceMw() / holding.radio.grantedBps()))
                .toList();
        if (!rule.open()) {
            return standing;
        }
        // Bisection, because under uncertainty each verdict may be a convolution. The next epoch fills what is left.
        int kept = 0;
        int tooMany = standing.size() + 1;
        while (tooMany - kept > 1) {
            int count = (kept + tooMany) >>> 1;
            InterferenceBudget trial = InterferenceBudget.of(spec.protection());
            standing.subList(0, count).forEach(holding -> trial.add(holding.grant.emission()));
            if (trial.within(rule.limitMw())) {
                kept = count;
            } else {
                tooMany = count;
            }
        }
        return standing.subList(kept, standing.size());
    }

    boolean withinRule() {
        return byLowHz.isEmpty() || (rule.open() && budget.within(rule.limitMw()));
    }

    boolean inUse(Span range) {
        Map.Entry<Long, Holding> below = byLowHz.lowerEntry(range.highHz());
        return below != null && below.getValue().grant.segment().overlaps(range);
    }

    Collection<Holding> holdings() {
        return byLowHz.values();
    }

    Span footprint(Holding holding) {
        return grid.footprint(holding.grant.segment());
    }

    long usedHz() {
        return usedHz;
    }

    double usedMw() {
        return budget.usedMw();
    }

    private Stream<Promise> promises() {
        return promised.stream().map(radio -> Objects.requireNonNull(radio.promise));
    }
}
