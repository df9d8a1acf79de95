package ccn.coordinator.internal.http;

import static java.util.concurrent.CompletableFuture.completedFuture;

import ccn.coordinator.internal.metrics.Metrics;
import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds a request's route, has the gate check it, and turns every failure into a problem. */
final class Router {
    static final Duration ANSWER_TIME = Duration.ofSeconds(20);

    private static final Logger LOG = LoggerFactory.getLogger(Router.class);

    private final List<Route> routes;
    private final Executor workers;

    Router(Admin admin, Metrics metrics, Executor workers) {
        this.workers = workers;
        Zones zones = new Zones(admin, workers);
        routes = Stream.of(
                        new Monitoring(admin, zones, metrics, workers).routes(),
                        new Queries(admin, zones, metrics).routes(),
                        new Changes(admin, zones).routes(),
                        Assets.routes())
                .flatMap(List::stream)
                .toList();
    }

    List<Route> routes() {
        return routes;
    }

    /** Returns at once, with a future that does not fail. */
    CompletableFuture<Response> serve(Request request, Gate gate) {
        // A probe must not wait behind an export.
        boolean probe = request.path().equals("/healthz") || request.path().equals("/readyz");
        return completedFuture(request)
                .thenComposeAsync(next -> dispatch(next, gate), probe ? Runnable::run : workers)
                .orTimeout(ANSWER_TIME.toMillis(), TimeUnit.MILLISECONDS)
                .exceptionallyAsync(failure -> problem(request, failure).response(), workers);
    }

    private CompletableFuture<Response> dispatch(Request request, Gate gate) {
        Set<String> methods = new TreeSet<>();
        for (Route route : routes) {
            Map<String, String> segments = route.match(request.path());
            if (segments != null && route.method().equals(request.method())) {
                return route.handler().apply(new Call(request, route, segments, gate.admit(request, route.need())));
            } else if (segments != null) {
                methods.add(route.method());
            }
        }
        gate.admit(request, Gate.Need.NOTHING);
        if (methods.isEmpty()) {
            throw new Problem(404, "There is no " + SafeText.quote(request.path()) + "; see /api/v1/openapi.json.");
        }
        String allowed = String.join(", ", methods);
        throw new Problem(405, "This path takes " + allowed + ".").header("Allow", allowed);
    }

    private static Problem problem(Request request, Throwable failure) {
        Throwable cause = Zones.unwrap(failure);
        if (cause instanceof Problem problem) {
            return problem;
        }
        if (cause instanceof InputException) {
            return new Problem(400, String.valueOf(cause.getMessage()));
        }
        if (cause instanceof TimeoutException) {
            String warning = request.method().equals("GET") ? "" : " The change may still take effect.";
            return new Problem(503, "No answer within " + ANSWER_TIME.toSeconds() + " s." + warning);
        }
        LOG.error("{} {} failed", request.method(), SafeText.line(request.path()), cause);
        return new Problem(500, "The coordinator failed to answer; its log says why.");
    }
}
