package ccn.coordinator.internal.http;

import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.plan.Plan;
import ccn.coordinator.internal.view.RadioView;
import ccn.coordinator.internal.view.ZoneView;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * What the HTTP server needs of the running coordinator. Any thread may call, and nothing here may block. A future
 * about a zone that this node does not own, or loses meanwhile, fails with an exception whose message says so.
 */
public interface Admin {
    /**
     * Where a zone is.
     *
     * @param local this node owns it
     * @param node its owner's name, or empty while it has none
     * @param url where its owner serves HTTP, or empty if that is not known
     */
    record Placement(String zone, boolean local, String node, String url) {}

    /** This node's name. */
    String node();

    /** Every configured zone, in the config's order. */
    List<Placement> zones();

    /** Why this node is not ready, or null when it is. */
    @Nullable
    String obstacle();

    CompletableFuture<ZoneView> zone(String zone);

    CompletableFuture<List<RadioView>> radios(String zone);

    CompletableFuture<Optional<RadioView>> radio(String zone, String radio);

    /** The zone's last few plans, oldest first. Empty for a zone that is not here. */
    List<Plan> recentPlans(String zone);

    CompletableFuture<Action.Answer> operate(String zone, String operator, Action action);

    /** Reads the config again. A bad file changes nothing, and is {@code INVALID} with the place and the cause. */
    CompletableFuture<Action.Answer> reload(String operator);

    /** Hands this node's zones to others and takes none, or takes zones again. {@code INVALID} for a lone node. */
    CompletableFuture<Action.Answer> drain(String operator, boolean draining);
}
