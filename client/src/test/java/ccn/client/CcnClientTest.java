package ccn.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import ccn.v1.AckOutcome;
import ccn.v1.IdleCause;
import ccn.v1.RadioMessage;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CcnClientTest {
    private static final Request REQUEST = Request.of(1_000, new Link.Modelled(1, 2, 20, 10));
    private static final int LONG_LEASE_MS = 60_000;

    private final List<String> events = new CopyOnWriteArrayList<>();
    private final ClientListener listener = new ClientListener() {
        @Override
        public void bandPlan(BandPlan plan) {
            events.add("plan " + plan.bands().get(0).id());
        }

        @Override
        public void disconnected(String address, String reason) {
            events.add(reason);
        }

        @Override
        public void refused(Radio radio, Refusal refusal) {
            events.add(radio.id() + " " + refusal.reason());
        }
    };

    private class Recording implements Transmitter {
        @Override
        public void start(Grant grant) throws Exception {
            events.add("start " + grant.segment().lowHz());
        }

        @Override
        public void stop(StopCause cause) throws Exception {
            events.add("stop " + cause);
        }
    }

    @Test
    void nothingThatARadioSaysOutgrowsAFrame() throws Exception {
        try (ScriptedCoordinator coordinator = new ScriptedCoordinator(LONG_LEASE_MS);
                CcnClient client = CcnClient.connect(ClientOptions.of(coordinator.address("localhost")), listener)) {
            Radio radio = client.radio("r", new Recording());
            Link huge = new Link.Measured(Collections.nCopies(1000, new Link.MeasuredBand("b".repeat(100), 1, 1, 0)));
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> radio.request(Request.of(1, huge)))
                    .withMessageContaining("frame");

            coordinator.next(RadioMessage::hasRegister);
            radio.report(Collections.nCopies(300, new Observation.Verdict("b", null, false)));
            assertThat(coordinator.next(RadioMessage::hasReport).getReport().getObservationsCount())
                    .isEqualTo(256);
            assertThat(coordinator.next(RadioMessage::hasReport).getReport().getObservationsCount())
                    .isEqualTo(44);
        }
    }

    @Test
    void aRadioAsksTransmitsReportsReconnectsAndLeavesOverARealSocket() throws Exception {
        try (ScriptedCoordinator coordinator = new ScriptedCoordinator(LONG_LEASE_MS)) {
            ClientOptions options = ClientOptions.of(nobodyListening(), coordinator.address("localhost"))
                    .withZone("north")
                    .withToken("secret");
            try (CcnClient client = CcnClient.connect(options, listener)) {
                Radio radio = client.radio("r", new Recording());
                radio.request(REQUEST).get();
                assertThat(coordinator.next(RadioMessage::hasHello).getHello())
                        .matches(hello -> hello.getZone().equals("north")
                                && hello.getToken().equals("secret"));
                coordinator.push(Messages.refusal("r", 1, 1, false));
                until(() -> events.contains("r OUTBID"));
                coordinator.grantNextRequest(7);
                until(() -> events.contains("start 7000"));

                coordinator.hangUp();
                assertThat(coordinator
                                .next(RadioMessage::hasRegister)
                                .getRegister()
                                .getHeldGrantId())
                        .isEqualTo(7);
                radio.report(List.of(new Observation.Verdict("tv", null, true)));
                assertThat(coordinator
                                .next(RadioMessage::hasReport)
                                .getReport()
                                .getObservations(0)
                                .getOccupied())
                        .isTrue();
            }

            assertThat(coordinator.next(RadioMessage::hasLeave).getLeave().getRadioId())
                    .isEqualTo("r");
            assertThat(events).containsSubsequence("Connection refused", "plan tv", "start 7000", "stop ASKED");
            assertThat(events).containsOnlyOnce("start 7000");
            assertThat(options.toString()).doesNotContain("secret");
        }
    }

    @Test
    void oneRadiosBlockedCallbackDelaysNeitherHeartbeatsNorAnotherRadiosLeaseStop() throws Exception {
        CountDownLatch release = new CountDownLatch(1);
        try (ScriptedCoordinator coordinator = new ScriptedCoordinator(2_000);
                CcnClient client = connect(coordinator)) {
            Radio slow = client.radio("slow", new Recording() {
                @Override
                public void stop(StopCause cause) throws InterruptedException {
                    release.await();
                }
            });
            slow.request(REQUEST).get();
            coordinator.grantNextRequest(7);
            client.radio("quick", new Recording()).request(REQUEST).get();
            coordinator.grantNextRequest(8);
            until(() -> events.containsAll(List.of("start 7000", "start 8000")));

            CompletableFuture<Void> withdrawn = slow.withdraw();
            int heartbeats = coordinator.heartbeats.get();
            until(() -> coordinator.heartbeats.get() > heartbeats + 1);
            coordinator.answering = false;
            until(() -> events.contains("stop LEASE_ENDED"));

            assertThat(withdrawn).isNotDone();
            release.countDown();
            assertThat(withdrawn).succeedsWithin(Duration.ofSeconds(30));
        }
    }

    @Test
    void aStartThatHangsIsInterruptedByARevocationAndOneThatThrowsIsRefused() throws Exception {
        try (ScriptedCoordinator coordinator = new ScriptedCoordinator(LONG_LEASE_MS);
                CcnClient client = connect(coordinator)) {
            Radio radio = client.radio("r", new Recording() {
                @Override
                public void start(Grant grant) throws Exception {
                    super.start(grant);
                    if (grant.id() == 8) {
                        throw new UnsatisfiedLinkError("no driver");
                    }
                    new CountDownLatch(1).await();
                }
            });
            radio.request(REQUEST).get();
            coordinator.grantNextRequest(7);
            until(() -> events.contains("start 7000"));

            coordinator.push(Messages.idle("r", 8, 1, IdleCause.IDLE_CAUSE_PRIMARY));
            coordinator.next(message -> message.getAck().getOutcome() == AckOutcome.ACK_OUTCOME_APPLIED);
            assertThat(events).contains("stop REVOKED");

            coordinator.push(Messages.grant("r", 9, 1, 8));
            RadioMessage refusal =
                    coordinator.next(message -> message.getAck().getOutcome() == AckOutcome.ACK_OUTCOME_REFUSED);
            assertThat(refusal.getAck().getReason()).isEqualTo("no driver");
            assertThat(events).contains("stop START_FAILED");
        }
    }

    @Test
    void anIdIsFreeAgainOnlyAfterItsRadioHasLeftAndAClosedClientTakesNoMore() throws Exception {
        CcnClient client = CcnClient.connect(ClientOptions.of(nobodyListening()), listener);
        Radio first = client.radio("r", new Recording());
        assertThatThrownBy(() -> client.radio("r", new Recording())).hasMessage("radio r is already on this client");

        first.leave().get();
        Radio second = client.radio("r", new Recording());
        assertThatThrownBy(() -> first.request(REQUEST).get()).hasRootCauseMessage("radio r has left");
        client.close();

        assertThatThrownBy(() -> second.request(REQUEST).get()).hasRootCauseMessage("radio r has left");
        assertThatThrownBy(() -> client.radio("s", new Recording())).hasMessage("the client is closed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "host", "host:", ":7420", "host:0", "host:65536", "::1:7420", "http://host:7420"})
    void aBadAddressIsRefusedByName(String address) {
        assertThatThrownBy(() -> ClientOptions.of(address)).hasMessageContaining("'" + address + "' is not an address");
    }

    @Test
    void numbersThatNoCoordinatorWouldTakeAreRefusedByName() {
        assertThatThrownBy(() -> new Link.Modelled(0, 0, Double.NaN, 0)).hasMessageContaining("powerDbm");
        assertThatThrownBy(() -> new Link.MeasuredBand("b", -1, 0, 0)).hasMessageContaining("interferenceMw");
        assertThatThrownBy(() -> Request.of(0, REQUEST.link())).hasMessageContaining("bandwidthHz");
        assertThatThrownBy(() -> REQUEST.withDuration(Duration.ofSeconds(-1))).hasMessageContaining("duration");
    }

    private CcnClient connect(ScriptedCoordinator coordinator) throws IOException {
        return CcnClient.connect(ClientOptions.of(coordinator.address("127.0.0.1")), listener);
    }

    private static String nobodyListening() throws IOException {
        try (ScriptedCoordinator gone = new ScriptedCoordinator(1)) {
            return gone.address("127.0.0.1");
        }
    }

    private static void until(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(30))
                .pollInterval(Duration.ofMillis(10))
                .until(condition);
    }
}
