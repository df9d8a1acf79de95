package ccn.coordinator.internal.http;

import static java.util.concurrent.CompletableFuture.completedFuture;

import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.model.BandOverride;
import ccn.coordinator.internal.net.wire.Ids;
import ccn.input.internal.Node;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** The API's routes that change something. Each checks its numbers, and answers once the change is durable. */
final class Changes {
    private static final String BAND = Queries.ZONE + "/bands/{band}";
    private static final String RADIO = Queries.ZONE + "/radios/{radio}";
    private static final double MAX_LIMIT_MW = 1e9;
    private static final double MIN_WEIGHT = 0.001;
    private static final double MAX_WEIGHT = 1000;
    private static final double MAX_PAUSE_SECONDS = 86_400;
    private static final Duration MAX_AHEAD = Duration.ofDays(3660);

    private record Outcome(boolean durable, String message) {}

    private final Admin admin;
    private final Zones zones;

    Changes(Admin admin, Zones zones) {
        this.admin = admin;
        this.zones = zones;
    }

    List<Route> routes() {
        return List.of(
                onZone("POST", BAND + "/close", call -> closure(call, true)),
                onZone("POST", BAND + "/open", call -> closure(call, false)),
                onZone("DELETE", BAND + "/windows", call -> new Action.ClearSchedule(band(call))),
                onZone(
                        "PUT",
                        BAND + "/limit",
                        call -> new Action.SetLimit(
                                band(call),
                                call.body("limit_mw").get("limit_mw").number(0, MAX_LIMIT_MW))),
                onZone("DELETE", BAND + "/limit", call -> new Action.SetLimit(band(call), null)),
                onZone("PUT", BAND + "/primary", call -> new Action.DeclarePrimary(band(bare(call)), true)),
                onZone("DELETE", BAND + "/primary", call -> new Action.DeclarePrimary(band(call), false)),
                onZone("POST", RADIO + "/revoke", Changes::revocation),
                onZone("PUT", RADIO + "/ban", call -> new Action.Ban(radio(bare(call)), true)),
                onZone("DELETE", RADIO + "/ban", call -> new Action.Ban(radio(call), false)),
                onZone(
                        "PUT",
                        RADIO + "/weight",
                        call -> new Action.SetWeight(
                                radio(call), call.body("weight").get("weight").number(MIN_WEIGHT, MAX_WEIGHT))),
                onZone("DELETE", RADIO + "/weight", call -> new Action.SetWeight(radio(call), null)),
                Route.change(
                        "POST",
                        "/api/v1/reload",
                        call -> onNode(admin.reload(bare(call).operator()))),
                Route.change(
                        "PUT",
                        "/api/v1/drain",
                        call -> onNode(admin.drain(bare(call).operator(), true))),
                Route.change("DELETE", "/api/v1/drain", call -> onNode(admin.drain(call.operator(), false))));
    }

    private Route onZone(String method, String template, Function<Call, Action> parser) {
        return Route.change(method, template, call -> {
            String zone = zones.named(call);
            Action action = parser.apply(call);
            return zones.answered(admin.operate(zone, call.operator(), action)).thenCompose(answer -> {
                if (answer.status() == Action.Status.NOT_FOUND && action instanceof Action.OnBand onBand) {
                    return zones.view(zone).thenApply(view -> {
                        Zones.requireBand(view, onBand.band());
                        return response(answer);
                    });
                }
                zones.changed(zone);
                return completedFuture(response(answer));
            });
        });
    }

    private CompletableFuture<Response> onNode(CompletableFuture<Action.Answer> question) {
        return zones.answered(question).thenApply(answer -> {
            admin.zones().forEach(placement -> zones.changed(placement.zone()));
            return response(answer);
        });
    }

    private static Response response(Action.Answer answer) {
        return switch (answer.status()) {
            case DONE -> Response.json(200, new Outcome(true, answer.message()));
            case NOT_DURABLE -> Response.json(202, new Outcome(false, answer.message()));
            case NOT_FOUND -> throw new Problem(404, answer.message());
            case INVALID -> throw new Problem(422, answer.message());
        };
    }

    /** Refuses a body where none is taken: {@code {"present": false}} must not declare a primary present. */
    private static Call bare(Call call) {
        call.body();
        return call;
    }

    private static String band(Call call) {
        return call.segment("band");
    }

    private static String radio(Call call) {
        String id = call.segment("radio");
        String problem = Ids.problem(id);
        if (problem != null) {
            throw new Problem(400, "A radio's id " + problem + ".");
        }
        return id;
    }

    private static Action revocation(Call call) {
        double seconds =
                call.body("pause_seconds").get("pause_seconds").or("10").number(0, MAX_PAUSE_SECONDS);
        return new Action.Revoke(radio(call), Duration.ofNanos((long) (seconds * 1e9)));
    }

    private static Action closure(Call call, boolean closed) {
        Node body = call.body("from", "until", "duration_seconds");
        Node until = body.get("until");
        Node duration = body.get("duration_seconds");
        if (!body.get("from").isPresent() && !until.isPresent() && !duration.isPresent()) {
            return new Action.SetClosed(band(call), closed);
        }
        if (until.isPresent() == duration.isPresent()) {
            throw new Problem(400, "A window needs one end: either until or duration_seconds.");
        }
        Instant now = Instant.now();
        Instant start = body.get("from").isPresent() ? time(body.get("from")) : now;
        Instant end = until.isPresent()
                ? time(until)
                : start.plusMillis((long) (duration.number(0.001, (double) MAX_AHEAD.toSeconds()) * 1e3));
        if (!end.isAfter(start) || !end.isAfter(now)) {
            throw new Problem(400, "The window ends at " + end + ", which is not after both its start and now.");
        }
        return new Action.Schedule(
                band(call), new BandOverride.Window(start.toEpochMilli() * 1000, end.toEpochMilli() * 1000, closed));
    }

    private static Instant time(Node node) {
        try {
            Instant time = OffsetDateTime.parse(node.text()).toInstant();
            if (Duration.between(Instant.now(), time).abs().compareTo(MAX_AHEAD) > 0) {
                throw node.error("more than ten years from now");
            }
            return time;
        } catch (DateTimeException e) {
            throw node.error("expected a time with its offset, such as 2030-01-31T18:00:00Z");
        }
    }
}
