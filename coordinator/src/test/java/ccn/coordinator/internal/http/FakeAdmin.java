package ccn.coordinator.internal.http;

import static java.util.concurrent.CompletableFuture.completedFuture;

import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.model.Ask;
import ccn.coordinator.internal.model.BandOverride;
import ccn.coordinator.internal.model.BandRule;
import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.PathLoss;
import ccn.coordinator.internal.model.Position;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.plan.Plan;
import ccn.coordinator.internal.sensing.FusionStatus;
import ccn.coordinator.internal.sensing.SensingPolicy;
import ccn.coordinator.internal.sensing.Verdict;
import ccn.coordinator.internal.view.BandView;
import ccn.coordinator.internal.view.EpochView;
import ccn.coordinator.internal.view.RadioView;
import ccn.coordinator.internal.view.ZoneView;
import ccn.solver.Band;
import ccn.solver.Emission;
import ccn.solver.Instance;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A node with the zone "north", whose views are fixed and hold one of everything. */
final class FakeAdmin implements Admin {
    record Order(String operator, Action action) {}

    static final BandSpec SHARED =
            BandSpec.shared("b0", new Span(470_000_000, 478_000_000), new Position(0, 0), new PathLoss(1, 40, 3), 1e-9);
    static final BandSpec SENSED = BandSpec.shared(
                    "b1", new Span(478_000_000, 486_000_000), new Position(9000, 0), new PathLoss(1, 40, 3), 1e-9)
            .withSensing(
                    new BandSpec.Sensing(SensingPolicy.defaults(), true, 1e-9, new Span(478_000_000, 478_100_000)));
    static final EpochView EPOCH = new EpochView(7, 1_000_000, 3, 1, 0, 2e6, 3e6, 0.01, 2_000_000, 3_000_000, 0.5);

    final List<Order> orders = new CopyOnWriteArrayList<>();
    final AtomicInteger viewsAsked = new AtomicInteger();
    volatile List<Placement> placements = List.of(
            new Placement("north", true, "one", ""),
            new Placement("south", false, "two", "http://127.0.0.1:9421/"),
            new Placement("west", false, "", ""));
    volatile List<BandSpec> bands = List.of(SHARED, SENSED);
    volatile List<RadioView> radios = Stream.of(RadioView.State.values())
            .map(state -> radio(state.name().toLowerCase(Locale.ROOT), state))
            .toList();
    volatile CompletableFuture<Void> awake = completedFuture(null);
    volatile Action.Answer answer = new Action.Answer(Action.Status.DONE, "");
    volatile String obstacle;

    static RadioView radio(String id, RadioView.State state) {
        boolean asks = state != RadioView.State.IDLE && state != RadioView.State.BANNED;
        boolean refused = state == RadioView.State.REFUSED;
        boolean holds = asks && !refused && state != RadioView.State.PENDING;
        // 0 dBm at 10 m is -70 dBm at the first primary, 20 dB over its limit.
        Ask.Link link = state == RadioView.State.PENDING
                ? new Ask.Measured(Map.of("b0", new Ask.Figures(1e-12, 1e6, 0)))
                : new Ask.Modelled(new Position(refused ? 10 : 1000, 0), 0, 10, false);
        Ask ask = new Ask(1, 1_000_000, link, List.of(new Span(400_000_000, 500_000_000)), Duration.ZERO, false);
        Grant grant =
                new Grant(1, id, "run", "b0", new Span(470_000_000, 471_000_000), new Emission(1e-13, 0, 0), 2e6, 7);
        return new RadioView(
                id,
                state,
                true,
                asks ? ask : null,
                holds ? grant : null,
                holds ? Cause.PLANNED : null,
                refused ? new Refusal(Refusal.Reason.TOO_LOUD, "b0", 20, 0) : null,
                1,
                1e6,
                0);
    }

    private static BandView view(BandSpec band) {
        if (band.sensing() == null) {
            BandRule open = new BandRule(BandRule.Access.OPEN, 1e-9);
            return new BandView(band, open, BandOverride.NONE, null, null, 1, 8_000_000, 1_000_000, 1e-13, 0, 0);
        }
        BandOverride override =
                new BandOverride(false, List.of(new BandOverride.Window(2_000_000, 3_000_000, true)), 1e-9, true);
        FusionStatus sensing = new FusionStatus(Verdict.OCCUPIED, 3, 2, 1, Double.NaN, List.of("liar"));
        BandRule vacated = new BandRule(BandRule.Access.VACATED, 1e-9);
        return new BandView(band, vacated, override, Verdict.OCCUPIED, sensing, 0, 8_000_000, 0, 0, 0, 0);
    }

    @Override
    public String node() {
        return "one";
    }

    @Override
    public List<Placement> zones() {
        return placements;
    }

    @Override
    public String obstacle() {
        return obstacle;
    }

    @Override
    public CompletableFuture<ZoneView> zone(String zone) {
        viewsAsked.incrementAndGet();
        List<BandView> views = bands.stream().map(FakeAdmin::view).toList();
        return awake.thenApply(now ->
                new ZoneView(ZoneSpec.of(zone, bands), 1, 1_000_000, obstacle, 2, radios.size(), 2e6, views, EPOCH));
    }

    @Override
    public CompletableFuture<List<RadioView>> radios(String zone) {
        viewsAsked.incrementAndGet();
        return awake.thenApply(now -> radios);
    }

    @Override
    public CompletableFuture<Optional<RadioView>> radio(String zone, String id) {
        return completedFuture(
                radios.stream().filter(radio -> radio.id().equals(id)).findFirst());
    }

    @Override
    public List<Plan> recentPlans(String zone) {
        Instance instance = new Instance(List.of(Band.of("b0", 8_000_000, 1e-9)), List.of());
        return List.of(new Plan(7, List.of(), instance, null, 0, 0, 0, 1, null));
    }

    @Override
    public CompletableFuture<Action.Answer> operate(String zone, String operator, Action action) {
        orders.add(new Order(operator, action));
        return completedFuture(answer);
    }

    @Override
    public CompletableFuture<Action.Answer> reload(String operator) {
        return operate("", operator, null);
    }

    @Override
    public CompletableFuture<Action.Answer> drain(String operator, boolean draining) {
        return operate("", operator, null);
    }
}
