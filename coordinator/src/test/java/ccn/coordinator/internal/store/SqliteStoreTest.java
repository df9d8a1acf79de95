package ccn.coordinator.internal.store;

import static ccn.coordinator.internal.store.Histories.FOR_EVER;
import static ccn.coordinator.internal.store.Histories.START_MICROS;
import static ccn.coordinator.internal.store.Histories.audit;
import static ccn.coordinator.internal.store.Histories.churn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import ccn.coordinator.internal.journal.Batch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteStoreTest extends StoreContract {
    @TempDir
    Path parent;

    private int folders;

    @Override
    Location newLocation() {
        return new Location.Folder(parent.resolve("data 100% #" + ++folders + "?mode=memory"));
    }

    private Path file(String suffix) {
        return ((Location.Folder) location).path().resolve(SqliteDatabase.FILE + suffix);
    }

    @Test
    void aSecondWriterIsRefusedUntilTheFirstHasClosed() {
        assertThatThrownBy(() -> Store.open(location, FOR_EVER)).hasMessageContaining("in use by another coordinator");

        assertThat(reopen(FOR_EVER).term()).isEqualTo(2);
    }

    @Test
    void everyCommitIsSyncedToAWriteAheadLog() {
        directly(database -> {
            assertThat(database.<Long>write(sql -> sql.number("PRAGMA synchronous")))
                    .isEqualTo(2);
            assertThat(database.<String>write(sql -> sql.list("PRAGMA journal_mode", row -> row.getString(1))
                            .get(0)))
                    .isEqualTo("wal");
        });
    }

    @Test
    void aFullDiskFailsTheBatchAndTheSameBatchIsTakenOnceThereIsRoom() {
        Batch batch = next(churn(1, 1, 1000));
        store.close();
        Database database = Database.openForWriting(location);
        store = new SqlStore(database, FOR_EVER);
        // The limit belongs to the connection, so it is gone when the store makes a new one.
        database.write(sql -> sql.number("PRAGMA max_page_count = 1"));

        assertThatThrownBy(() -> store.append(batch)).hasMessageEndingWith("the disk is full");
        assertThat(audit(location, ZONE)).isEmpty();

        store.append(batch);
        assertThat(audit(location, ZONE)).isEqualTo(batch.entries());
    }

    @Test
    void theFilesLevelOffAndShrinkToALowerLimit() {
        reopen(new Retention(FOR_EVER.maxAge(), 3_000_000));
        for (int round = 0; round < 80; round++) {
            store.append(next(churn(START_MICROS, round * 500L + 1, 500)));
        }
        assertThat(file("-wal").toFile().length()).isLessThan(70_000_000);
        await().atMost(Duration.ofSeconds(30)).until(() -> store.usedBytes() <= 3_000_000);

        reopen(new Retention(FOR_EVER.maxAge(), 1_000_000));

        await().atMost(Duration.ofSeconds(30)).until(() -> file("").toFile().length() < 1_600_000);
    }

    @Test
    void aFileThatIsNotAStoreIsNamedAndLeftAlone() throws IOException {
        store.close();
        String text = "not a database\n".repeat(100);
        Files.writeString(file(""), text);

        assertThatThrownBy(() -> Store.open(location, FOR_EVER)).hasMessageEndingWith("is not a CCN store");
        assertThatThrownBy(() -> Store.open(new Location.Folder(file("")), FOR_EVER))
                .hasMessageEndingWith("it is a file");
        assertThat(file("")).hasContent(text);
    }
}
