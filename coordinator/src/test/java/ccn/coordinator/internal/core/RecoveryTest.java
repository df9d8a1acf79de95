package ccn.coordinator.internal.core;

import static ccn.coordinator.internal.core.ZoneRig.band;
import static ccn.coordinator.internal.core.ZoneRig.sensed;
import static ccn.coordinator.internal.core.ZoneRig.spec;
import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.model.Ask;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.Moment;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.model.Timers;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.view.RadioView;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class RecoveryTest {
    private static final ZoneSpec SPEC = spec(band("a", 1, 10, 1));
    private static final long FOR_GOOD = Long.MAX_VALUE;

    private final ZoneRig rig = new ZoneRig(SPEC);

    @Test
    void aGrantIsSentOnlyOnceItIsDurable() {
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a");
        rig.writing = false;
        rig.run(2000);
        assertThat(radio.grant()).isNull();
        rig.writing = true;
        rig.run(10);
        assertThat(rig.image.grants()).containsExactly(radio.grant());
    }

    @Test
    void aFailingStoreGrantsNothingButStillRevokesAndRenews() {
        FakeRadio first = rig.radio("first").ask(3, 5, 0.1, "a");
        FakeRadio second = rig.radio("second").ask(3, 5, 0.1, "a");
        rig.run(1000);
        rig.failing = true;
        assertThat(rig.operate(new Action.Revoke("first", Duration.ZERO)).status())
                .isEqualTo(Action.Status.NOT_DURABLE);
        rig.run(10_000);
        assertThat(first.refusal().reason()).isEqualTo(Refusal.Reason.NOT_READY);
        assertThat(second.grant()).isNotNull();
        assertThat(rig.zone.view(rig.now()).obstacle()).contains("the disk is full");

        rig.failing = false;
        rig.run(500);
        assertThat(rig.image.grants()).containsExactlyInAnyOrder(first.grant(), second.grant());
    }

    @Test
    void aRadioThatReturnsInTimeKeepsItsGrantOverARestart() {
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a");
        rig.run(1000);
        Grant grant = radio.grant();
        rig.start(SPEC, false, FOR_GOOD);
        rig.run(2000);
        radio.heard.clear();
        radio.connect();
        rig.run(10_000);
        assertThat(radio.heard(Message.State.class))
                .singleElement()
                .extracting(Message.State::outcome)
                .isEqualTo(new Message.Granted(grant, 5e6));
    }

    @Test
    void aRestartWaitsOutTheLongerLeasesOfTheTermBefore() {
        rig.radio("old").ask(10, 5, 0.1, "a");
        rig.run(1000);
        Duration second = Duration.ofSeconds(1);
        rig.start(SPEC.withTimers(new Timers(second, second, Duration.ofSeconds(3), second)), false, FOR_GOOD);
        FakeRadio next = rig.radio("next").ask(10, 50, 0.1, "a");
        rig.run(5400);
        assertThat(next.grant()).isNull();
        rig.run(1000);
        assertThat(next.grant()).isNotNull();
    }

    @Test
    void aRevocationThatACrashLostIsNotUndone() {
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a");
        rig.run(1000);
        Grant revoked = radio.grant();
        rig.writing = false;
        rig.apply(new Event.Operate(1, "tester", new Action.Revoke("r", Duration.ZERO)));
        rig.writing = true;
        rig.start(SPEC, false, FOR_GOOD);
        radio.connect();
        rig.run(1000);
        assertThat(radio.grant().id()).isNotEqualTo(revoked.id());
    }

    @Test
    void anEmptyStoreMeansWaitingOutUnknownLeasesHoweverOftenItRestarts() {
        rig.image.apply(new Entry.Horizon(0, Duration.ZERO, true));
        rig.start(SPEC, false, FOR_GOOD);
        rig.run(3000);
        rig.start(SPEC, false, FOR_GOOD);
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a");
        rig.run(5400);
        assertThat(radio.refusal().reason()).isEqualTo(Refusal.Reason.NOT_READY);
        rig.run(200);
        assertThat(radio.grant()).isNotNull();
        assertThat(rig.image.strangers()).isFalse();
    }

    @Test
    void theJournalEndsTheWaitBeforeTheFirstGrantHoweverThatFallsBetweenTicks() {
        rig.image.apply(new Entry.Horizon(0, Duration.ZERO, true));
        rig.start(SPEC, false, FOR_GOOD);
        rig.run(5490);
        Moment justAfter = new Moment(rig.now().nanos() + 10_000_001, rig.now().unixMicros());
        assertThat(rig.zone.view(justAfter).obstacle()).contains("waiting out");
    }

    @Test
    void anOwnerThatCannotRenewItsOwnershipExtendsNoLease() {
        rig.start(SPEC, true, 1_200_000_000L);
        FakeRadio radio = rig.radio("r");
        rig.run(3000);
        assertThat(radio.heard(Message.Renewal.class)).hasSize(2);
        assertThat(rig.radio("late").heard).singleElement().isInstanceOf(Message.Fault.class);
    }

    @Test
    void anInheritedGrantInASensedBandIsRenewedOnlyOnceTheSensorsSayFree() {
        ZoneSpec spec = spec(sensed(band("a", 1, 10, 1), true, 1));
        rig.start(spec, true, FOR_GOOD);
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a");
        radio.report("a", null, false);
        rig.run(1000);
        Grant grant = radio.grant();
        rig.start(spec, false, FOR_GOOD);
        radio.heard.clear();
        radio.connect();
        rig.run(2000);
        assertThat(radio.heard(Message.State.class)).isEmpty();

        radio.report("a", null, false);
        assertThat(radio.heard(Message.State.class)).hasSize(1);
        assertThat(radio.grant()).isEqualTo(grant);
    }

    @Test
    void aLimitLoweredBeforeTheSensorsAreBackIsEnforcedAtOnce() {
        ZoneSpec spec = spec(sensed(band("a", 1, 10, 1), false, 10));
        rig.start(spec, true, FOR_GOOD);
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.8, "a");
        rig.run(1000);
        rig.start(spec, false, FOR_GOOD);
        radio.connect();
        assertThat(radio.grant()).isNotNull();
        rig.operate(new Action.SetLimit("a", 0.5));
        assertThat(radio.grant()).isNull();
    }

    @Test
    void aGrantFromAnotherBandPlanBlocksTheBandThatItOverlaps() {
        rig.radio("old").ask(2, 5, 0.1, "a");
        rig.run(1000);
        rig.start(spec(band("renamed", 1, 10, 1)), false, FOR_GOOD);
        FakeRadio next = rig.radio("next").ask(2, 5, 0.1, "renamed");
        rig.run(5400);
        assertThat(next.grant()).isNull();
        rig.run(1000);
        assertThat(next.grant()).isNotNull();
    }

    @Test
    void aRestoredRequestSurvivesTheRemovalOfOneOfItsBands() {
        rig.start(spec(band("a", 1, 10, 1), band("gone", 2, 1, 1)), true, FOR_GOOD);
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a", "gone");
        rig.run(1000);
        Grant grant = radio.grant();
        rig.start(SPEC, false, FOR_GOOD);
        radio.connect();
        assertThat(radio.grant()).isNotNull().isEqualTo(grant);
        assertThat(((Ask.Measured) rig.zone.radio("r", rig.now()).ask().link()).bands())
                .containsOnlyKeys("a");
    }

    @Test
    void theOperatorsWordAndTheHistoryOfServiceOutliveARestart() {
        FakeRadio radio = rig.radio("r").ask(5, 8, 0.1, "a");
        rig.run(31_000);
        rig.operate(new Action.Ban("pirate", true));
        rig.operate(new Action.SetWeight("r", 3.0));
        rig.operate(new Action.SetLimit("a", 0.5));
        rig.start(SPEC, false, FOR_GOOD);
        radio.connect();

        assertThat(rig.radio("pirate").state.outcome()).isEqualTo(Message.Idle.BANNED);
        assertThat(rig.zone.view(rig.now()).bands().get(0).rule().limitMw()).isEqualTo(0.5);
        RadioView view = rig.zone.radio("r", rig.now());
        assertThat(view.weight()).isEqualTo(3);
        assertThat(view.averageBps()).as("half its rate, after one half-life").isBetween(3.99e6, 4.01e6);
    }
}
