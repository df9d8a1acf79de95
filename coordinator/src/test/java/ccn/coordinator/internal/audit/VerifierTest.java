package ccn.coordinator.internal.audit;

import static ccn.coordinator.internal.model.BandRule.Access.CLOSED;
import static ccn.coordinator.internal.model.BandRule.Access.OPEN;
import static ccn.coordinator.internal.model.BandRule.Access.VACATED;
import static ccn.coordinator.internal.store.Histories.SILENCE;
import static ccn.coordinator.internal.store.Histories.grant;
import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.audit.Violation.Kind;
import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.model.BandRule;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.Release;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.store.AuditReader;
import ccn.coordinator.internal.store.AuditRecord;
import ccn.coordinator.internal.store.Histories;
import ccn.solver.Emission;
import ccn.solver.Protection;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Safe histories pass, and each way of doctoring one is caught. */
class VerifierTest {
    private static final long SECOND = 1_000_000;
    private static final Grant ONE = grant(1, 0.5);
    private static final Grant TWO = grant(2, 0.5);

    private final List<AuditRecord> records = new ArrayList<>();
    private long term;
    private long now;

    @BeforeEach
    void beginWithAnOpenBandOfOneMilliwatt() {
        newTerm(OPEN);
    }

    private void newTerm(BandRule.Access access) {
        term++;
        add(new Entry.Horizon(now, SILENCE, false));
        rule(access, 1);
    }

    private void add(Entry entry) {
        records.add(new AuditRecord("z", records.size() + 1, term, entry));
    }

    private void rule(BandRule.Access access, double limitMw) {
        add(Histories.rule(now, access, limitMw));
    }

    private void protect(Protection protection) {
        add(new Entry.Ruled(now, "a", new Span(0, 1_000_000), protection, new BandRule(OPEN, 1)));
    }

    private void give(Grant... grants) {
        List.of(grants).forEach(grant -> add(new Entry.Granted(now, grant, Cause.PLANNED)));
    }

    private void revoke(Grant grant) {
        add(new Entry.Revoked(now, grant, Cause.OUTBID));
    }

    private void release(Grant grant) {
        add(new Entry.Released(now, grant, Release.CONFIRMED));
    }

    /** The coordinator is awake, and writes something every second. */
    private void busyFor(int seconds) {
        for (int i = 0; i < seconds; i++) {
            now += SECOND;
            add(new Entry.Operated(now, "op", "reload", "", "", ""));
        }
    }

    private static Grant at(long id, String band, long lowHz, long highHz, Emission emission) {
        return new Grant(id, "radio-" + id, "run", band, new Span(lowHz, highHz), emission, 1, 1);
    }

    private static Grant quiet(long id, long lowHz, long highHz) {
        return at(id, "a", lowHz, highHz, new Emission(0, 0, 0));
    }

    private Verdict verify(long from, long until) {
        Verifier verifier = new Verifier("z", from, until);
        verifier.begin(new AuditReader.Cut(0, 0, List.of()));
        records.forEach(verifier::visit);
        return verifier.finish(records.get(records.size() - 1).sequence());
    }

    private Verdict verify() {
        return verify(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    private List<Kind> found() {
        return verify().listed().stream().map(Violation::kind).toList();
    }

    @Test
    void segmentsMayTouchAndALimitMayBeMetExactly() {
        give(ONE, TWO);

        assertThat(verify()).isEqualTo(new Verdict("z", 4, 2, 1, 0, 0, List.of(), null));
    }

    @Test
    void aSegmentIsTakenUntilItsReleaseWhateverTheClockSays() {
        give(quiet(1, 0, 100));
        revoke(quiet(1, 0, 100));
        now += 100 * SECOND;
        give(quiet(2, 99, 200));
        now -= 200 * SECOND;
        release(quiet(1, 0, 100));
        give(quiet(3, 0, 99));

        assertThat(verify().listed())
                .singleElement()
                .extracting(Violation::sentence)
                .isEqualTo("grant 2 of radio \"radio-2\" overlaps grant 1 of radio \"radio-1\"");
    }

    @Test
    void oneOverlapDoesNotHideAnotherNorDoesAnotherBand() {
        add(new Entry.Ruled(now, "b", new Span(0, 1000), Protection.NOMINAL, new BandRule(OPEN, 1)));
        give(quiet(1, 0, 100), quiet(2, 50, 500), at(3, "b", 400, 450, new Emission(0, 0, 0)));

        assertThat(found()).containsExactly(Kind.OVERLAP, Kind.OVERLAP);
    }

    @Test
    void aRevokedGrantStillCountsAgainstTheLimit() {
        give(ONE, TWO);
        revoke(ONE);
        give(grant(3, 1e-9));

        assertThat(found()).containsExactly(Kind.AGAINST_RULE);
    }

    @Test
    void aGrantNeedsAnOpenBandThatContainsIt() {
        give(quiet(1, -5, 5), at(2, "unknown", 10, 20, new Emission(0, 0, 0)));
        assertThat(found()).containsExactly(Kind.AGAINST_RULE, Kind.AGAINST_RULE);

        for (BandRule.Access access : List.of(VACATED, CLOSED)) {
            records.clear();
            newTerm(access);
            give(ONE);
            assertThat(found()).containsExactly(Kind.AGAINST_RULE);
        }
    }

    @Test
    void aGrantIsJudgedUnderItsBandsProtection() {
        for (Protection protection :
                List.of(Protection.NOMINAL, new Protection.Robust(1), new Protection.Chance(0.01))) {
            records.clear();
            newTerm(OPEN);
            protect(protection);
            give(at(1, "a", 0, 10, new Emission(0.6, 8, 0.6)));

            assertThat(verify().violations()).as("%s", protection).isEqualTo(protection == Protection.NOMINAL ? 0 : 1);
        }
    }

    @Test
    void nothingIsGrantedAmongUnknownLeasesNorTwiceToOneRadio() {
        give(ONE, new Grant(2, ONE.radio(), "another run", "a", new Span(0, 1), ONE.emission(), 1, 1));
        add(new Entry.Horizon(now, SILENCE, true));
        give(quiet(3, 5, 6));

        assertThat(found()).containsExactly(Kind.TOO_SOON, Kind.TOO_SOON);
    }

    @Test
    void anExcessMayLastForALeaseAndTheGuardTime() {
        give(ONE, TWO);
        rule(OPEN, 0.5);
        revoke(TWO);
        busyFor(5);
        now += SECOND / 2;
        release(TWO);
        busyFor(20);

        assertThat(found()).isEmpty();
        assertThat(verify().pauses()).isZero();
    }

    @Test
    void anExcessThatIsNotRevokedIsCaughtEvenAtTheEndOfTheRecords() {
        give(ONE, TWO);
        rule(VACATED, 1);
        revoke(TWO);
        assertThat(found()).containsExactly(Kind.EXCESS_KEPT);

        now += 60 * SECOND;
        revoke(ONE);
        assertThat(found()).containsExactly(Kind.EXCESS_KEPT);
    }

    @Test
    void anExcessThatARunningCoordinatorGoesOnHoldingIsCaughtOnce() {
        give(ONE);
        rule(CLOSED, 1);
        revoke(ONE);
        busyFor(30);

        assertThat(found()).containsExactly(Kind.EXCESS_KEPT);
        assertThat(verify().pauses()).isZero();
    }

    @Test
    void aCoordinatorThatStoodStillRenewedNothing() {
        give(ONE);
        rule(CLOSED, 1);
        revoke(ONE);
        now += 60 * SECOND;
        release(ONE);
        busyFor(10);

        assertThat(found()).isEmpty();
        assertThat(verify().pauses()).isEqualTo(1);
    }

    @Test
    void eachOfTwoStricterRulesHasItsOwnTime() {
        give(ONE, TWO);
        rule(OPEN, 0.5);
        revoke(TWO);
        busyFor(5);
        rule(CLOSED, 0.5);
        revoke(ONE);
        release(TWO);
        busyFor(5);
        release(ONE);
        busyFor(10);

        assertThat(found()).isEmpty();
    }

    @Test
    void aNewTermMayLeaveInheritedGrantsUnrenewedForOneLeaseButNoLonger() {
        give(ONE);
        now += 600 * SECOND;
        newTerm(VACATED);
        busyFor(5);
        assertThat(found()).isEmpty();

        busyFor(5);
        assertThat(found()).containsExactly(Kind.EXCESS_KEPT);
    }

    @Test
    void aRuleThatIsLiftedInTimeLeavesNothingToRevoke() {
        give(ONE);
        newTerm(VACATED);
        busyFor(1);
        rule(OPEN, 1);
        busyFor(20);

        assertThat(found()).isEmpty();
    }

    @Test
    void missingAndContradictoryRecordsAreViolations() {
        busyFor(3);
        records.remove(3);
        assertThat(verify().listed()).extracting(Violation::sentence).containsExactly("records 4 to 4 are missing");

        records.clear();
        newTerm(OPEN);
        give(ONE, ONE);
        revoke(TWO);
        revoke(grant(1, 0.1));
        give(TWO);
        release(TWO);
        term--;
        busyFor(1);
        assertThat(found()).hasSize(5).containsOnly(Kind.BROKEN_RECORDS);
    }

    @Test
    void aPeriodHasTheViolationsThatLastIntoIt() {
        give(quiet(1, 0, 100), quiet(2, 0, 100));
        busyFor(10);
        revoke(quiet(2, 0, 100));
        release(quiet(2, 0, 100));
        busyFor(10);

        assertThat(verify(-SECOND, 0).violations()).isZero();
        assertThat(verify(5 * SECOND, 6 * SECOND).violations()).isEqualTo(1);
        assertThat(verify(11 * SECOND, 30 * SECOND).violations()).isZero();
    }

    @Test
    void whatPruningCarriedStillCounts() {
        give(ONE, TWO);
        Verifier verifier = new Verifier("z", Long.MIN_VALUE, Long.MAX_VALUE);

        verifier.begin(new AuditReader.Cut(50, SECOND, records));
        verifier.visit(new AuditRecord("z", 51, term, new Entry.Granted(SECOND, grant(3, 0.1), Cause.PLANNED)));

        Verdict verdict = verifier.finish(51);
        assertThat(verdict.listed()).extracting(Violation::kind).containsExactly(Kind.AGAINST_RULE);
        assertThat(verdict.prunedUntilUnixMicros()).isEqualTo(SECOND);
    }
}
