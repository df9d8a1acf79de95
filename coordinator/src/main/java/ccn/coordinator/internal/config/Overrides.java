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
        boolean insecure) {
    public static final Overrides NONE = new Overrides(null, null, null, null, false);

    /** Any free ports, and this data folder. */
    public static Overrides ephemeral(Path dataDir) {
        return new Overrides(null, 0, 0, new Location.Folder(dataDir), false);
    }
}
