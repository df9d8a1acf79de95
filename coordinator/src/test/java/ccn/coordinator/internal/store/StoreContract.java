package ccn.coordinator.internal.store;

import static ccn.coordinator.internal.store.Histories.FOR_EVER;
import static ccn.coordinator.internal.store.Histories.START_MICROS;
import static ccn.coordinator.internal.store.Histories.audit;
import static ccn.coordinator.internal.store.Histories.audited;
import static ccn.coordinator.internal.store.Histories.churn;
import static ccn.coordinator.internal.store.Histories.contents;
import static ccn.coordinator.internal.store.Histories.everyKind;
import static ccn.coordinator.internal.store.Histories.fold;
import static ccn.coordinator.internal.store.Histories.grant;
import static ccn.coordinator.internal.store.Histories.opening;
import static ccn.coordinator.internal.store.Histories.records;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import ccn.coordinator.internal.journal.Batch;
import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.model.BandOverride;
import ccn.coordinator.internal.model.BandRule;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.RadioOverride;
import ccn.coordinator.internal.model.Release;
import ccn.coordinator.internal.model.Service;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What every store does, whichever database it is in. */
abstract class StoreContract {
    static final String ZONE = "north";
    private static final long DAY_MICROS = 86_400_000_000L;

    Location location;
    Store store;
    private long term;
    private long batches;

    abstract Location newLocation();

    @BeforeEach
    void open() {
        location = newLocation();
        store = Store.open(location, FOR_EVER);
        claim();
    }

    @AfterEach
    void close() {
        store.close();
    }

    Claim claim() {
        Claim claim = store.claim(ZONE);
        term = claim.term();
        batches = 0;
        return claim;
    }

    Batch next(List<Entry> entries) {
        return new Batch(ZONE, term, ++batches, entries);
    }

    Claim reopen(Retention retention) {
        store.close();
        store = Store.open(location, retention);
        return claim();
    }

    /** Runs work on the database itself while the store is closed. */
    void directly(Consumer<Database> work) {
        store.close();
        try (Database database = Database.openForWriting(location)) {
            work.accept(database);
        }
    }

    @Test
    void aNewZoneKnowsNothingAndSoCannotRuleOutStrangers() {
        Claim claim = store.claim("south");

        assertThat(claim.term()).isEqualTo(1);
        assertThat(claim.image().grants()).isEmpty();
        assertThat(claim.image().strangers()).isTrue();
    }

    @Test
    void everyKindOfEntrySurvivesARestartExactlyAndStaysInItsZone() {
        store.append(next(everyKind()));

        Claim claim = reopen(FOR_EVER);

        assertThat(claim.term()).isEqualTo(2);
        assertThat(contents(claim.image())).isEqualTo(contents(fold(everyKind())));
        assertThat(audit(location, ZONE)).isEqualTo(audited(everyKind()));
        assertThat(contents(store.claim("south").image())).isEqualTo(contents(fold(List.of())));
    }

    @Test
    void theImageIsTheFoldOfARandomJournalHoweverItIsCutIntoBatches() {
        Random random = new Random(4);
        List<Entry> journal = new ArrayList<>();
        List<Grant> live = new ArrayList<>();
        for (int round = 0; round < 40; round++) {
            List<Entry> entries = new ArrayList<>();
            for (int i = random.nextInt(60); i >= 0; i--) {
                entries.add(randomEntry(random, live, journal.size() + entries.size() + 1));
            }
            store.append(next(entries));
            journal.addAll(entries);
            if (round % 8 == 7) {
                assertThat(contents(claim().image())).isEqualTo(contents(fold(journal)));
            }
        }
        assertThat(audit(location, ZONE)).isEqualTo(audited(journal));
    }

    private static Entry randomEntry(Random random, List<Grant> live, long at) {
        String name = "n" + random.nextInt(4);
        Double maybe = random.nextBoolean() ? null : random.nextDouble();
        List<BandOverride.Window> windows =
                random.nextBoolean() ? List.of() : List.of(new BandOverride.Window(at, at + 1, true));
        return switch (live.isEmpty() ? 0 : random.nextInt(7)) {
            case 0, 1 -> {
                live.add(grant(at, random.nextDouble()));
                yield new Entry.Granted(at, live.get(live.size() - 1), Cause.PLANNED);
            }
            case 2 -> new Entry.Revoked(at, live.get(random.nextInt(live.size())), Cause.values()[random.nextInt(18)]);
            case 3 -> new Entry.Released(at, live.remove(random.nextInt(live.size())), Release.CONFIRMED);
            case 4 ->
                new Entry.Served(
                        at, name, random.nextInt(4) == 0 ? Service.NONE : new Service(random.nextDouble(), 1, at, 0));
            case 5 -> new Entry.RadioOverridden(at, name, new RadioOverride(random.nextBoolean(), maybe));
            default -> new Entry.BandOverridden(at, name, new BandOverride(false, windows, maybe, false));
        };
    }

    @Test
    void aBatchThatIsOfferedAgainIsTakenOnce() {
        Batch batch = next(everyKind());

        store.append(batch);
        store.append(batch);

        assertThat(audit(location, ZONE)).isEqualTo(audited(everyKind()));
    }

    @Test
    void anEarlierTermAndASkippedBatchAreRefused() {
        Batch stale = next(everyKind());
        claim();

        assertThatThrownBy(() -> store.append(stale)).hasMessage("zone north is in term 2, not 1");
        assertThatThrownBy(() -> store.append(new Batch(ZONE, 2, 2, everyKind())))
                .hasMessageContaining("has only 0");
        assertThat(audit(location, ZONE)).isEmpty();
    }

    @Test
    void aBatchThatFailsHalfWayLeavesNothing() {
        Entry granted = new Entry.Granted(1, grant(1, 0), Cause.PLANNED);
        store.append(next(List.of(granted)));
        List<Entry> grantedTwice = new ArrayList<>(churn(2, 10, 5));
        grantedTwice.add(granted);

        assertThatThrownBy(() -> store.append(new Batch(ZONE, 1, 2, grantedTwice)))
                .isInstanceOf(StoreException.class);

        store.append(next(churn(3, 20, 1)));
        assertThat(records(location, ZONE, AuditQuery.ALL))
                .extracting(AuditRecord::sequence)
                .containsExactly(1L, 2L, 3L, 4L);
    }

    @Test
    void textThatPostgresCannotHoldDoesNotBlockTheJournal() {
        store.append(next(List.of(new Entry.Operated(1, "a\0b", "ban", "", "r", ""))));

        assertThat(audit(location, ZONE)).containsExactly(new Entry.Operated(1, "a\uFFFDb", "ban", "", "r", ""));
    }

    @Test
    void queriesSelectByRadioBandEventAndTimeAcrossPages() {
        store.append(next(everyKind()));
        store.append(next(churn(START_MICROS + 100, 100, 3500)));
        long never = Long.MAX_VALUE;

        assertThat(sequences(new AuditQuery("radio-2", null, Set.of(), 0, never)))
                .containsExactly(6L, 8L, 9L);
        assertThat(sequences(new AuditQuery(null, "tv-21", Set.of(), 0, never))).containsExactly(3L, 5L);
        assertThat(sequences(new AuditQuery(null, null, Set.of(), START_MICROS + 2, START_MICROS + 4)))
                .containsExactly(5L, 6L);
        assertThat(sequences(new AuditQuery(null, "a", Set.of(AuditEvent.RELEASED, AuditEvent.RULED), 0, never)))
                .hasSize(3502)
                .isSorted();
        assertThat(sequences(new AuditQuery("' OR ''='", null, Set.of(), 0, never)))
                .isEmpty();
    }

    private List<Long> sequences(AuditQuery query) {
        return records(location, ZONE, query).stream()
                .map(AuditRecord::sequence)
                .toList();
    }

    @Test
    void oldRecordsGoButThoseStillInForceAreCarried() {
        long now = System.currentTimeMillis() * 1000;
        long old = now - 2 * DAY_MICROS;
        Entry standing = new Entry.Granted(old, grant(1, 0.1), Cause.PLANNED);
        Entry releasedLater = new Entry.Granted(old, grant(2, 0.1), Cause.PLANNED);
        Entry revoked = new Entry.Revoked(old, grant(2, 0.1), Cause.OUTBID);
        Entry lastRule = Histories.rule(old, BandRule.Access.OPEN, 2);
        Entry young = new Entry.Released(now, grant(2, 0.1), Release.CONFIRMED);
        Entry fromAClockSetBack = new Entry.Operated(0, "op", "reload", "", "", "");
        store.append(next(opening(old, 1)));
        store.append(
                next(List.of(standing, releasedLater, new Entry.Operated(now + 900 * DAY_MICROS, "", "", "", "", ""))));
        store.append(next(churn(old, 10, 400)));
        store.append(next(List.of(revoked, lastRule, young, fromAClockSetBack)));

        directly(database -> prune(new Pruner(database, new Retention(Duration.ofDays(1), Long.MAX_VALUE)), now));

        assertThat(audit(location, ZONE))
                .containsExactly(
                        opening(old, 1).get(0), standing, releasedLater, revoked, lastRule, young, fromAClockSetBack);
        assertThat(reopen(FOR_EVER).image().grants()).containsExactly(grant(1, 0.1));
    }

    private static void prune(Pruner pruner, long nowMicros) {
        for (int steps = 0; pruner.step(nowMicros); steps++) {
            assertThat(steps).isLessThan(1000);
        }
    }

    @Test
    void theSizeLimitDropsTheOldestRecordsOfAnyZoneByItself() {
        store.append(new Batch("south", store.claim("south").term(), 1, churn(START_MICROS, 1, 500)));
        store.append(next(churn(START_MICROS + 1, 1, 6000)));

        reopen(new Retention(FOR_EVER.maxAge(), 1_000_000));

        await().atMost(Duration.ofSeconds(30)).until(() -> store.usedBytes() > 0 && store.usedBytes() <= 1_000_000);
        assertThat(audit(location, "south")).isEmpty();
        List<AuditRecord> kept = records(location, ZONE, AuditQuery.ALL);
        assertThat(kept).hasSizeBetween(3000, 12_000);
        assertThat(kept.get(kept.size() - 1).sequence()).isEqualTo(18_000);
    }

    @Test
    void aHistoryOfServiceIsForgottenAfterADayUnlessItsRadioHasAGrant() {
        long now = START_MICROS + 2 * DAY_MICROS;
        store.append(next(List.of(
                new Entry.Granted(1, grant(1, 0), Cause.PLANNED),
                new Entry.Served(1, "radio-1", new Service(1, 1, START_MICROS, 0)),
                new Entry.Served(1, "gone", new Service(1, 0, START_MICROS, 0)),
                new Entry.Served(1, "recent", new Service(1, 0, now, 0)))));

        directly(database -> new Pruner(database, FOR_EVER).forgetAbsentRadios(now));

        assertThat(reopen(FOR_EVER).image().services()).containsOnlyKeys("radio-1", "recent");
    }

    @Test
    void aStoreOfALaterReleaseIsRefusedByWritersAndReaders() {
        directly(database -> database.write(sql -> sql.update("UPDATE ccn_format SET version = '99'")));

        assertThatThrownBy(() -> Store.open(location, FOR_EVER)).hasMessageContaining("has format version 99");
        assertThatThrownBy(() -> AuditReader.open(location)).hasMessageContaining("has format version 99");
    }

    @Test
    void aReaderDoesNotCreateAStore() {
        Location empty = newLocation();

        assertThatThrownBy(() -> AuditReader.open(empty)).hasMessage(empty + " holds no CCN store");
    }
}
