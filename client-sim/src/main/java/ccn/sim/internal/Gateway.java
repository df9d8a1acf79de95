package ccn.sim.internal;

import ccn.client.ClientListener;
import ccn.client.ClientOptions;
import ccn.client.CoordinatorError;
import ccn.client.EndCause;
import ccn.client.Radio;
import ccn.client.internal.net.Hosting;
import ccn.client.internal.net.NettyClient;
import ccn.v1.CoordinatorMessage;
import io.netty.handler.ssl.SslContext;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One client of the library, and the simulated radios on it: one, or many. */
final class Gateway implements ClientListener {
    private final World world;
    private final Map<String, SimRadio> radios = new HashMap<>(2);
    private final NettyClient client;
    private boolean connected;

    Gateway(ClientOptions options, @Nullable SslContext tls, World world) {
        this.world = world;
        this.client = NettyClient.connect(
                options, tls, this, new Hosting(world.agenda.loop(), Runnable::run, false, this::see));
    }

    /** Lets the observer know of a new band plan before any grant that was made under it. */
    static void adoptPlan(CoordinatorMessage message, World world) {
        if (message.hasWelcome()) {
            world.adopt(
                    message.getWelcome().getBandPlan(),
                    TimeUnit.MILLISECONDS.toNanos(message.getWelcome().getLeaseMs()));
        } else if (message.hasBandPlan()) {
            world.adopt(message.getBandPlan());
        }
    }

    private void see(CoordinatorMessage message) {
        long nowNanos = world.nowNanos();
        if (connected) {
            world.score.outages.heard(nowNanos);
        }
        SimRadio radio = message.hasState() ? radios.get(message.getState().getRadioId()) : null;
        if (radio != null) {
            radio.see(message.getState(), nowNanos);
        } else {
            adoptPlan(message, world);
        }
    }

    boolean isConnected() {
        return connected;
    }

    boolean isEmpty() {
        return radios.isEmpty();
    }

    void add(SimRadio radio) {
        radios.put(radio.id(), radio);
        radio.join(client);
    }

    void remove(SimRadio radio) {
        radio.leave();
        radios.remove(radio.id());
    }

    CompletableFuture<Void> close() {
        return client.closeLater();
    }

    @Override
    public void connected(String address) {
        connected = true;
    }

    @Override
    public void disconnected(String address, String reason) {
        if (connected) {
            connected = false;
            if (world.score.outages.waiting() == 0 && !radios.isEmpty()) {
                world.tell("a connection to " + address + " was lost: " + reason);
            }
            radios.values().forEach(SimRadio::connectionLost);
        }
    }

    @Override
    public void ended(Radio radio, EndCause cause) {
        SimRadio simulated = radios.get(radio.id());
        if (simulated != null) {
            simulated.ended(cause);
        }
    }

    @Override
    public void error(CoordinatorError error) {
        world.score.errors++;
        String field = error.field().isEmpty() ? "" : " (" + error.field() + ")";
        world.tellOnce(error.code() + field, "the coordinator says " + error.code() + field + ": " + error.message());
    }
}
