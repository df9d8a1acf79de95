package ccn.coordinator.internal.core;

import static ccn.coordinator.internal.core.ZoneRig.band;
import static ccn.coordinator.internal.core.ZoneRig.spec;
import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.view.RadioView;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BreakBeforeMakeTest {
    private final ZoneRig rig = new ZoneRig(spec(band("a", 1, 10, 1)));
    private FakeRadio holder;

    @BeforeEach
    void grantTheWholeBand() {
        holder = rig.radio("holder").ask(10, 10, 0.5, "a");
        rig.run(1000);
        assertThat(holder.grant().segment()).isEqualTo(new Span(100_000_000, 110_000_000));
    }

    @Test
    void aSegmentIsReusedOnlyAfterItsHolderConfirms() {
        holder.acking = false;
        FakeRadio rival = rig.radio("rival").ask(10, 50, 0.5, "a");
        rig.run(1500);
        assertThat(holder.refusal().reason()).isEqualTo(Refusal.Reason.OUTBID);
        assertThat(rival.grant()).isNull();

        holder.ack(Event.Ack.Outcome.APPLIED);
        assertThat(rival.grant()).isNotNull();
    }

    @Test
    void interferenceIsReusedOnlyAfterItsHolderConfirms() {
        holder.ask(2, 2, 0.9, "a").acking = false;
        FakeRadio rival = rig.radio("rival").ask(2, 20, 0.9, "a");
        rig.run(1500);
        assertThat(holder.grant()).isNull();
        assertThat(rival.grant()).isNull();

        holder.ack(Event.Ack.Outcome.APPLIED);
        assertThat(rival.grant()).isNotNull();
    }

    @Test
    void aClosedSocketConfirmsNothing() {
        holder.vanish();
        FakeRadio rival = rig.radio("rival").ask(10, 50, 0.5, "a");
        rig.run(5490);
        assertThat(rig.zone.radio("holder", rig.now()).state()).isEqualTo(RadioView.State.UNREACHABLE);
        assertThat(rival.grant()).isNull();

        rig.run(1010);
        assertThat(rival.grant()).isNotNull();
        assertThat(rig.zone.radio("holder", rig.now())).isNull();
    }

    @Test
    void heartbeatsDoNotRenewARevokedGrant() {
        holder.acking = false;
        FakeRadio rival = rig.radio("rival").ask(10, 50, 0.5, "a");
        rig.run(6400);
        assertThat(rival.grant()).isNull();
        rig.run(1600);
        assertThat(rival.grant()).isNotNull();
    }

    @Test
    void anAckOfAnOlderStateConfirmsNothing() {
        long granted = holder.state.version();
        holder.acking = false;
        FakeRadio rival = rig.radio("rival").ask(10, 50, 0.5, "a");
        rig.run(1000);
        rig.apply(new Event.Ack(holder.connection, "holder", granted, Event.Ack.Outcome.APPLIED));
        assertThat(rival.grant()).isNull();
    }

    @Test
    void anotherClientCanNeitherConfirmNorLeaveForTheHolder() {
        holder.acking = false;
        FakeRadio rival = rig.radio("rival").ask(10, 50, 0.5, "a");
        rig.run(1000);
        rig.apply(new Event.Ack(rival.connection, "holder", holder.state.version(), Event.Ack.Outcome.APPLIED));
        rig.apply(new Event.Leave(rival.connection, 9, "holder"));
        assertThat(rival.grant()).isNull();
    }

    @Test
    void aStuckTransmitterKeepsItsSegmentWhileItIsHeard() {
        holder.acking = false;
        FakeRadio rival = rig.radio("rival").ask(10, 50, 0.5, "a");
        rig.run(1000);
        holder.ack(Event.Ack.Outcome.STUCK);
        rig.run(20_000);
        assertThat(rival.grant()).isNull();
        assertThat(rig.count(new Notice.Stuck("holder"))).isOne();

        holder.ack(Event.Ack.Outcome.APPLIED);
        rig.run(1000);
        assertThat(rival.grant()).isNotNull();
    }

    @Test
    void aSecondClientOfOneRadioWaitsForTheFirstToStop() {
        holder.acking = false;
        FakeRadio twin = rig.radio("holder", "another instance").ask(1, 1, 0.1, "a");
        rig.run(2000);
        assertThat(holder.state.outcome()).isEqualTo(Message.Idle.SUPERSEDED);
        assertThat(twin.grant()).isNull();

        holder.ack(Event.Ack.Outcome.APPLIED);
        rig.run(1000);
        assertThat(twin.grant()).isNotNull();
    }

    @Test
    void aLateHelloDoesNotDisplaceANewerConnection() {
        Grant grant = holder.grant();
        rig.apply(new Event.Hello(rig.open(holder), "instance-holder", 0, false));
        rig.run(8000);
        assertThat(holder.heard(Message.Fault.class)).singleElement().matches(Message.Fault::fatal);
        assertThat(holder.grant()).isEqualTo(grant);
    }

    @Test
    void aRadioThatReconnectsKeepsItsGrant() {
        Grant grant = holder.grant();
        rig.apply(new Event.Closed(holder.connection));
        rig.run(3000);
        holder.connect();
        rig.run(10_000);
        assertThat(holder.grant()).isEqualTo(grant);
        assertThat(rig.entries).noneMatch(Entry.Revoked.class::isInstance);
    }

    @Test
    void leavingFreesTheSegmentAtOnce() {
        rig.apply(new Event.Leave(holder.connection, 9, "holder"));
        FakeRadio next = rig.radio("next").send(FakeRadio.terms(10, 50, 0.5, "a"), List.of(), Duration.ZERO, true);
        assertThat(next.grant()).isNotNull();
    }

    @Test
    void aPlanDoesNotTouchARadioThatChangedWhileItWasSolved() {
        FakeRadio rival = rig.radio("rival").ask(10, 50, 0.5, "a");
        rig.planning = false;
        rig.run(1000);
        Grant grant = holder.ask(9, 90, 0.5, "a").grant();
        rig.planning = true;
        rig.run(3000);
        assertThat(rival.grant()).isNull();
        assertThat(holder.grant()).isNotNull().isEqualTo(grant);
    }

    @Test
    void aRadioWhoseLinkChangesDuringEverySolveIsStillServed() {
        FakeRadio rival = rig.radio("rival").ask(10, 50, 0.5, "a");
        rig.planning = false;
        rig.run(1000);
        rival.ask(10, 51, 0.5, "a");
        holder.ask(10, 11, 0.5, "a");
        rig.planning = true;
        rig.run(10);
        assertThat(rival.grant()).isNotNull();
    }

    @Test
    void aBannedRadioThatIsStuckKeepsItsSegmentOverAReconnectUntilItStops() {
        holder.acking = false;
        rig.operate(new Action.Ban("holder", true));
        rig.apply(new Event.Closed(holder.connection));
        holder.connection = rig.open(holder);
        rig.apply(new Event.Hello(holder.connection, "instance-holder", 9, false));
        rig.apply(new Event.Ack(holder.connection, "holder", 0, Event.Ack.Outcome.STUCK));
        FakeRadio rival = rig.radio("rival").ask(10, 50, 0.5, "a");
        rig.run(20_000);
        assertThat(rival.grant()).isNull();

        rig.apply(new Event.Ack(holder.connection, "holder", 0, Event.Ack.Outcome.APPLIED));
        rig.run(7000);
        assertThat(rival.grant()).isNotNull();
    }

    @Test
    void aSlowSolveDelaysNeitherRenewalsNorRevocations() {
        rig.planning = false;
        rig.run(10_000);
        assertThat(holder.heard(Message.Renewal.class)).hasSize(22);
        assertThat(rig.count(new Notice.Overrun())).isEqualTo(9);
        rig.operate(new Action.SetClosed("a", true));
        assertThat(holder.grant()).isNull();
    }
}
