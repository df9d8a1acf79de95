package ccn.sim.internal;

import ccn.client.ClientListener;
import ccn.client.ClientOptions;
import ccn.client.CoordinatorError;
import ccn.client.internal.net.Hosting;
import ccn.client.internal.net.NettyClient;
import ccn.v1.CoordinatorMessage;
import io.netty.handler.ssl.SslContext;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A connection with no radios. It learns the band plan before any radio is made, and hears of every epoch. */
final class Lookout implements ClientListener {
    /** Waiting will not mend these. */
    private static final Set<String> HOPELESS =
            Set.of("UNAUTHENTICATED", "FORBIDDEN", "UNKNOWN_ZONE", "UNSUPPORTED_VERSION");

    private final World world;
    private final Runnable onFirstWelcome;
    private final NettyClient client;
    private boolean connected;
    private boolean everConnected;
    private String trouble;

    Lookout(ClientOptions options, @Nullable SslContext tls, World world, Runnable onFirstWelcome) {
        this.world = world;
        this.onFirstWelcome = onFirstWelcome;
        this.trouble = options.addresses().get(0) + ": no answer";
        this.client = NettyClient.connect(
                options, tls, this, new Hosting(world.agenda.loop(), Runnable::run, true, this::see));
    }

    private void see(CoordinatorMessage message) {
        if (message.hasEpoch()) {
            world.score.epoch(message.getEpoch(), world.nowNanos());
        } else {
            Gateway.adoptPlan(message, world);
        }
    }

    boolean isConnected() {
        return connected;
    }

    /** Throws unless a coordinator has answered. */
    void requireContact() {
        if (!everConnected) {
            throw new IllegalStateException("never reached a coordinator: " + trouble);
        }
    }

    CompletableFuture<Void> close() {
        return client.closeLater();
    }

    @Override
    public void connected(String address) {
        connected = true;
        if (!everConnected) {
            everConnected = true;
            world.agenda.at(world.nowNanos(), intendedNanos -> onFirstWelcome.run());
        }
    }

    @Override
    public void disconnected(String address, String reason) {
        connected = false;
        trouble = address + ": " + reason;
        if (!everConnected && !reason.startsWith("redirected")) {
            world.tellOnce(address, "waiting for " + trouble);
        }
    }

    @Override
    public void error(CoordinatorError error) {
        if (!everConnected && HOPELESS.contains(error.code())) {
            world.agenda.fail(new IllegalStateException("the coordinator refused the simulator: " + error.message()));
        }
    }
}
