package ccn.coordinator.internal.config;

import ccn.coordinator.internal.cluster.ClusterTimers;
import ccn.coordinator.internal.http.Operator;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.store.Location;
import ccn.coordinator.internal.store.Retention;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A checked configuration. No secret appears in its {@code toString}. */
public record Config(
        List<ZoneSpec> zones,
        Control control,
        Http http,
        Storage storage,
        Membership cluster,
        Limits limits,
        Access access,
        Logs logs) {

    /** Where radios connect. */
    public record Control(
            InetSocketAddress address, @Nullable Tls tls) {}

    /** Where operators connect. */
    public record Http(
            InetSocketAddress address, @Nullable Tls tls, List<Operator> operators, List<String> allowedHosts) {}

    /**
     * A listener's PEM files.
     *
     * @param clientCa if given, every client needs a certificate that it signed
     */
    public record Tls(Path certificate, Path key, @Nullable Path clientCa) {}

    /**
     * Where the journal goes.
     *
     * @param dataDir also holds the admin token, so a coordinator on PostgreSQL has one too
     */
    public record Storage(Location location, Path dataDir, Retention retention) {}

    /** This coordinator among others. An empty text stands for what follows from the address that gets bound. */
    public record Membership(String name, String advertise, String advertiseHttp, ClusterTimers timers) {}

    /** What is logged, and how. */
    public record Logs(Level level, Format format) {
        /** The least that is logged. */
        public enum Level {
            ERROR,
            WARN,
            INFO,
            DEBUG
        }

        /** One line for each event, either way. */
        public enum Format {
            TEXT,
            JSON
        }
    }

    public Config {
        zones = List.copyOf(zones);
    }

    /** The same with zones that the caller has made, and vouches for. */
    public Config withZones(List<ZoneSpec> value) {
        return new Config(value, control, http, storage, cluster, limits, access, logs);
    }

    public @Nullable ZoneSpec zone(String id) {
        return zones.stream().filter(zone -> zone.id().equals(id)).findFirst().orElse(null);
    }

    /** The keys in which the next config differs from this one, and which only a restart can change. */
    public List<String> needRestart(Config next) {
        Map<String, Object> now = fixedSettings();
        Map<String, Object> then = next.fixedSettings();
        return now.keySet().stream()
                .filter(key -> then.containsKey(key) && !then.get(key).equals(now.get(key)))
                .toList();
    }

    private Map<String, Object> fixedSettings() {
        Map<String, Object> fixed = new LinkedHashMap<>();
        fixed.put("control.address", control.address.getAddress());
        fixed.put("control.port", control.address.getPort());
        fixed.put("control.tls", control.tls != null);
        fixed.put("control.tls.client_ca", control.tls != null && control.tls.clientCa != null);
        fixed.put("http.address", http.address.getAddress());
        fixed.put("http.port", http.address.getPort());
        fixed.put("http.tls", http.tls != null);
        fixed.put("store.data_dir", storage.dataDir);
        fixed.put("store.url", storage.location.shared() ? storage.location : "");
        fixed.put("store.audit", storage.retention);
        fixed.put("cluster", cluster);
        fixed.put("logs.format", logs.format);
        fixed.put("the ids of zones", zones.stream().map(ZoneSpec::id).collect(Collectors.toSet()));
        for (ZoneSpec zone : zones) {
            fixed.put("timers.lease of zone " + zone.id(), zone.timers().lease());
            fixed.put("timers.heartbeat of zone " + zone.id(), zone.timers().heartbeat());
            fixed.put("timers.guard of zone " + zone.id(), zone.timers().guard());
        }
        return fixed;
    }
}
