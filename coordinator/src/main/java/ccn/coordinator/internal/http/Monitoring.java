package ccn.coordinator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccn.coordinator.internal.metrics.Metrics;
import ccn.coordinator.internal.view.ZoneView;
import ccn.input.internal.SafeText;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/** The health probes and the metrics. */
final class Monitoring {
    /** A zone that is stalled loses its gauges for a scrape, and does not cost the others theirs. */
    private static final long VIEW_MILLIS = 2000;

    private static final String PROMETHEUS_TEXT = "text/plain; version=0.0.4; charset=utf-8";

    private final Admin admin;
    private final Zones zones;
    private final Metrics metrics;
    private final Executor workers;

    Monitoring(Admin admin, Zones zones, Metrics metrics, Executor workers) {
        this.admin = admin;
        this.zones = zones;
        this.metrics = metrics;
        this.workers = workers;
    }

    List<Route> routes() {
        return List.of(
                Route.open("/healthz", Gate.Need.PROBE, () -> Response.text(200, "ok")),
                Route.open("/readyz", Gate.Need.PROBE, this::readiness),
                Route.read("/metrics", call -> scrape()));
    }

    private Response readiness() {
        String obstacle = admin.obstacle();
        return obstacle == null
                ? Response.text(200, "ready")
                : Response.text(503, "not ready: " + SafeText.line(obstacle));
    }

    private CompletableFuture<Response> scrape() {
        List<CompletableFuture<Optional<ZoneView>>> asked = admin.zones().stream()
                .filter(Admin.Placement::local)
                .map(placement -> zones.view(placement.zone())
                        .handle((view, failure) -> Optional.ofNullable(view))
                        .completeOnTimeout(Optional.empty(), VIEW_MILLIS, TimeUnit.MILLISECONDS))
                .toList();
        return CompletableFuture.allOf(asked.toArray(CompletableFuture[]::new))
                .thenApplyAsync(
                        done -> {
                            List<ZoneView> views = asked.stream()
                                    .flatMap(view -> view.join().stream())
                                    .toList();
                            String text = metrics.scrape(views, admin.obstacle() == null);
                            return Response.of(PROMETHEUS_TEXT, text.getBytes(UTF_8));
                        },
                        workers);
    }
}
