package ccn.coordinator.internal.daemon;

import ccn.coordinator.internal.cluster.Cluster;
import ccn.coordinator.internal.cluster.Member;
import ccn.coordinator.internal.config.Config;
import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.http.Admin;
import ccn.coordinator.internal.http.HttpServer;
import ccn.coordinator.internal.http.HttpSettings;
import ccn.coordinator.internal.metrics.Metrics;
import ccn.coordinator.internal.net.ControlServer;
import ccn.coordinator.internal.net.Outbox;
import ccn.coordinator.internal.net.Policy;
import ccn.coordinator.internal.net.ServerTls;
import ccn.coordinator.internal.store.Store;
import ccn.input.internal.InputException;
import io.netty.util.NetUtil;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A running coordinator.
 *
 * <pre>
 * Config config = ConfigReader.builtIn(Overrides.ephemeral(folder)).withZones(List.of(spec));
 * try (Daemon daemon = Daemon.start(() -&gt; config, true)) {
 *     connectTo(daemon.controlAddress());
 * }
 * </pre>
 */
public final class Daemon implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Daemon.class);

    private final Supplier<Config> source;
    private final Consumer<Config> adopted;
    private final ExecutorService reloading;
    private final Zones zones;
    private final Thread rehearsal;
    private final ControlServer control;
    private final String controlAddress;
    private final HttpServer http;
    private final Admin admin;
    /** The last to be opened comes first. */
    private final Deque<Runnable> closers;

    private volatile Config config;

    private Daemon(Supplier<Config> source, boolean assumeSilent, Consumer<Config> adopted, Deque<Runnable> closers)
            throws IOException {
        this.source = source;
        this.adopted = adopted;
        this.closers = closers;
        config = source.get();
        Policy policy = Policy.of(config);
        HttpSettings httpSettings = httpSettings(config);
        adopted.accept(config);
        warnOfOpenDoors();

        Store store = Store.open(config.storage().location(), config.storage().retention());
        closers.push(store::close);
        Metrics metrics = new Metrics();
        closers.push(metrics::close);
        reloading = Executors.newSingleThreadExecutor(new DefaultThreadFactory("ccn-reload", true));
        closers.push(reloading::shutdown);
        zones = new Zones(config.zones(), assumeSilent, store, metrics, this::newOutbox);

        control = new ControlServer(policy, zones, metrics);
        closers.push(control::close);
        controlAddress = hostAndPort(control.listen(config.control().address()));

        Config.Membership membership = config.cluster();
        String advertised = orElse(membership.advertise(), controlAddress);
        admin = new Administration(
                zones, orElse(membership.name(), advertised), httpSettings.tls() != null, this::reload);
        http = HttpServer.start(httpSettings, admin, metrics);
        closers.push(http::close);

        Member self =
                new Member(admin.node(), advertised, orElse(membership.advertiseHttp(), httpAddressBeside(advertised)));
        Cluster cluster = Cluster.join(store, self, membership.timers(), zones.ids(), ProcessClock::nanos, zones);
        closers.push(cluster::close);
        zones.joined(cluster);
        control.admit();
        rehearsal = Rehearsal.beginOnce(config.zones().get(0), zones::visited);
    }

    /**
     * Returns once it listens. Nothing is left open if it throws.
     *
     * @param source asked now, and again at each reload
     * @param assumeSilent no radio is on the air that the store does not know of, so an empty one need not be waited out
     * @throws IOException if a port cannot be had
     */
    public static Daemon start(Supplier<Config> source, boolean assumeSilent) throws IOException {
        return start(source, assumeSilent, config -> {});
    }

    /** The same, and tells {@code adopted} of each config that comes into force. */
    public static Daemon start(Supplier<Config> source, boolean assumeSilent, Consumer<Config> adopted)
            throws IOException {
        Deque<Runnable> closers = new ArrayDeque<>();
        try {
            return new Daemon(source, assumeSilent, adopted, closers);
        } catch (IOException | RuntimeException e) {
            closeAll(closers);
            throw e;
        }
    }

    /** Reads the files that a config names, as a start would. */
    public static void check(Config config) {
        ServerTls.load(config.control().tls());
        ServerTls.load(config.http().tls());
    }

    /** Where radios connect, as {@code HOST:PORT}. */
    public String controlAddress() {
        return controlAddress;
    }

    public URI httpUrl() {
        return http.url();
    }

    public Admin admin() {
        return admin;
    }

    public Config config() {
        return config;
    }

    private Outbox newOutbox() {
        return control.newOutbox();
    }

    private void warnOfOpenDoors() {
        if (config.control().address().getAddress().isLoopbackAddress()) {
            return;
        }
        if (!config.access().required()) {
            LOG.warn("Anybody who can reach the control port may act for any radio");
        } else if (config.control().tls() == null) {
            LOG.warn("Radios' tokens cross the network in the clear; set control.tls");
        }
    }

    private CompletableFuture<Action.Answer> reload(String operator) {
        return CompletableFuture.supplyAsync(() -> reloadNow(operator), reloading);
    }

    /** Everything that can fail is done before anything changes. */
    private Action.Answer reloadNow(String operator) {
        Config next;
        Policy policy;
        try {
            next = source.get();
            List<String> fixed = config.needRestart(next);
            if (!fixed.isEmpty()) {
                throw new InputException("only a restart can change " + String.join(", ", fixed));
            }
            policy = Policy.of(next);
            http.reconfigure(httpSettings(next));
        } catch (InputException | IOException e) {
            LOG.warn("The config was not reloaded for {}: {}", operator, e.getMessage());
            return new Action.Answer(Action.Status.INVALID, "Nothing was changed: " + e.getMessage());
        }
        config = next;
        control.enforce(policy);
        adopted.accept(next);
        Action.Answer outcome = new Action.Answer(Action.Status.DONE, "");
        for (CompletableFuture<Action.Answer> pending : zones.reconfigure(operator, next.zones())) {
            Action.Answer answer = pending.exceptionally(failure -> new Action.Answer(
                            Action.Status.NOT_DURABLE,
                            "The config was adopted, but " + failure.getMessage() + "; reload it again."))
                    .join();
            outcome = answer.status() == Action.Status.DONE ? outcome : answer;
        }
        LOG.info("The config was reloaded for {}", operator);
        return outcome;
    }

    private static HttpSettings httpSettings(Config config) {
        Config.Http http = config.http();
        return new HttpSettings(
                http.address(),
                ServerTls.load(http.tls()),
                http.operators(),
                config.storage().dataDir(),
                http.allowedHosts());
    }

    /** A listener on every address is reached under the same host as the radios' one. */
    private String httpAddressBeside(String advertised) {
        return config.http().address().getAddress().isAnyLocalAddress()
                ? advertised.substring(0, advertised.lastIndexOf(':') + 1)
                        + http.address().getPort()
                : hostAndPort(http.address());
    }

    private static String hostAndPort(InetSocketAddress address) {
        return NetUtil.toSocketAddressString(address);
    }

    private static String orElse(String text, String otherwise) {
        return text.isEmpty() ? otherwise : text;
    }

    /** Waits, for a few seconds at most, until the hot paths have been compiled. */
    public void awaitWarmUp() throws InterruptedException {
        rehearsal.join();
    }

    /** Writes the journals, hands the zones over and stops listening. Radios keep their grants until their leases end. */
    @Override
    public synchronized void close() {
        closeAll(closers);
    }

    private static void closeAll(Deque<Runnable> closers) {
        while (!closers.isEmpty()) {
            try {
                closers.pop().run();
            } catch (RuntimeException e) {
                LOG.warn("Could not stop cleanly: {}", e.getMessage());
            }
        }
    }
}
