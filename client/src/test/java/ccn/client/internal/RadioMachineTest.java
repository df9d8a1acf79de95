package ccn.client.internal;

import static ccn.client.Messages.error;
import static ccn.client.Messages.grant;
import static ccn.client.Messages.idle;
import static ccn.client.Messages.refusal;
import static ccn.client.Messages.renewal;
import static ccn.client.internal.Bench.MS;
import static ccn.client.internal.Bench.request;
import static org.assertj.core.api.Assertions.assertThat;

import ccn.v1.ErrorCode;
import ccn.v1.FrequencyRange;
import ccn.v1.IdleCause;
import ccn.v1.MeasuredBand;
import ccn.v1.MeasuredLink;
import ccn.v1.ModelledLink;
import ccn.v1.Position;
import ccn.v1.Request;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class RadioMachineTest {
    private Bench bench = Bench.onAir();

    @Test
    void aRetuneIsAcknowledgedOnlyOnceTheTransmitterHasDoneIt() {
        bench.instant = false;

        bench.push(grant("r", 2, 1, 8));
        assertThat(bench.drain()).containsExactly("stop REVOKED");
        bench.machine.stopped("r", 0);
        assertThat(bench.drain()).containsExactly("start 8");
        bench.machine.started("r", 0);
        assertThat(bench.drain()).containsExactly("APPLIED 2");
    }

    @Test
    void aFailedStartIsRefusedAfterAStopAndThatGrantIsNeverTriedAgain() {
        bench.instant = false;
        bench.push(grant("r", 2, 1, 8));
        bench.machine.stopped("r", 0);
        bench.drain();

        bench.machine.startFailed("r", "no lock", 0);
        assertThat(bench.drain()).containsExactly("stop START_FAILED");
        bench.machine.stopped("r", 0);
        assertThat(bench.lastSent().getAck().getReason()).isEqualTo("no lock");
        bench.push(grant("r", 3, 1, 8));
        bench.push(grant("r", 4, 1, 9));
        assertThat(bench.drain()).containsExactly("REFUSED 2", "REFUSED 3", "start 9");
    }

    @Test
    void aFailedStopIsStuckOnEveryConnectionUntilARetrySucceeds() {
        bench.instant = false;
        bench.push(idle("r", 2, 1, IdleCause.IDLE_CAUSE_PRIMARY));
        bench.machine.stopFailed("r", "no reply", 0);
        bench.passTo(50);
        assertThat(bench.drain()).containsExactly("stop REVOKED", "STUCK 2", "stop REVOKED");

        bench.reconnect();
        bench.push(idle("r", 1, 1, IdleCause.IDLE_CAUSE_PENDING));
        bench.machine.stopped("r", bench.nowNanos);
        assertThat(bench.drain()).containsExactly("STUCK 0", "register request 1 held 7", "STUCK 1", "APPLIED 1");
    }

    @Test
    void aBannedRadioSaysOnANewConnectionThatItIsStillStuck() {
        bench.instant = false;
        bench.push(idle("r", 2, 0, IdleCause.IDLE_CAUSE_BANNED));
        bench.machine.stopFailed("r", "no reply", 0);
        bench.passTo(50);
        bench.drain();

        bench.reconnect();
        bench.machine.stopped("r", bench.nowNanos);
        assertThat(bench.drain()).containsExactly("STUCK 0", "APPLIED 0");
    }

    @Test
    void aStopThatHangsIsStuckToo() {
        bench.instant = false;
        bench.push(idle("r", 2, 1, IdleCause.IDLE_CAUSE_PRIMARY));

        bench.passTo(500);

        assertThat(bench.drain()).containsExactly("stop REVOKED", "STUCK 2");
    }

    @Test
    void aGrantThatCouldNotBeNamedInARegisterIsGivenUp() {
        bench.instant = false;
        bench.push(grant("r", 2, 1, 8));
        bench.reconnect();

        bench.machine.stopped("r", bench.nowNanos);

        assertThat(bench.drain()).containsExactly("stop REVOKED", "register request 1 held 7");
    }

    static List<Request.Builder> changedTerms() {
        ModelledLink link = request().getModelled();
        return List.of(
                request().setBandwidthHz(999),
                request().setModelled(link.toBuilder().setPowerDbm(-1)),
                request()
                        .setModelled(link.toBuilder()
                                .setPosition(Position.newBuilder().setYM(1))),
                request().addTunable(FrequencyRange.newBuilder().setHighHz(9_000)),
                measured(1, 1));
    }

    @ParameterizedTest
    @MethodSource("changedTerms")
    void changedTermsStopTheRadioBeforeTheyAreSentAndOlderGrantsDoNotStartIt(Request.Builder changed) {
        bench.instant = false;
        bench.ask(changed);
        assertThat(bench.drain()).containsExactly("stop ASKED");
        bench.machine.stopped("r", 0);
        assertThat(bench.drain()).containsExactly("settled", "request 2");

        bench.push(grant("r", 2, 1, 8));
        bench.push(grant("r", 3, 2, 9));
        assertThat(bench.drain()).containsExactly("APPLIED 2", "start 9");
    }

    @Test
    void aChangeOfLinkQualityOrDurationKeepsTheRadioOnTheAir() {
        bench.ask(request().setModelled(ModelledLink.newBuilder().setSnrDb(3)).setDurationMs(9_000));
        bench.push(grant("r", 2, 1, 7));
        assertThat(bench.drain()).containsExactly("settled", "request 2", "APPLIED 2");

        bench = Bench.onAir(1, measured(1, 1), "a:1");
        bench.ask(measured(1, 2));
        bench.ask(measured(2, 2));
        assertThat(bench.drain()).containsExactly("settled", "request 2", "stop ASKED", "settled", "request 3");
    }

    @Test
    void aRestoredRequestHasWhatIsLeftOfItsDurationAndAnExpiredOneIsNotRestored() {
        bench = Bench.onAir(1, request().setDurationMs(3_000), "a:1");
        bench.passTo(1_000);
        bench.reconnect();
        assertThat(bench.lastSent().getRegister().getRequest().getDurationMs()).isBetween(1_950L, 1_975L);

        bench.cut();
        bench.passTo(3_500);
        bench.drain();
        bench.reconnect();
        assertThat(bench.drain()).endsWith("register request 0 held 0").contains("ended DURATION_OVER");
    }

    @Test
    void aRequestWithNoDurationThatTheCoordinatorEndsCountsAsRevoked() {
        bench.push(idle("r", 2, 0, IdleCause.IDLE_CAUSE_ENDED));

        assertThat(bench.drain()).containsExactly("ended REVOKED", "stop REVOKED", "APPLIED 2");
    }

    @Test
    void aRequestThatEndedOrWasFinallyRefusedIsNotRestored() {
        bench = Bench.onAir(1, request().setDurationMs(60_000), "a:1");
        bench.push(idle("r", 2, 0, IdleCause.IDLE_CAUSE_ENDED));
        bench.ask(request().setImmediate(true));
        bench.push(idle("r", 3, 0, IdleCause.IDLE_CAUSE_ENDED));
        bench.push(refusal("r", 4, 2, true));
        bench.reconnect();

        assertThat(bench.drain())
                .containsExactly(
                        "ended DURATION_OVER",
                        "stop REVOKED",
                        "APPLIED 2",
                        "settled",
                        "request 2",
                        "APPLIED 3",
                        "ended REFUSED",
                        "APPLIED 4",
                        "register request 0 held 0");
    }

    @Test
    void anImmediateRequestSurvivesAQuickReconnectButNotTheLossOfItsGrant() {
        bench = Bench.onAir(1, request().setImmediate(true), "a:1");
        bench.reconnect();
        bench.push(grant("r", 1, 1, 7));
        assertThat(bench.drain()).containsExactly("register request 1 held 7", "APPLIED 1");

        bench.passTo(6_000);
        bench.reconnect();
        assertThat(bench.drain()).contains("ended REVOKED").endsWith("register request 0 held 0");
    }

    @Test
    void anImmediateRequestTakesNoSecondGrant() {
        bench = Bench.onAir(1, request().setImmediate(true), "a:1");

        bench.push(grant("r", 2, 1, 8));

        assertThat(bench.drain()).containsExactly("ended REVOKED", "stop REVOKED", "APPLIED 2", "WITHDRAW");
    }

    @ParameterizedTest
    @EnumSource(names = {"IDLE_CAUSE_SUPERSEDED", "IDLE_CAUSE_BANNED"})
    void aDismissedRadioIsNotRegisteredAgainUnasked(IdleCause cause) {
        bench.push(idle("r", 2, 1, cause));
        bench.reconnect();
        assertThat(bench.drain())
                .containsExactly("ended " + cause.name().replace("IDLE_CAUSE_", ""), "stop REVOKED", "APPLIED 2");

        bench.ask(request());
        assertThat(bench.drain()).containsExactly("settled", "register request 2 held 0");
    }

    @Test
    void aRejectedRequestIsOverAndTheOneThatItReplacedIsWithdrawn() {
        bench.ask(request().setBandwidthHz(5));
        bench.drain();

        bench.push(
                error(ErrorCode.ERROR_CODE_INVALID_FIELD, "", bench.lastSent().getSequence(), false));

        assertThat(bench.drain()).containsExactly("ended REJECTED", "WITHDRAW");
    }

    @Test
    void aRegisterWithABadRequestIsRepeatedWithoutItAndAForbiddenOneIsNot() {
        bench.reconnect();
        bench.drain();

        bench.push(error(ErrorCode.ERROR_CODE_INVALID_FIELD, "register.request.bandwidth_hz", 2, false));
        bench.push(error(ErrorCode.ERROR_CODE_FORBIDDEN, "register.radio_id", 3, false));

        assertThat(bench.drain())
                .containsExactly("ended REJECTED", "stop REVOKED", "register request 0 held 0", "ended REJECTED");
    }

    @Test
    void aRequestThatMetALimitIsSentAgainLater() {
        bench.ask(request());
        bench.push(
                error(ErrorCode.ERROR_CODE_LIMIT_EXCEEDED, "", bench.lastSent().getSequence(), false));
        assertThat(bench.drain()).containsExactly("settled", "request 2");

        while (bench.nowNanos < 1_000 * MS) {
            bench.push(renewal(bench.untilHeartbeat()));
        }
        assertThat(bench.drain()).containsExactly("request 2");
    }

    @Test
    void closingLeavesOnlyAfterTheStopSucceeded() {
        bench.instant = false;
        bench.machine.close(0);
        bench.machine.stopFailed("r", "busy", 0);
        bench.passTo(50);
        assertThat(bench.drain()).containsExactly("stop ASKED", "STUCK 1", "stop ASKED");

        bench.machine.stopped("r", bench.nowNanos);
        assertThat(bench.drain()).containsExactly("settled", "APPLIED 1", "LEAVE", "closed");
        assertThat(bench.machine.nextDeadlineNanos()).isEqualTo(ClientMachine.NEVER);
    }

    @Test
    void aRadioThatComesBackUnderItsOldIdDoesNotUseItsPredecessorsGrant() {
        bench.machine.leave("r", 0);
        bench.machine.addRadio("r", "", 0);
        bench.ask(request());
        bench.drain();

        bench.push(grant("r", 2, 1, 7));

        assertThat(bench.drain()).containsExactly("APPLIED 2");
    }

    private static Request.Builder measured(double interferenceMw, double throughputBps) {
        return request()
                .setMeasured(MeasuredLink.newBuilder()
                        .addBands(MeasuredBand.newBuilder()
                                .setBandId("tv")
                                .setInterferenceMw(interferenceMw)
                                .setThroughputBps(throughputBps)));
    }
}
