package ccn.coordinator.internal.daemon;

import ccn.coordinator.internal.cluster.Cluster;
import ccn.coordinator.internal.cluster.Member;
import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.core.Zone;
import ccn.coordinator.internal.http.Admin;
import ccn.coordinator.internal.plan.Plan;
import ccn.coordinator.internal.view.RadioView;
import ccn.coordinator.internal.view.ZoneView;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes operators' calls to the zones' threads and the cluster. */
final class Administration implements Admin {
    private static final Logger LOG = LoggerFactory.getLogger(Administration.class);

    private final Zones zones;
    private final String node;
    private final String scheme;
    private final Function<String, CompletableFuture<Action.Answer>> reload;

    Administration(Zones zones, String node, boolean https, Function<String, CompletableFuture<Action.Answer>> reload) {
        this.zones = zones;
        this.node = node;
        this.scheme = https ? "https://" : "http://";
        this.reload = reload;
    }

    @Override
    public String node() {
        return node;
    }

    @Override
    public List<Placement> zones() {
        return zones.ids().stream().map(this::placement).toList();
    }

    private Placement placement(String zone) {
        if (zones.find(zone) != null) {
            return new Placement(zone, true, node, "");
        }
        Cluster cluster = zones.cluster();
        Member owner = cluster == null ? null : cluster.owner(zone);
        return owner == null
                ? new Placement(zone, false, "", "")
                : new Placement(zone, false, owner.name(), scheme + owner.httpAddress());
    }

    @Override
    public @Nullable String obstacle() {
        return zones.obstacle();
    }

    @Override
    public CompletableFuture<ZoneView> zone(String zone) {
        return on(zone, thread -> thread.look(Zone::view));
    }

    @Override
    public CompletableFuture<List<RadioView>> radios(String zone) {
        return on(zone, thread -> thread.look(Zone::radios));
    }

    @Override
    public CompletableFuture<Optional<RadioView>> radio(String zone, String radio) {
        return on(zone, thread -> thread.look((core, now) -> Optional.ofNullable(core.radio(radio, now))));
    }

    @Override
    public List<Plan> recentPlans(String zone) {
        ZoneThread thread = zones.find(zone);
        return thread == null ? List.of() : thread.recentPlans();
    }

    @Override
    public CompletableFuture<Action.Answer> operate(String zone, String operator, Action action) {
        return on(zone, thread -> thread.operate(operator, action));
    }

    private <T> CompletableFuture<T> on(String zone, Function<ZoneThread, CompletableFuture<T>> call) {
        ZoneThread thread = zones.find(zone);
        return thread != null
                ? call.apply(thread)
                : CompletableFuture.failedFuture(
                        new IllegalStateException("this coordinator does not own zone " + zone));
    }

    @Override
    public CompletableFuture<Action.Answer> reload(String operator) {
        return reload.apply(operator);
    }

    @Override
    public CompletableFuture<Action.Answer> drain(String operator, boolean draining) {
        Cluster cluster = zones.cluster();
        if (cluster == null || !cluster.drain(draining)) {
            return CompletableFuture.completedFuture(new Action.Answer(
                    Action.Status.INVALID, "No other live coordinator could take the zones of this one."));
        }
        LOG.info("{} told this coordinator to {}", operator, draining ? "hand its zones over" : "take zones again");
        return CompletableFuture.completedFuture(new Action.Answer(Action.Status.DONE, ""));
    }
}
