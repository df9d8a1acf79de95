package ccn.coordinator.internal.daemon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ccn.coordinator.internal.config.Config;
import ccn.coordinator.internal.config.ConfigReader;
import ccn.coordinator.internal.config.Overrides;
import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.http.Admin;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.net.NoLeaks;
import ccn.coordinator.internal.net.wire.Says;
import ccn.coordinator.internal.store.Location;
import ccn.coordinator.internal.store.StoreException;
import ccn.coordinator.internal.view.RadioView;
import ccn.v1.ErrorCode;
import ccn.v1.IdleCause;
import ccn.v1.RadioState;
import ccn.v1.RefusalReason;
import ccn.v1.Welcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(NoLeaks.class)
class DaemonTest {
    private static final String ONE_BAND =
            "bands: [{id: a, low: 470MHz, width: 8MHz, limit: 1mW, primary: {x: 1km, y: 0m}}]\n";

    @TempDir
    Path folder;

    @Test
    void aRadioWithNoSensorsGetsSpectrumFromTheBuiltInPlan() throws IOException {
        try (Rig rig = new Rig(folder, Rig.PATIENT)) {
            Peer radio = rig.connect().say(Says.hello(), Says.register("r", Says.request(), 0));

            assertThat(radio.welcome().getBandPlan().getBandsCount()).isEqualTo(8);
            ccn.v1.Grant grant = radio.granted().getGrant();
            assertThat(grant.getHighHz() - grant.getLowHz()).isEqualTo(1_000_000);
            // Shannon at 10 dB.
            assertThat(grant.getThroughputBps()).isCloseTo(3_459_432, within(1.0));
            radio.isServed();
            Admin admin = rig.daemon.admin();
            assertThat(admin.radio("default", "r").join().orElseThrow().state()).isEqualTo(RadioView.State.GRANTED);
            assertThat(admin.recentPlans("default")).isNotEmpty();
            assertThat(admin.obstacle()).isNull();
        }
    }

    @Test
    void theWarmUpReallyGrantsAndEndsWhenItIsCancelled() {
        ZoneSpec zone = ConfigReader.builtIn(Overrides.NONE).zones().get(0);

        assertThat(new Rehearsal(zone, () -> false).play()).isGreaterThan(500);
        assertThat(new Rehearsal(zone, () -> true).play()).isZero();
    }

    @Test
    void aCleanStopRevokesNothingAndTheNextTermResumesTheGrant() throws IOException {
        ccn.v1.Grant grant;
        long term;
        try (Rig rig = new Rig(folder, Rig.PATIENT)) {
            Peer radio = rig.connect().say(Says.hello("", "", 5), Says.register("r", Says.request(), 0));
            term = radio.welcome().getTerm();
            grant = radio.granted().getGrant();
            rig.daemon.close();
            assertThat(radio.next().getError().getCode()).isEqualTo(ErrorCode.ERROR_CODE_UNAVAILABLE);
        }
        try (Rig rig = new Rig(folder, Rig.PATIENT)) {
            Peer radio =
                    rig.connect().say(Says.hello("", "", 5), Says.register("r", Says.request(), grant.getGrantId()));

            assertThat(radio.welcome().getTerm()).isGreaterThan(term);
            assertThat(radio.state().getGrant()).isEqualTo(grant);
        }
    }

    @Test
    void aStopTellsEveryConnectionWhyGreetedOrNot() throws IOException {
        try (Rig rig = new Rig(folder, Rig.PATIENT)) {
            Peer silent = rig.connect();
            Peer greeted = rig.greeted();
            greeted.isServed();

            rig.daemon.close();

            silent.lastWords(ErrorCode.ERROR_CODE_UNAVAILABLE);
            greeted.lastWords(ErrorCode.ERROR_CODE_UNAVAILABLE);
        }
    }

    @Test
    void anEmptyStoreIsWaitedOutUnlessTheAirIsAssumedSilent() throws IOException {
        try (Rig rig = new Rig(folder, Rig.PATIENT, false)) {
            Peer radio = rig.greeted().say(Says.register("r", Says.request(), 0));

            RadioState answer = radio.next(
                            message -> message.hasState() && !message.getState().hasIdle())
                    .getState();
            assertThat(answer.getRefusal().getReason()).isEqualTo(RefusalReason.REFUSAL_REASON_NOT_READY);
            assertThat(rig.daemon.admin().obstacle()).contains("the store was empty");
        }
    }

    @Test
    void aBusyPortOrFolderIsAClearErrorAndLeavesNothingHeld() throws IOException {
        try (Rig rig = new Rig(folder, Rig.PATIENT)) {
            Location other = new Location.Folder(folder.resolve("other"));

            assertThatThrownBy(() -> new Rig(folder, Rig.PATIENT))
                    .isInstanceOf(StoreException.class)
                    .hasMessageContaining("in use");
            assertThatThrownBy(() -> Daemon.start(
                            () -> ConfigReader.builtIn(new Overrides(null, rig.port(), 0, other, false)), true))
                    .hasMessageStartingWith(
                            "cannot listen for radios on " + rig.daemon.controlAddress() + ": address already in use");
            Daemon.start(() -> ConfigReader.builtIn(new Overrides(null, 0, 0, other, false)), true)
                    .close();
            rig.greeted().isServed();
        }
    }

    @Test
    void aHelloChoosesAmongSeveralZones() throws IOException {
        try (Rig rig = new Rig(folder, Rig.PATIENT + """
                zones:
                  - {id: north, bands: [{id: n, low: 1GHz, width: 8MHz, limit: 1mW, primary: {x: 0m, y: 9km}}]}
                  - {id: south, bands: [{id: s, low: 1GHz, width: 8MHz, limit: 1mW, primary: {x: 0m, y: -9km}}]}
                """)) {
            Peer north = rig.connect().say(Says.hello("north", "", 0), Says.register("r", Says.request(), 0));
            Peer south = rig.connect().say(Says.hello("south", "", 0), Says.register("r", Says.request(), 0));

            assertThat(north.granted().getGrant().getBandId()).isEqualTo("n");
            assertThat(south.granted().getGrant().getBandId()).isEqualTo("s");
            for (String zone : List.of("", "east")) {
                Peer lost = rig.connect().say(Says.hello(zone, "", 0));
                assertThat(lost.lastWords(ErrorCode.ERROR_CODE_UNKNOWN_ZONE).getMessage())
                        .endsWith("has north, south.");
            }
        }
    }

    @Test
    void aReloadAppliesAGoodFileAndChangesNothingForABadOne() throws IOException {
        try (Rig rig = new Rig(folder, Rig.PATIENT + ONE_BAND)) {
            Peer radio = rig.greeted().say(Says.register("r", Says.request(), 0));
            radio.granted();
            Config before = rig.daemon.config();
            String moved = ONE_BAND.replace("470", "600");

            assertThat(rig.reload(Rig.PATIENT + moved + "limts: {}").message()).contains("ccn.yaml:3:1");
            assertThat(rig.reload(Rig.PATIENT.replace("60s", "61s") + moved))
                    .isEqualTo(new Action.Answer(
                            Action.Status.INVALID,
                            "Nothing was changed: only a restart can change timers.lease of zone default"));
            assertThat(rig.daemon.config()).isSameAs(before);
            assertThat(rig.daemon.admin().zone("default").join().spec())
                    .isEqualTo(before.zones().get(0));

            assertThat(rig.reload(Rig.PATIENT + moved).status()).isEqualTo(Action.Status.DONE);
            RadioState revoked = radio.state();
            assertThat(revoked.getIdle().getCause()).isEqualTo(IdleCause.IDLE_CAUSE_OPERATOR);
            assertThat(radio.say(Says.ack("r", revoked.getVersion()))
                            .granted()
                            .getGrant()
                            .getLowHz())
                    .isGreaterThanOrEqualTo(600_000_000);
        }
    }

    @Test
    void aZoneThatThrowsBeginsANewTermWithItsGrants() throws IOException {
        try (Rig rig = new Rig(folder, Rig.PATIENT)) {
            Peer radio = rig.connect().say(Says.hello("", "", 5), Says.register("r", Says.request(), 0));
            Welcome first = radio.welcome();
            ccn.v1.Grant grant = radio.granted().getGrant();

            // No checked input gives an action with no pause, and the zone throws on it.
            assertThatThrownBy(rig.daemon.admin().operate("default", "tester", new Action.Revoke("r", null))::join)
                    .hasMessageContaining("has stopped");
            radio.lastWords(ErrorCode.ERROR_CODE_UNAVAILABLE);
            Rig.eventually(() -> rig.daemon.admin().obstacle() == null);

            Peer again =
                    rig.connect().say(Says.hello("", "", 5), Says.register("r", Says.request(), grant.getGrantId()));
            assertThat(again.welcome().getTerm()).isGreaterThan(first.getTerm());
            assertThat(again.state().getGrant()).isEqualTo(grant);
        }
    }

    @Test
    void allThatAClientSaidBeforeItClosedIsAnswered() throws IOException {
        try (Rig rig = new Rig(folder, Rig.PATIENT)) {
            Peer gateway = rig.greeted().say(IntStream.range(0, 1000).mapToObj(i -> Says.register("r" + i)));
            gateway.socket.shutdownOutput();

            for (int i = 0; i < 1000; i++) {
                assertThat(gateway.state().getRadioId()).isEqualTo("r" + i);
            }
            assertThat(gateway.next()).isNull();
        }
    }
}
