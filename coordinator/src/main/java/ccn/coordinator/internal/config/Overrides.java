package ccn.coordinator.internal.config;

import ccn.coordinator.internal.store.Location;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the command line says, which beats the file. Null leaves a setting to the file.
 *
 * @param store a data folder, or a PostgreSQL URL
 * @param insecure radios beyond loopback may connect without authentication
 */
public record Overrides(
        @Nullable String controlAddress,
        @Nullable Integer controlPort,
        @Nullable Integer httpPort,
        @Nullable Location store,
        boolean insecure,
        Names names) {
    public static final Overrides NONE = new Overrides(null, null, null, null, false);

    /** What differs between the coordinators of a cluster, so that they can share one file. */
    public record Names(
            @Nullable String node,
            @Nullable String advertise,
            @Nullable String advertiseHttp) {}

    public Overrides(
            @Nullable String controlAddress,
            @Nullable Integer controlPort,
            @Nullable Integer httpPort,
            @Nullable Location store,
            boolean insecure) {
        this(controlAddress, controlPort, httpPort, store, insecure, new Names(null, null, null));
    }

    /** Any free ports, and this data folder. */
    public static Overrides ephemeral(Path dataDir) {
        return new Overrides(null, 0, 0, new Location.Folder(dataDir), false);
    }
}
