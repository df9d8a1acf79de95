package ccn.coordinator.internal.store;

import ccn.input.internal.InputException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;

/** The format's version, and the migrations that lead up to it. Both databases run the same scripts. */
final class Schema {
    /** The number of the last script in the {@code migration} folder. */
    static final int VERSION = 1;

    private static final String HISTORY = "ccn_format";

    private Schema() {}

    /** The version of the store, or 0 where there is none yet. Refuses one that a later release wrote. */
    static long version(Sql sql, Location location) throws SQLException {
        try (ResultSet tables =
                sql.connection().getMetaData().getTables(null, sql.connection().getSchema(), HISTORY, null)) {
            if (!tables.next()) {
                return 0;
            }
        }
        long version = sql.number("SELECT max(CAST(version AS INTEGER)) FROM " + HISTORY + " WHERE success");
        if (version > VERSION) {
            throw new StoreException(
                    location + " has format version " + version + ", and this release knows only up to " + VERSION
                            + ": run the newer release, or restore a backup");
        }
        return version;
    }

    /** For readers, which never migrate. */
    static void requireCurrent(long version, Location location) {
        if (version == 0) {
            throw new InputException(location + " holds no CCN store");
        }
        if (version < VERSION) {
            throw new StoreException(
                    location + " has the older format version " + version + ": run ccn serve on it once to update it");
        }
    }

    /**
     * Runs the scripts that the store lacks. Loading Flyway takes longer than the rest of a start, so call this only
     * when {@link #version} is behind.
     *
     * @param dialect what stands for each placeholder of the scripts
     */
    static void migrate(DataSource source, Map<String, String> dialect, Location location) {
        try {
            Flyway.configure(Schema.class.getClassLoader())
                    .dataSource(source)
                    .table(HISTORY)
                    .locations("classpath:ccn/coordinator/internal/store/migration")
                    .failOnMissingLocations(true)
                    .placeholders(dialect)
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            String cause = e.getCause() instanceof SQLException refusal ? refusal.getMessage() : e.getMessage();
            if (String.valueOf(cause).contains("non-empty schema")) {
                cause = "it holds tables of something else; give CCN an empty database or schema";
            }
            throw new StoreException("cannot set up the store in " + location + ": " + firstLine(cause), e);
        }
    }

    static String firstLine(@Nullable String message) {
        return String.valueOf(message).strip().lines().findFirst().orElse("");
    }
}
