package ccn.coordinator.internal.store;

import static ccn.coordinator.internal.store.Histories.FOR_EVER;
import static ccn.coordinator.internal.store.Histories.audit;
import static ccn.coordinator.internal.store.Histories.audited;
import static ccn.coordinator.internal.store.Histories.contents;
import static ccn.coordinator.internal.store.Histories.everyKind;
import static ccn.coordinator.internal.store.Histories.fold;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccn.coordinator.internal.audit.Verifier;
import ccn.coordinator.internal.journal.Entry;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.SQLiteDataSource;

/**
 * format-1.db was written by release 1.0 and is never written again. Its zones "whole" and "pruned" each took {@link
 * Histories#everyKind} in their first term, and the second has lost its first seven records to the retention.
 */
class FormatTest {
    @TempDir
    Path folder;

    private Location.Folder kept;

    @BeforeEach
    void unpack() throws IOException {
        kept = new Location.Folder(folder);
        try (InputStream bytes = FormatTest.class.getResourceAsStream("format-1.db")) {
            Files.copy(bytes, folder.resolve(SqliteDatabase.FILE));
        }
    }

    private static void requireEverything(Location location) {
        try (Store store = Store.open(location, FOR_EVER);
                AuditReader reader = AuditReader.open(location)) {
            for (String zone : List.of("whole", "pruned")) {
                Claim claim = store.claim(zone);
                assertThat(claim.term()).isEqualTo(2);
                assertThat(contents(claim.image())).isEqualTo(contents(fold(everyKind())));
                assertThat(Verifier.verify(reader, zone, 0, Long.MAX_VALUE).listed())
                        .isEmpty();
            }
        }
        List<Entry> records = new ArrayList<>(audited(everyKind()));
        assertThat(audit(location, "whole")).isEqualTo(records);
        records.remove(0);
        assertThat(audit(location, "pruned"))
                .as("all but the horizon that a later one replaced")
                .isEqualTo(records);
    }

    @Test
    void aStoreOfFormatOneOpensWithEveryKindOfRow() {
        requireEverything(kept);
    }

    @Test
    void noReleasedMigrationHasBeenEditedAndTheVersionIsTheLastOne() {
        SQLiteDataSource source = new SQLiteDataSource();
        source.setUrl("jdbc:sqlite:" + folder.resolve(SqliteDatabase.FILE));

        // Flyway compares the checksums of the scripts with those in the store.
        Schema.migrate(source, SqliteDatabase.DIALECT, kept);

        try (Database database = Database.openForReading(kept)) {
            assertThat(database.<Long>read(sql -> Schema.version(sql, kept))).isEqualTo(Schema.VERSION);
        }
    }

    @Test
    void aCopyInPostgresHoldsTheSameAndLeavesTheFolderAsItWas() {
        Location.Postgres database = TestPostgres.shared().newLocation();

        Map<String, Long> rows = StoreCopy.copy(kept, database, count -> {});

        assertThat(rows.values()).allMatch(count -> count > 0);
        requireEverything(database);
        requireEverything(kept);
        assertThatThrownBy(() -> StoreCopy.copy(kept, database, count -> {}))
                .hasMessageContaining("already in use by CCN");
    }

    @Test
    void aCopyThatFailsLeavesTheDatabaseEmptyForAnotherTry() {
        Location.Postgres database = TestPostgres.shared().newLocation();

        assertThatThrownBy(() -> StoreCopy.copy(kept, database, count -> {
                    throw new IllegalStateException("interrupted after the first table");
                }))
                .hasMessageContaining("interrupted");

        assertThat(StoreCopy.copy(kept, database, count -> {})).containsEntry("zone", 2L);
    }

    @Test
    void aCopyThatDoesNotReadBackIsRefused() {
        Location.Postgres database = TestPostgres.shared().newLocation();
        try (Database target = Database.openForWriting(database)) {
            target.write(sql -> sql.update("INSERT INTO service VALUES ('stray', 'row', 0, 0, 0, 0)"));
        }

        assertThatThrownBy(() -> StoreCopy.copy(kept, database, count -> {}))
                .hasMessageStartingWith("table service does not read back");
    }

    @Test
    void aFolderInUseIsNotCopied() {
        Location.Postgres database = TestPostgres.shared().newLocation();
        try (Store running = Store.open(kept, FOR_EVER)) {
            assertThatThrownBy(() -> StoreCopy.copy(kept, database, count -> {}))
                    .hasMessageContaining("in use by another coordinator");
        }
    }

    @Test
    void theCopyKnowsEveryTable() {
        try (Database database = Database.openForWriting(kept)) {
            List<String> tables = new ArrayList<>(database.<List<String>>read(
                    sql -> sql.list("SELECT name FROM sqlite_schema WHERE type = 'table'", row -> row.getString(1))));
            tables.removeAll(List.of("ccn_format", "node", "ownership"));

            assertThat(tables).containsExactlyInAnyOrderElementsOf(StoreCopy.TABLES);
        }
    }
}
