package ccn.coordinator.internal.store;

import static ccn.coordinator.internal.store.Histories.FOR_EVER;
import static ccn.coordinator.internal.store.Histories.audit;
import static ccn.coordinator.internal.store.Histories.audited;
import static ccn.coordinator.internal.store.Histories.everyKind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import ccn.coordinator.internal.journal.Batch;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PostgresStoreTest extends StoreContract {
    private static final Arbiter.Node ONE = new Arbiter.Node("1", "one", "one:7420", "one:9420", false);
    private static final Arbiter.Node TWO = new Arbiter.Node("2", "two", "two:7420", "two:9420", true);
    private static final Duration LONG = Duration.ofHours(1);

    @Override
    Location newLocation() {
        return TestPostgres.shared().newLocation();
    }

    @Test
    void coordinatorsThatStartTogetherOnAnEmptyDatabaseAllOpenIt() {
        Location empty = newLocation();
        List<CompletableFuture<Long>> terms = Stream.of("a", "b", "c")
                .map(zone -> CompletableFuture.supplyAsync(
                        () -> {
                            try (Store own = Store.open(empty, FOR_EVER)) {
                                return own.claim(zone).term();
                            }
                        },
                        task -> new Thread(task).start()))
                .toList();

        assertThat(terms)
                .allSatisfy(term ->
                        assertThat(term).succeedsWithin(Duration.ofMinutes(1)).isEqualTo(1L));
    }

    @Test
    void aZoneHasOneOwnerUntilItIsReleased() {
        Arbiter arbiter = store.arbiter();

        assertThat(arbiter.acquire(ZONE, ONE, LONG))
                .as("above the term that it had without an owner")
                .hasValue(2);
        assertThat(arbiter.acquire(ZONE, TWO, LONG)).isEmpty();
        assertThat(arbiter.renew(ONE, Map.of(ZONE, 2L), LONG)).isEqualTo(Map.of(ZONE, 2L));
        assertThat(arbiter.renew(TWO, Map.of(ZONE, 2L), LONG)).isEmpty();
        assertThat(arbiter.survey().owners()).isEqualTo(Map.of(ZONE, "1"));
        assertThat(arbiter.survey().nodes()).containsExactlyInAnyOrder(ONE, TWO);

        arbiter.release(ZONE, 2);
        arbiter.leave(ONE);

        assertThat(arbiter.survey().nodes()).containsExactly(TWO);
        assertThat(arbiter.acquire(ZONE, TWO, LONG)).hasValue(3);
        arbiter.release(ZONE, 2);
        assertThat(arbiter.survey().owners()).as("after a stale release").isEqualTo(Map.of(ZONE, "2"));
    }

    @Test
    void anOwnershipThatRanOutCanBeRenewedOnlyUntilSomebodyTakesIt() {
        Arbiter arbiter = store.arbiter();
        long term = arbiter.acquire(ZONE, ONE, Duration.ZERO).orElseThrow();
        await().until(() -> arbiter.survey().owners().isEmpty());

        assertThat(arbiter.renew(ONE, Map.of(ZONE, term), Duration.ZERO)).containsKey(ZONE);
        await().until(() -> arbiter.acquire(ZONE, TWO, LONG).isPresent());
        assertThat(arbiter.renew(ONE, Map.of(ZONE, term), LONG)).isEmpty();
    }

    @Test
    void anOwnerThatFrozeBeforeLoadingCannotDisplaceItsSuccessor() {
        store.arbiter().claim(ZONE, 3);

        assertThatThrownBy(() -> store.arbiter().claim(ZONE, 2)).hasMessage("zone north is past term 2");
    }

    @Test
    void anOwnerFrozenInsideAWriteNeitherHoldsUpItsSuccessorNorCommits() throws SQLException {
        // This connection has no time-outs, as one that froze half way through a statement has none that apply.
        try (Sql frozen =
                new Sql(PostgresDatabase.source((Location.Postgres) location).getConnection())) {
            frozen.connection().setAutoCommit(false);
            new BatchWriter(next(everyKind())).write(frozen);

            assertThat(store.arbiter().claim(ZONE, 2).image().grants()).isEmpty();

            assertThatThrownBy(frozen.connection()::commit).isInstanceOf(SQLException.class);
        }
        assertThat(audit(location, ZONE)).isEmpty();
    }

    @Test
    void writesFailWhileTheDatabaseIsDownAndResumeByThemselves() throws IOException {
        Batch batch = next(everyKind());
        store.arbiter().survey();
        TestPostgres.shared().stop();
        try {
            assertThatThrownBy(() -> store.append(batch)).isInstanceOf(StoreException.class);
            assertThatThrownBy(() -> store.arbiter().survey()).isInstanceOf(StoreException.class);
        } finally {
            TestPostgres.shared().start();
        }

        await().atMost(Duration.ofSeconds(30))
                .ignoreException(StoreException.class)
                .untilAsserted(() -> store.append(batch));
        assertThat(audit(location, ZONE)).isEqualTo(audited(everyKind()));
        assertThat(store.arbiter().survey().nodes()).isEmpty();
    }

    @Test
    void commitsAreSynchronousEvenWhereTheServerDefaultsToLess() {
        directly(database -> assertThat(
                        database.<String>read(sql -> sql.list("SHOW synchronous_commit", row -> row.getString(1))
                                .get(0)))
                .isEqualTo("on"));
    }

    @Test
    void aRefusalNamesTheDatabaseAndNeverThePassword() {
        String address = "127.0.0.1:" + TestPostgres.shared().port() + "/absent";

        assertThatThrownBy(() -> Store.open(Location.parse("postgresql://postgres:hunter2@" + address), FOR_EVER))
                .hasMessageStartingWith("postgresql://" + address)
                .hasMessageContaining("does not exist")
                .hasMessageNotContaining("hunter2");
    }
}
