package ccn.coordinator.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccn.input.internal.InputException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocationTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgresql://ccn:p%40ss+1@db:5432/radios",
                "postgres://ccn:p@ss+1@db:5432/radios\n",
                "jdbc:postgresql://db:5432/radios?user=ccn&password=p%40ss%2B1"
            })
    void everySpellingOfAUrlIsTheSameDatabaseAndPrintsWithoutItsPassword(String url) {
        Location location = Location.parse(url);

        assertThat(location)
                .isEqualTo(new Location.Postgres("db:5432/radios", Map.of("user", "ccn", "password", "p@ss+1")));
        assertThat(location).hasToString("postgresql://db:5432/radios");
    }

    @Test
    void aUrlMayListStandbys() {
        assertThat(Location.parse("postgresql://[::1]:5432,db-2/ccn?targetServerType=primary"))
                .isEqualTo(new Location.Postgres("[::1]:5432,db-2/ccn", Map.of("targetServerType", "primary")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgresql://ccn:hunter2@db",
                "postgresql:/ccn:hunter2@db/x",
                "postgresql://ccn:hunter2%@db/x",
                "postgresql://ccn:hunter2/1@db/x",
                "mysql://ccn:hunter2@db/x",
                " "
            })
    void aBadUrlIsNeitherTakenForAFolderNorRepeated(String url) {
        assertThatThrownBy(() -> Location.parse(url))
                .isInstanceOf(InputException.class)
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void anythingElseIsAFolder() {
        assertThat(Location.parse("postgres-data")).isEqualTo(new Location.Folder(Path.of("postgres-data")));
    }
}
