package ccn.coordinator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.CompletableFuture.completedFuture;

import ccn.coordinator.internal.metrics.Metrics;
import ccn.coordinator.internal.plan.Plan;
import ccn.coordinator.internal.view.RadioView;
import ccn.input.internal.SafeText;
import ccn.input.internal.Spelling;
import ccn.input.internal.instance.InstanceWriter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The API's routes that only read. */
final class Queries {
    static final String ZONE = "/api/v1/zones/{zone}";

    private static final int DEFAULT_PAGE = 100;
    private static final int MAX_PAGE = 1000;

    private record NodeJson(String node, @Nullable String obstacle, List<Admin.Placement> zones) {}

    private record Detail(@JsonUnwrapped RadioJson radio, List<Prospect> bands) {}

    private final Admin admin;
    private final Zones zones;
    private final Metrics metrics;

    Queries(Admin admin, Zones zones, Metrics metrics) {
        this.admin = admin;
        this.zones = zones;
        this.metrics = metrics;
    }

    List<Route> routes() {
        return List.of(
                Route.read("/api/v1/", call -> json(new NodeJson(admin.node(), admin.obstacle(), admin.zones()))),
                Route.read("/api/v1/zones", call -> json(Map.of("zones", admin.zones()))),
                Route.read(ZONE, call -> zones.view(zones.named(call)).thenCompose(zone -> json(ZoneJson.of(zone)))),
                Route.read(ZONE + "/epochs", this::epochs, "after"),
                Route.read(ZONE + "/epochs/{epoch}/instance", this::instance),
                Route.read(ZONE + "/layout", call -> zones.radios(zones.named(call))
                        .thenApply(RadioList::layout)),
                Route.read(ZONE + "/radios", this::radios, "search", "state", "band", "after", "limit"),
                Route.read(ZONE + "/radios/{radio}", this::radio));
    }

    private static CompletableFuture<Response> json(Object value) {
        return completedFuture(Response.json(200, value));
    }

    private CompletableFuture<Response> epochs(Call call) {
        long after = call.query("after", 0, 0, Long.MAX_VALUE);
        return json(Map.of(
                "epochs",
                metrics.recentEpochs(zones.named(call)).stream()
                        .filter(epoch -> epoch.number() > after)
                        .map(ZoneJson.Epoch::of)
                        .toList()));
    }

    private CompletableFuture<Response> instance(Call call) {
        List<Plan> plans = admin.recentPlans(zones.named(call));
        if (plans.isEmpty()) {
            throw new Problem(404, "No epoch has been planned yet.");
        }
        Plan latest = plans.get(plans.size() - 1);
        String wanted = call.segment("epoch");
        Plan plan = plans.stream()
                .filter(kept -> wanted.equals("latest")
                        ? kept.epoch() == latest.epoch()
                        : wanted.equals(Long.toString(kept.epoch())))
                .findFirst()
                .orElseThrow(() -> new Problem(
                        404,
                        "Epoch " + SafeText.quote(wanted) + " is not kept; there are "
                                + plans.get(0).epoch() + " to " + latest.epoch() + ", and latest."));
        return completedFuture(Response.of(
                Response.JSON, InstanceWriter.toJson(plan.instance()).getBytes(UTF_8)));
    }

    private CompletableFuture<Response> radios(Call call) {
        String zone = zones.named(call);
        int limit = (int) call.query("limit", DEFAULT_PAGE, 1, MAX_PAGE);
        Predicate<RadioView> wanted = filter(call);
        return zones.view(zone)
                .thenAccept(view -> {
                    if (!call.query("band").isEmpty()) {
                        Zones.requireBand(view, call.query("band"));
                    }
                })
                .thenCompose(checked -> zones.radios(zone))
                .thenCompose(radios -> json(radios.page(wanted, call.query("after"), limit)));
    }

    private static Predicate<RadioView> filter(Call call) {
        String search = call.query("search").toLowerCase(Locale.ROOT);
        String band = call.query("band");
        RadioView.State state = state(call.query("state"));
        return radio -> (state == null || radio.state() == state)
                && (band.isEmpty()
                        || (radio.grant() != null && radio.grant().band().equals(band)))
                && (search.isEmpty() || radio.id().toLowerCase(Locale.ROOT).contains(search));
    }

    private static RadioView.@Nullable State state(String word) {
        List<String> known = Stream.of(RadioView.State.values())
                .map(state -> state.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!word.isEmpty() && !known.contains(word)) {
            throw new Problem(400, "Unknown state " + SafeText.quote(word) + "; " + Spelling.suggest(word, known));
        }
        return word.isEmpty() ? null : RadioView.State.valueOf(word.toUpperCase(Locale.ROOT));
    }

    private CompletableFuture<Response> radio(Call call) {
        String zone = zones.named(call);
        String id = call.segment("radio");
        return zones.answered(admin.radio(zone, id)).thenCombine(zones.view(zone), (found, view) -> {
            RadioView radio = found.orElseThrow(
                    () -> new Problem(404, "Zone " + zone + " has no radio " + SafeText.quote(id) + "."));
            return Response.json(200, new Detail(RadioJson.of(radio), Prospect.of(radio, view)));
        });
    }
}
