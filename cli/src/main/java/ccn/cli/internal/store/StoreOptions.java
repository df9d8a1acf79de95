package ccn.cli.internal.store;

import ccn.coordinator.internal.config.ConfigReader;
import ccn.coordinator.internal.config.Overrides;
import ccn.coordinator.internal.store.AuditReader;
import ccn.coordinator.internal.store.Location;
import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import ccn.input.internal.Spelling;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which store and zones to read. The store is found as {@code ccn serve} finds it. */
final class StoreOptions {
    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "The coordinator's data folder, or a postgresql:// URL. Default: ccn-data.")
    private @Nullable String store;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "Use the store that this coordinator's config names.")
    private @Nullable Path config;

    @Option(names = "--zone", paramLabel = "ZONE", description = "Only this zone. Default: each in turn.")
    private @Nullable String zone;

    AuditReader open() {
        Overrides overrides = new Overrides(null, null, null, store == null ? null : Location.parse(store), true);
        return AuditReader.open(
                (config == null ? ConfigReader.builtIn(overrides) : ConfigReader.read(config, overrides))
                        .storage()
                        .location());
    }

    List<String> zones(AuditReader reader) {
        List<String> known = reader.zones();
        if (zone != null && !known.contains(zone)) {
            throw new InputException(
                    "--zone: the store has no zone " + SafeText.quote(zone) + "; " + Spelling.suggest(zone, known));
        }
        return zone == null ? known : List.of(zone);
    }
}
