package ccn.client.internal;

import static ccn.client.Messages.grant;
import static ccn.client.Messages.idle;
import static ccn.client.Messages.renewal;
import static ccn.client.internal.Bench.MS;
import static org.assertj.core.api.Assertions.assertThat;

import ccn.client.Messages;
import ccn.v1.IdleCause;
import org.junit.jupiter.api.Test;

class LeaseTest {
    @Test
    void aRadioStopsByItselfALittleBeforeItsLeaseEnds() {
        Bench bench = Bench.onAir();

        bench.passTo(4_749);
        assertThat(bench.drain()).isEmpty();
        bench.passTo(4_750);
        assertThat(bench.drain()).containsExactly("stop LEASE_ENDED");
    }

    @Test
    void aRenewalCountsFromWhenItsHeartbeatWasSent() {
        Bench bench = Bench.onAir();
        long heartbeat = bench.untilHeartbeat();
        long sentMs = bench.nowNanos / MS;
        bench.passTo(sentMs + 1_400);
        bench.push(renewal(heartbeat));

        bench.passTo(sentMs + 4_749);
        assertThat(bench.drain()).isEmpty();
        bench.passTo(sentMs + 4_751);
        assertThat(bench.drain()).containsExactly("stop LEASE_ENDED");
    }

    @Test
    void aRenewalOfAMessageThatWasNoHeartbeatExtendsNothing() {
        Bench bench = Bench.onAir();
        bench.push(renewal(bench.untilHeartbeat() + 1));

        bench.passTo(4_750);

        assertThat(bench.drain()).containsExactly("stop LEASE_ENDED");
    }

    @Test
    void theSameGrantOnANewConnectionCausesNoGap() {
        Bench bench = Bench.onAir();
        bench.passTo(1_000);
        bench.reconnect();
        bench.push(grant("r", 1, 1, 7));

        bench.passTo(5_700);

        assertThat(bench.drain()).containsExactly("register request 1 held 7", "APPLIED 1");
    }

    @Test
    void renewalsOnANewConnectionDoNotCoverTheOldOnesGrantUntilItIsPushedAgain() {
        Bench bench = Bench.onAir();
        bench.reconnect();
        while (bench.nowNanos < 4_750 * MS) {
            bench.push(renewal(bench.untilHeartbeat()));
        }
        assertThat(bench.drain()).containsExactly("register request 1 held 7", "stop LEASE_ENDED");

        bench.push(grant("r", 1, 1, 7));
        assertThat(bench.drain()).containsExactly("start 7", "APPLIED 1");
    }

    @Test
    void aGrantReadAfterAPauseWaitsForAFreshRenewal() {
        Bench bench = Bench.onAir();
        bench.nowNanos = 6_000 * MS;

        bench.push(grant("r", 2, 1, 8));
        assertThat(bench.drain()).containsExactly("stop LEASE_ENDED", "APPLIED 2");

        bench.push(renewal(bench.untilHeartbeat()));
        assertThat(bench.drain()).containsExactly("start 8");
    }

    @Test
    void aRevokedGrantIsNotResumedByARenewal() {
        Bench bench = Bench.onAir();
        bench.nowNanos = 6_000 * MS;
        long heartbeat = bench.untilHeartbeat();

        bench.push(idle("r", 2, 1, IdleCause.IDLE_CAUSE_PRIMARY));
        bench.push(renewal(heartbeat));

        assertThat(bench.drain()).containsExactly("stop LEASE_ENDED", "APPLIED 2");
    }

    @Test
    void aStartUnderWayIsAbortedWhenTheLeaseEndsAndItsFailureRefusesNothing() {
        Bench bench = Bench.onAir();
        bench.push(idle("r", 2, 1, IdleCause.IDLE_CAUSE_MOVING));
        bench.instant = false;
        bench.push(grant("r", 3, 1, 8));
        bench.drain();

        bench.passTo(4_750);
        bench.instant = true;
        bench.machine.startFailed("r", "interrupted", bench.nowNanos);
        assertThat(bench.drain()).containsExactly("abort", "stop LEASE_ENDED");

        bench.reconnect();
        bench.push(grant("r", 1, 1, 8));
        assertThat(bench.drain()).containsExactly("register request 1 held 8", "start 8", "APPLIED 1");
    }

    @Test
    void duplicatesAreIgnoredAGapEndsTheConnectionAndAnOldConnectionIsNotRead() {
        Bench bench = Bench.onAir();

        bench.machine.received(1, grant("r", 2, 1, 8).setSequence(2).build(), 0);
        bench.machine.received(1, grant("r", 3, 1, 9).setSequence(4).build(), 0);
        bench.machine.received(1, grant("r", 2, 1, 8).setSequence(3).build(), 0);
        bench.untilDialled();
        bench.answer(Messages.welcome(5, 5_000, 1_000));
        bench.machine.received(1, grant("r", 2, 1, 8).setSequence(2).build(), bench.nowNanos);

        assertThat(bench.connection).isEqualTo(2);
        assertThat(bench.drain()).containsExactly("register request 1 held 7");
    }
}
