package ccn.coordinator.internal.plan;

import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.model.Grid;
import ccn.coordinator.internal.model.Planning;
import ccn.solver.Band;
import ccn.solver.Instance;
import ccn.solver.Prices;
import ccn.solver.Solution;
import ccn.solver.SolveOptions;
import ccn.solver.Solver;
import ccn.solver.internal.online.Tariff;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides one zone's epochs: weighs the requests, has the solver choose their bands, and lays out the segments.
 *
 * <p>It keeps the last plan for a warm start, so each zone has its own, and one thread uses it at a time.
 */
public final class Planner {
    private static final double POOR_GAP = 0.02;
    private static final double SUDDEN_GROWTH = 1.05;
    /** With fewer pairs of a request and a band, a wide gap is more likely the bound's fault than the answer's. */
    private static final long LARGE_PAIRS = 50_000;

    private static final Duration TIME_PER_PAIR = Duration.ofNanos(220);
    private static final double TIE = 1 + 1e-12;

    private final Stillness stillness = new Stillness();
    private @Nullable Plan last;

    public Plan plan(Snapshot snapshot, BooleanSupplier cancelled) {
        Worth worth = new Worth(snapshot);
        Tariff tariff = snapshot.forecast() == null ? null : snapshot.forecast().solve(cancelled);
        Plan before = last;
        last = stillness.atRest(snapshot, worth, before) && before != null
                ? new Plan(
                        snapshot.epoch(),
                        before.decisions(),
                        before.instance(),
                        before.prices(),
                        before.upperBoundBps(),
                        before.gap(),
                        0,
                        worth.jainIndex(),
                        tariff)
                : solve(snapshot, worth, tariff, cancelled);
        return last;
    }

    /** Whether the last solve fell short, or is a poor guide to this one. */
    private boolean isBehind(Snapshot snapshot) {
        return last == null
                || last.gap() > POOR_GAP
                || snapshot.bidders().size() > SUDDEN_GROWTH * last.decisions().size();
    }

    private Plan solve(Snapshot snapshot, Worth worth, @Nullable Tariff tariff, BooleanSupplier cancelled) {
        Instance instance = instance(snapshot);
        Planning planning = snapshot.spec().planning();
        SolveOptions options = SolveOptions.defaults()
                .withTimeLimit(isBehind(snapshot) ? extendedBudget(snapshot) : planning.solveBudget())
                .withWorkBudget(planning.workBudget())
                .withThreads(planning.threads())
                .withSeed(snapshot.epoch())
                .withCancellation(cancelled)
                .withPreferences(worth.preferences());
        if (last != null && last.prices().bands() == instance.bands().size()) {
            options = options.withWarmStart(last.prices());
        }
        Solution solution = Solver.solve(instance, options);
        Prices found = solution.prices();

        Draft chosen = layOut(solution, () -> new Draft(snapshot, instance, worth, found));
        return new Plan(
                snapshot.epoch(),
                chosen.decisions(),
                instance,
                found,
                Math.min(solution.upperBoundBps(), worth.throughputWithin(solution.objectiveBound())),
                1 - solution.provenRatio(),
                solution.solveTime().toNanos(),
                worth.jainIndex(),
                tariff);
    }

    /**
     * A cold JVM, a busy machine or a huge zone can leave a solve far from its bound, and the next one no nearer. That
     * wastes spectrum, so such a zone gets twice its budget, or what its size needs, within half an epoch.
     */
    private static Duration extendedBudget(Snapshot snapshot) {
        Duration budget = snapshot.spec().planning().solveBudget();
        long pairs = (long) snapshot.bidders().size() * snapshot.offers().size();
        Duration wanted = Collections.max(List.of(budget.multipliedBy(2), TIME_PER_PAIR.multipliedBy(pairs)));
        Duration allowed =
                Collections.min(List.of(wanted, snapshot.spec().timers().epoch().dividedBy(2)));
        return pairs >= LARGE_PAIRS ? Collections.max(List.of(budget, allowed)) : budget;
    }

    /**
     * Layout can cost more moves than the solver's answer is worth. So that answer competes with two gentler drafts, and
     * the gentlest wins a tie: every change is paid for, and changes stop once the requests do.
     */
    private static Draft layOut(Solution solution, Supplier<Draft> empty) {
        Draft followed = empty.get();
        followed.follow(solution);
        Draft gentle = empty.get();
        if (!followed.disturbs() || followed.isFarAhead() || !gentle.keepEverybody()) {
            return followed;
        }
        double keptObjective = gentle.objective();
        gentle.replace(solution);
        if (followed.objective() > Math.max(keptObjective, gentle.objective()) * TIE) {
            return followed;
        }
        if (gentle.disturbs() && gentle.objective() <= keptObjective * TIE) {
            gentle = empty.get();
            gentle.keepEverybody();
        }
        return gentle;
    }

    private static Instance instance(Snapshot snapshot) {
        List<Band> bands = IntStream.range(0, snapshot.offers().size())
                .mapToObj(j -> band(snapshot, j))
                .toList();
        return new Instance(
                bands,
                snapshot.bidders().stream()
                        .map(bidder -> bidder.demand().request())
                        .toList());
    }

    /** What is left of a band beside its fixtures and the unused part of the reserve for immediate requests. */
    private static Band band(Snapshot snapshot, int j) {
        BandSpec spec = snapshot.spec().bands().get(j);
        Snapshot.Offer offer = snapshot.offers().get(j);
        Grid grid = snapshot.grids().get(j);
        double reserve = snapshot.spec().online().reserve();
        long reservedHz = (long) (reserve * grid.capacityHz());
        double reservedMw = reserve * offer.rule().limitMw();
        long freeHz = grid.capacityHz();
        for (Snapshot.Fixture fixture : offer.fixtures()) {
            freeHz -= fixture.footprint().widthHz();
            if (fixture.immediate()) {
                reservedHz -= fixture.footprint().widthHz();
                reservedMw -= fixture.emission().interferenceMw();
            }
        }
        long offeredHz = offer.rule().open() ? Math.max(0, freeHz - Math.max(0, reservedHz)) : 0;
        return Band.of(spec.id(), offeredHz, offer.rule().limitMw() - Math.max(0, reservedMw))
                .withLowHz(spec.span().lowHz())
                .withProtection(spec.protection())
                .withBackground(offer.fixtures().stream()
                        .map(Snapshot.Fixture::emission)
                        .toList());
    }
}
