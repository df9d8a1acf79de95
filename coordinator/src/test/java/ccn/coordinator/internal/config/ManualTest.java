package ccn.coordinator.internal.config;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.cluster.ClusterTimers;
import ccn.coordinator.internal.metrics.Limit;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.sensing.SensingPolicy;
import ccn.coordinator.internal.store.Retention;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final String WHAT_THE_SAMPLES_LEAVE_OUT = """
            links: {shadowing: 4dB}
            http: {operators: [{name: a, token_env: CCN_A}]}
            bands:
              - {id: a, count: 1, low: 1MHz, width: 1MHz, limit: 1mW, primary: {x: 0m, y: 0m}, protection: {kind: chance}}
            """;

    @Test
    void thePageListsExactlyTheKeysAndDefaultsOfTheReader() throws IOException {
        Map<String, String> read = new TreeMap<>();
        Section.Catalogue catalogue =
                (key, defaultText) -> read.merge(key, defaultText, (old, next) -> old.isEmpty() ? next : old);
        for (String sample : Configs.samples()) {
            Configs.parse(sample, Overrides.NONE, catalogue);
        }
        Configs.parse(WHAT_THE_SAMPLES_LEAVE_OUT, Overrides.NONE, catalogue);
        Set<String> keys = Set.copyOf(read.keySet());
        read.keySet().removeIf(key -> isGroup(key, keys) || isInherited(key, keys));

        assertThat(documented()).isEqualTo(read);
    }

    private static boolean isGroup(String key, Set<String> keys) {
        return keys.stream().anyMatch(other -> other.startsWith(key + ".") || other.startsWith(key + "[]."));
    }

    /** A zone or a band may repeat some keys from the top of the file, which the page lists once. */
    private static boolean isInherited(String key, Set<String> keys) {
        return key.matches("(zones|bands)\\[].*") && keys.contains(key.substring(key.indexOf('.') + 1));
    }

    /** A default in backticks is one that the reader has as text. */
    private static Map<String, String> documented() throws IOException {
        Map<String, String> defaults = new TreeMap<>();
        boolean inKeyTable = false;
        for (String line : Files.readAllLines(Configs.ROOT.resolve("docs/configuration.md"))) {
            inKeyTable = line.startsWith("| key |") || (inKeyTable && line.startsWith("|"));
            if (inKeyTable && line.startsWith("| `")) {
                String[] cells = line.replace("`", "'").split("\\|");
                String defaultText =
                        cells[2].strip().matches("'[^']*'") ? cells[2].strip().replace("'", "") : "";
                Stream.of(cells[1].split(","))
                        .forEach(key -> defaults.put(key.strip().replace("'", ""), defaultText));
            }
        }
        return defaults;
    }

    @Test
    void theReadersDefaultsAreThoseOfTheModel() {
        Config config = ConfigReader.builtIn(Overrides.NONE);
        ZoneSpec zone = config.zones().get(0);

        assertThat(zone).isEqualTo(ZoneSpec.of("default", zone.bands()));
        assertThat(zone.bands().get(7).sensing().policy()).isEqualTo(SensingPolicy.defaults());
        assertThat(config.storage().retention()).isEqualTo(Retention.DEFAULTS);
        assertThat(config.cluster().timers()).isEqualTo(ClusterTimers.DEFAULTS);
    }

    @Test
    void everyLimitOnRadiosHasItsRowInTheSecurityPage() throws IOException {
        String page = Files.readString(Configs.ROOT.resolve("docs/security.md"));
        for (Limit limit : Limit.values()) {
            if (!limit.name().startsWith("HTTP")) {
                assertThat(page).contains("| `" + limit.name().toLowerCase(Locale.ROOT) + "` |");
            }
        }
    }
}
