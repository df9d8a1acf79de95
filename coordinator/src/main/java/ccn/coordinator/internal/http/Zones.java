package ccn.coordinator.internal.http;

import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.view.ZoneView;
import ccn.input.internal.SafeText;
import ccn.input.internal.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** The way to the zones. However many ask, each zone is asked for each of its big views about once a second. */
final class Zones {
    /** A little under a second, so that one who asks every second gets news every time. */
    private static final long FRESH_NANOS = TimeUnit.MILLISECONDS.toNanos(900);

    private record Sample<T>(long askedNanos, CompletableFuture<T> answer) {
        boolean serves(long nowNanos) {
            return !answer.isDone() || (nowNanos - askedNanos < FRESH_NANOS && !answer.isCompletedExceptionally());
        }
    }

    private final Admin admin;
    private final Executor workers;
    private final Map<String, Sample<ZoneView>> views = new ConcurrentHashMap<>();
    private final Map<String, Sample<RadioList>> radios = new ConcurrentHashMap<>();

    Zones(Admin admin, Executor workers) {
        this.admin = admin;
        this.workers = workers;
    }

    /** The zone that a call names, which must be on this node. */
    String named(Call call) {
        String zone = call.segment("zone");
        List<Admin.Placement> placements = admin.zones();
        for (Admin.Placement placement : placements) {
            if (placement.zone().equals(zone)) {
                if (!placement.local()) {
                    throw elsewhere(placement);
                }
                return zone;
            }
        }
        List<String> known = placements.stream().map(Admin.Placement::zone).toList();
        throw new Problem(404, "There is no zone " + SafeText.quote(zone) + "; " + Spelling.suggest(zone, known));
    }

    private Problem elsewhere(Admin.Placement placement) {
        changed(placement.zone());
        if (placement.node().isEmpty()) {
            return new Problem(503, "Zone " + placement.zone() + " has no owner at the moment.");
        }
        Problem problem = new Problem(409, "Zone " + placement.zone() + " is on node " + placement.node() + ".");
        return placement.url().isEmpty() ? problem : problem.member("owner_url", placement.url());
    }

    static void requireBand(ZoneView zone, String band) {
        List<String> known = zone.spec().bands().stream().map(BandSpec::id).toList();
        if (!known.contains(band)) {
            throw new Problem(
                    404,
                    "Zone " + zone.spec().id() + " has no band " + SafeText.quote(band) + "; "
                            + Spelling.suggest(band, known));
        }
    }

    CompletableFuture<ZoneView> view(String zone) {
        return sample(views, zone, () -> answered(admin.zone(zone)));
    }

    CompletableFuture<RadioList> radios(String zone) {
        return sample(radios, zone, () -> answered(admin.radios(zone)).thenApply(RadioList::new));
    }

    /** Forgets the views, so that an operator sees a change at once. */
    void changed(String zone) {
        views.remove(zone);
        radios.remove(zone);
    }

    /** The same answer, but on a worker, so that what follows costs the zone's thread nothing. */
    <T> CompletableFuture<T> answered(CompletableFuture<T> question) {
        return question.handleAsync(
                (answer, failure) -> {
                    if (failure != null) {
                        Throwable cause = unwrap(failure);
                        throw new Problem(503, Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
                    }
                    return answer;
                },
                workers);
    }

    static Throwable unwrap(Throwable failure) {
        return failure instanceof CompletionException
                ? Objects.requireNonNullElse(failure.getCause(), failure)
                : failure;
    }

    private static <T> CompletableFuture<T> sample(
            Map<String, Sample<T>> samples, String zone, Supplier<CompletableFuture<T>> ask) {
        long nowNanos = System.nanoTime();
        return samples.compute(
                        zone,
                        (id, last) -> last != null && last.serves(nowNanos) ? last : new Sample<>(nowNanos, ask.get()))
                .answer();
    }
}
