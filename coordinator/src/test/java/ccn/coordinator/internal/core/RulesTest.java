package ccn.coordinator.internal.core;

import static ccn.coordinator.internal.core.ZoneRig.band;
import static ccn.coordinator.internal.core.ZoneRig.sensed;
import static ccn.coordinator.internal.core.ZoneRig.spec;
import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.model.BandOverride;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.model.Timers;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.sensing.Reading;
import ccn.coordinator.internal.view.RadioView;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RulesTest {
    private static final Span WINDOW = new Span(100_000_000, 101_000_000);
    private static final Span WHOLE_BAND = new Span(100_000_000, 110_000_000);

    @Test
    void aPrimaryClearsItsBandAtOnceAndTheRadiosAreRehomedBeforeTheNextEpoch() {
        ZoneRig rig = new ZoneRig(spec(sensed(band("a", 1, 10, 1), true, 1), band("b", 2, 10, 1)));
        rig.operate(new Action.SetClosed("b", true));
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a", "b");
        radio.report("a", WINDOW, false);
        rig.run(1000);
        rig.operate(new Action.SetClosed("b", false));
        rig.run(100);
        assertThat(radio.grant().band()).isEqualTo("a");
        assertThat(radio.grant().segment().overlaps(WINDOW)).isFalse();

        radio.report("a", WINDOW, true);
        assertThat(radio.state.outcome()).isEqualTo(Message.Idle.PRIMARY);
        rig.run(30);
        assertThat(radio.grant().band()).isEqualTo("b");
    }

    @Test
    void aBandWithoutFreshReportsCountsAsOccupied() {
        ZoneRig rig = new ZoneRig(spec(sensed(band("a", 1, 10, 1), true, 1)));
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a");
        rig.run(1000);
        assertThat(radio.refusal().reason()).isEqualTo(Refusal.Reason.PRIMARY_PRESENT);
        radio.report("a", WINDOW, false);
        rig.run(2000);
        assertThat(radio.grant()).isNotNull();
        rig.run(1100);
        assertThat(radio.refusal().reason()).isEqualTo(Refusal.Reason.PRIMARY_PRESENT);
    }

    @Test
    void theZonesOwnRadiosAreNotTakenForAPrimary() {
        ZoneRig rig = new ZoneRig(spec(sensed(band("a", 1, 10, 1), true, 1)));
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a");
        radio.report("a", WHOLE_BAND, false);
        rig.run(1000);
        radio.report("a", WHOLE_BAND, true);
        assertThat(radio.grant()).isNotNull();
        assertThat(rig.count(new Notice.Sensed(false))).isOne();
    }

    @Test
    void aReportWithBadObservationsGetsOneErrorAndItsGoodOnesCount() {
        ZoneRig rig = new ZoneRig(spec(sensed(band("a", 1, 10, 1), true, 1)));
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a");
        List<Event.Observation> observations = Stream.of("x", "y", "a")
                .map(band -> new Event.Observation(band, WINDOW, new Reading.Decision(false)))
                .toList();
        rig.apply(new Event.Report(radio.connection, 9, "r", observations));
        rig.run(1000);
        assertThat(radio.heard(Message.Fault.class)).hasSize(1);
        assertThat(radio.grant()).isNotNull();
    }

    @Test
    void aReturningPrimaryTightensALooserLimitAndTheLoudestGo() {
        ZoneRig rig = new ZoneRig(spec(sensed(band("a", 1, 10, 1), false, 10)));
        FakeRadio loud = rig.radio("loud").ask(2, 5, 5, "a");
        FakeRadio quiet = rig.radio("quiet").ask(2, 5, 0.5, "a");
        loud.report("a", WINDOW, false);
        rig.run(1000);
        assertThat(loud.grant()).isNotNull();

        quiet.report("a", WINDOW, true);
        assertThat(loud.grant()).isNull();
        rig.run(1000);
        assertThat(quiet.grant()).isNotNull();
        assertThat(loud.refusal()).isEqualTo(new Refusal(Refusal.Reason.TOO_LOUD, "a", 7, 0));
    }

    @Test
    void aLoweredLimitIsMetByRadiosThatCanBeReached() {
        ZoneRig rig = new ZoneRig(spec(band("a", 1, 10, 1)));
        FakeRadio gone = rig.radio("gone").ask(2, 1, 0.4, "a");
        FakeRadio here = rig.radio("here").ask(2, 9, 0.4, "a");
        rig.run(1000);
        gone.vanish();
        rig.operate(new Action.SetLimit("a", 0.5));
        assertThat(here.grant()).isNull();
    }

    @Test
    void aScheduledClosureStartsInSilenceAndEndsByItself() {
        ZoneRig rig = new ZoneRig(spec(band("a", 1, 10, 1)));
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a");
        long now = rig.now().unixMicros();
        rig.operate(new Action.Schedule("a", new BandOverride.Window(now + 10_000_000, now + 11_000_000, true)));
        rig.run(4400);
        assertThat(radio.grant()).isNotNull();
        rig.run(200);
        assertThat(radio.refusal().reason()).isEqualTo(Refusal.Reason.BAND_CLOSED);
        rig.run(6300);
        assertThat(radio.grant()).isNull();
        rig.run(200);
        assertThat(radio.grant()).isNotNull();
        assertThat(radio.heard(Message.BandPlan.class))
                .extracting(plan -> plan.bands().get(0).closed())
                .containsExactly(true, false);
    }

    @Test
    void aDeclaredPrimaryOverrulesTheSensors() {
        ZoneRig rig = new ZoneRig(spec(sensed(band("a", 1, 10, 1), true, 1), band("b", 2, 10, 1)));
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a");
        radio.report("a", WINDOW, false);
        rig.run(1000);
        assertThat(rig.operate(new Action.DeclarePrimary("a", true)).status()).isEqualTo(Action.Status.DONE);
        assertThat(radio.grant()).isNull();
        assertThat(rig.operate(new Action.DeclarePrimary("b", true)).status()).isEqualTo(Action.Status.INVALID);
        assertThat(rig.operate(new Action.DeclarePrimary("c", true)).status()).isEqualTo(Action.Status.NOT_FOUND);
        assertThat(rig.entries).filteredOn(Entry.Operated.class::isInstance).hasSize(1);
    }

    @Test
    void aReloadDisturbsOnlyTheRadiosThatItMust() {
        ZoneRig rig = new ZoneRig(spec(band("a", 1, 10, 1), band("b", 2, 10, 1)));
        FakeRadio stays = rig.radio("stays").ask(5, 5, 0.1, "b");
        FakeRadio goes = rig.radio("goes").ask(5, 5, 0.1, "a");
        rig.run(1000);
        Grant grant = stays.grant();
        rig.operate(new Action.Reconfigure(spec(band("b", 2, 10, 1), band("c", 3, 10, 1))));
        rig.run(1000);
        assertThat(stays.grant()).isEqualTo(grant);
        assertThat(goes.refusal().reason()).isEqualTo(Refusal.Reason.CANNOT_TUNE);
    }

    @Test
    void aPauseHoldsAgainstReconnectingAndImmediateRequests() {
        ZoneRig rig = new ZoneRig(spec(band("a", 1, 10, 1)));
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a");
        rig.run(1000);
        rig.operate(new Action.Revoke("r", Duration.ofSeconds(10)));
        radio.connect();
        rig.run(3000);
        assertThat(radio.grant()).isNull();
        assertThat(radio.send(radio.ask, List.of(), Duration.ZERO, true).grant())
                .isNull();
        radio.ask(5, 5, 0.1, "a");
        rig.run(8000);
        assertThat(radio.grant()).isNotNull();
    }

    @Test
    void aReloadThatShortensTheEpochTakesEffectAtOnce() {
        ZoneSpec spec = spec(band("a", 1, 10, 1));
        Timers usual = Timers.DEFAULTS;
        ZoneRig rig = new ZoneRig(
                spec.withTimers(new Timers(Duration.ofHours(1), usual.heartbeat(), usual.lease(), usual.guard())));
        rig.operate(new Action.Reconfigure(spec));
        rig.run(100);
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a");
        rig.run(1000);
        assertThat(radio.grant()).isNotNull();
    }

    @Test
    void aRadioThatBreaksALoweredLimitAloneTakesNobodyWithIt() {
        ZoneRig rig = new ZoneRig(spec(band("a", 1, 10, 3)));
        FakeRadio loud = rig.radio("loud").ask(8, 80, 2, "a");
        FakeRadio quiet = rig.radio("quiet").ask(1, 1, 0.1, "a");
        rig.run(1000);
        rig.operate(new Action.SetLimit("a", 1.0));
        assertThat(loud.grant()).isNull();
        assertThat(quiet.grant()).isNotNull();
    }

    @Test
    void aBannedRadioLosesItsGrantAndCanReturnOnceUnbanned() {
        ZoneRig rig = new ZoneRig(spec(band("a", 1, 10, 1)));
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a");
        rig.run(1000);
        rig.operate(new Action.Ban("r", true));
        assertThat(radio.state.outcome()).isEqualTo(Message.Idle.BANNED);
        assertThat(rig.image.grants()).isEmpty();
        assertThat(rig.zone.radios(rig.now())).extracting(RadioView::state).containsExactly(RadioView.State.BANNED);

        rig.operate(new Action.Ban("r", false));
        radio.connect();
        rig.run(1000);
        assertThat(radio.grant()).isNotNull();
    }
}
