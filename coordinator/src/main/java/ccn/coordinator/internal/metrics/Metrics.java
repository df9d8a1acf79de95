package ccn.coordinator.internal.metrics;

import static java.util.Objects.requireNonNull;

import ccn.coordinator.internal.core.Notice;
import ccn.coordinator.internal.view.EpochView;
import ccn.coordinator.internal.view.ZoneView;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.netty.channel.EventLoopGroup;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** One coordinator's metrics. Any thread may record, at the cost of an addition or two. */
public final class Metrics implements AutoCloseable {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Platform platform = new Platform(registry);
    private final ZoneGauges gauges = new ZoneGauges(registry);
    private final Map<String, ZoneMeters> zones = new ConcurrentHashMap<>();
    private final AtomicInteger connections = new AtomicInteger();
    private final AtomicInteger ready = new AtomicInteger();
    private final Counter accepted;
    private final Counter received;
    private final Counter sent;
    private final Counter storeFailures;
    private final Timer storeWrites;
    private final Map<Limit, Counter> limits;
    private final Map<Rejection, Counter> rejections;

    public Metrics() {
        Meters meters = new Meters(registry, Tags.empty());
        Gauge.builder("ccn.ready", ready::get)
                .description("1 while /readyz says so")
                .register(registry);
        Gauge.builder("ccn.connections", connections::get)
                .description("Open connections from radios")
                .register(registry);
        accepted = meters.counter("ccn.connections.accepted", "Connections accepted from radios");
        received = meters.counter("ccn.messages", "Protocol messages", "direction", "in");
        sent = meters.counter("ccn.messages", "Protocol messages", "direction", "out");
        storeWrites = meters.histogram("ccn.store.write", "Time to make a batch durable");
        storeFailures = meters.counter("ccn.store.failures", "Batches that could not be written");
        limits = meters.counters("ccn.limit.refusals", "Times that a stated limit was enforced", "limit", Limit.class);
        rejections = meters.counters("ccn.rejections", "Peers and messages turned away", "reason", Rejection.class);
    }

    /** This node owns the zone from now on. Call it before the zone's thread starts: making meters is slow. */
    public void addZone(String zone) {
        zones.computeIfAbsent(zone, id -> new ZoneMeters(registry, id));
    }

    /** This node no longer owns the zone, so its series go. */
    public void removeZone(String zone) {
        ZoneMeters meters = zones.remove(zone);
        if (meters != null) {
            meters.remove();
        }
    }

    public void notice(String zone, Notice notice) {
        ZoneMeters meters = zones.get(zone);
        if (notice instanceof Notice.TooManyRadios) {
            refused(Limit.RADIOS);
        } else if (meters != null) {
            meters.record(notice);
        }
    }

    public void connectionOpened() {
        accepted.increment();
        connections.incrementAndGet();
    }

    public void connectionClosed() {
        connections.decrementAndGet();
    }

    public void messagesReceived(int count) {
        received.increment(count);
    }

    public void messagesSent(int count) {
        sent.increment(count);
    }

    public void storeWritten(long nanos) {
        storeWrites.record(nanos, TimeUnit.NANOSECONDS);
    }

    public void storeFailed() {
        storeFailures.increment();
    }

    public void refused(Limit limit) {
        requireNonNull(limits.get(limit)).increment();
    }

    public void rejected(Rejection reason) {
        requireNonNull(rejections.get(reason)).increment();
    }

    /** Reports how many tasks wait on these event loops. */
    public void watch(EventLoopGroup loops) {
        platform.watch(loops);
    }

    /** The zone's last few minutes of epochs, oldest first. */
    public List<EpochView> recentEpochs(String zone) {
        ZoneMeters meters = zones.get(zone);
        return meters == null ? List.of() : meters.recentEpochs();
    }

    /** Prometheus's text format, with the gauges as these views have them. */
    public synchronized String scrape(List<ZoneView> views, boolean isReady) {
        platform.bind();
        ready.set(isReady ? 1 : 0);
        gauges.show(views);
        return registry.scrape();
    }

    @Override
    public synchronized void close() {
        platform.close();
        registry.close();
    }
}
