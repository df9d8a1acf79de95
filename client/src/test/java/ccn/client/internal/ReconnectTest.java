package ccn.client.internal;

import static ccn.client.Messages.error;
import static ccn.client.Messages.grant;
import static ccn.client.Messages.redirect;
import static ccn.client.Messages.renewal;
import static ccn.client.internal.Bench.MS;
import static org.assertj.core.api.Assertions.assertThat;

import ccn.v1.ErrorCode;
import ccn.v1.Hello;
import ccn.v1.RadioMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ReconnectTest {
    @Property(tries = 200, seed = "1")
    void aTakeoverFromAFrozenOwnerKeepsTheRadioOnTheAir(
            @ForAll long seed, @ForAll @IntRange(max = 999) int freezeAfterRenewalMs) {
        Bench bench = Bench.onAir(seed, Bench.request(), "a:1", "b:1", "c:1");
        bench.push(renewal(bench.untilHeartbeat()));
        long takeoverNanos = bench.nowNanos + (freezeAfterRenewalMs + 2_300) * MS;

        for (bench.untilDialled(); bench.nowNanos < takeoverNanos; bench.untilDialled()) {
            bench.answer(redirect("alias-of-a:1", 5));
        }
        bench.accept(6);
        bench.push(grant("r", 1, 1, 7));

        assertThat(bench.dialled.subList(1, bench.dialled.size())).isSubsetOf("b:1", "c:1");
        assertThat(bench.drain()).containsExactly("register request 1 held 7", "APPLIED 1");
    }

    @Property(tries = 200, seed = "2")
    void aHealthyOwnerBehindADeadConnectionIsFoundAgainWithinTheLease(@ForAll long seed) {
        Bench bench = Bench.onAir(seed, Bench.request(), "a:1", "b:1", "c:1");
        bench.push(renewal(bench.untilHeartbeat()));

        for (bench.untilDialled(); !lastDialled(bench).equals("a:1"); bench.untilDialled()) {
            bench.answer(redirect("a:1", 5));
        }
        bench.accept(5);
        bench.push(grant("r", 1, 1, 7));

        assertThat(bench.drain()).containsExactly("register request 1 held 7", "APPLIED 1");
    }

    @Example
    void retriesStartFastAndStayUnderASecondWhileTheLeaseLasts() {
        Bench bench = Bench.onAir();
        List<Long> underLeaseMs = new ArrayList<>();
        List<Long> afterMs = new ArrayList<>();
        while (bench.nowNanos < 30_000 * MS) {
            long failedNanos = bench.nowNanos;
            bench.cut();
            bench.untilDialled();
            (failedNanos < 4_750 * MS ? underLeaseMs : afterMs).add((bench.nowNanos - failedNanos) / MS);
        }

        assertThat(underLeaseMs.get(0)).isBetween(25L, 50L);
        assertThat(underLeaseMs).allMatch(delayMs -> delayMs <= 1_000);
        assertThat(afterMs).allMatch(delayMs -> delayMs >= 1_500 && delayMs <= 3_000);
    }

    @Example
    void aCrowdDoesNotRetryInStep() {
        LongStream firstRetryNanos = LongStream.range(0, 50).map(seed -> {
            Bench bench = Bench.onAir(seed, Bench.request(), "a:1");
            bench.cut();
            bench.untilDialled();
            return bench.nowNanos;
        });

        assertThat(firstRetryNanos).doesNotHaveDuplicates();
    }

    @Example
    void eachRoundOfUnansweredHellosIsAllowedLonger() {
        Bench bench = new Bench(1, "a:1", "b:1");
        List<Long> allowedMs = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            bench.untilDialled();
            allowedMs.add((bench.machine.nextDeadlineNanos() - bench.nowNanos) / MS);
            bench.step();
        }

        assertThat(allowedMs).containsExactly(1_500L, 1_500L, 3_000L, 3_000L, 6_000L, 6_000L, 10_000L, 10_000L);
        assertThat(bench.dialled).startsWith("a:1", "b:1", "a:1");
    }

    @Example
    void aStallOfTheClientItselfDoesNotCostItsConnection() {
        Bench bench = Bench.onAir();
        long heartbeat = bench.untilHeartbeat();
        bench.nowNanos += 2_000 * MS;

        bench.step();
        bench.push(renewal(heartbeat));
        bench.push(grant("r", 2, 1, 7));

        assertThat(bench.drain()).containsExactly("APPLIED 2");
    }

    @Example
    void aGatewayWaitsWhileItsRegistrationsAreBeingAnsweredButNotForOtherStates() {
        Bench bench = Bench.onAir();
        for (int radio = 1; radio <= 3; radio++) {
            bench.machine.addRadio("r" + radio, "", 0);
        }

        for (int second = 1; second <= 4; second++) {
            bench.passTo(1_000L * second);
            bench.push(grant("r", 1 + second, 1, 7));
        }
        assertThat(bench.connection).isEqualTo(1);

        bench.passTo(4_600);
        assertThat(bench.connection).isEqualTo(2);
    }

    @Example
    void redirectsAreFollowedAtOnceButNotInACircle() {
        Bench bench = new Bench(1, "a:1");
        for (int i = 0; i < 4; i++) {
            assertThat(bench.nowNanos).isZero();
            bench.answer(redirect("[::1]:2", 1));
            bench.untilDialled();
        }

        assertThat(bench.dialled).containsExactly("a:1", "[::1]:2", "[::1]:2", "[::1]:2", "a:1");
        assertThat(bench.nowNanos).isPositive();
    }

    @Example
    void anOlderTermIsIgnoredForOneLeaseAndThenBelieved() {
        Bench bench = Bench.onAir();
        bench.cut();

        for (bench.untilDialled(); bench.nowNanos < 5_000 * MS; bench.untilDialled()) {
            bench.accept(4);
        }
        assertThat(bench.drain()).containsExactly("stop LEASE_ENDED");

        bench.accept(4);
        assertThat(bench.drain()).containsExactly("register request 1 held 7");
    }

    @Example
    void hellosKeepTheirInstanceCountTheirAttemptsAndAreAloneUntilTheWelcome() {
        Bench bench = new Bench(1, "a:1");
        bench.ask(Bench.request());
        bench.answer(error(ErrorCode.ERROR_CODE_UNAUTHENTICATED, "hello.token", 1, true));
        bench.untilDialled();
        bench.machine.connected(bench.connection, bench.nowNanos);

        List<Hello> hellos = bench.sent.stream().map(RadioMessage::getHello).toList();
        assertThat(bench.nowNanos).isGreaterThan(1_000 * MS);
        assertThat(hellos).extracting(Hello::getAttempt).containsExactly(1L, 2L);
        assertThat(hellos.get(1).getInstance())
                .isNotZero()
                .isEqualTo(hellos.get(0).getInstance());
    }

    private static String lastDialled(Bench bench) {
        return bench.dialled.get(bench.dialled.size() - 1);
    }
}
