package ccn.coordinator.internal.core;

import static ccn.coordinator.internal.core.ZoneRig.MHZ;
import static ccn.coordinator.internal.core.ZoneRig.band;
import static ccn.coordinator.internal.core.ZoneRig.spec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ccn.coordinator.internal.model.Ask;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.Links;
import ccn.coordinator.internal.model.Online;
import ccn.coordinator.internal.model.Planning;
import ccn.coordinator.internal.model.Position;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.model.ZoneSpec;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RequestsTest {
    private static final ZoneSpec SPEC = spec(band("a", 1, 10, 1), band("b", 2, 20, 1));

    private final ZoneRig rig = new ZoneRig(SPEC);

    @Test
    void aModelledLinkGetsThePapersFigures() {
        Ask.Link link = new Ask.Modelled(new Position(12, 16), 20, 10 * Math.log10(12.5), false);
        FakeRadio radio = rig.radio("r")
                .send(new Ask(0, 3 * MHZ, link, List.of(), Duration.ZERO, false), List.of(), Duration.ZERO, false);
        rig.run(1000);
        assertThat(radio.grant().emission().interferenceMw()).isCloseTo(100.0 / 400, within(1e-12));
        assertThat(radio.grant().throughputBps()).isCloseTo(11_264_662.5, within(0.1));
    }

    @Test
    void theBoundOfASmallZoneIsItsOptimumAndNotTheRelaxations() {
        rig.start(
                SPEC.withPlanning(new Planning(Duration.ofMinutes(1), 10_000_000, 1, 0.02, 0, 1)),
                true,
                Long.MAX_VALUE);
        rig.radio("one").ask(6, 6, 0.1, "a");
        rig.radio("other").ask(6, 6, 0.1, "a");
        rig.run(1000);
        assertThat(rig.zone.view(rig.now()).epoch().upperBoundBps()).isCloseTo(6e6, within(1.0));
    }

    @Test
    void aFadingLinkEarnsItsExpectation() {
        Ask.Link link = new Ask.Modelled(new Position(12, 16), 20, 0, true);
        FakeRadio radio = rig.radio("r")
                .send(new Ask(0, MHZ, link, List.of(), Duration.ZERO, false), List.of(), Duration.ZERO, false);
        rig.run(1000);
        // At 0 dB the mean is e E1(1) nats, which is the Euler-Gompertz constant.
        assertThat(radio.grant().throughputBps()).isCloseTo(0.596347362323 / Math.log(2) * MHZ, within(0.01));
    }

    @Test
    void claimedThroughputIsCappedByTheTopSpectralEfficiency() {
        FakeRadio radio = rig.radio("r").ask(2, 5000, 0.1, "a");
        rig.run(1000);
        assertThat(radio.grant().throughputBps()).isEqualTo(20e6);
    }

    @Test
    void aChangedRequestThatStillFitsIsGrantedAgainInPlaceWithoutAnEpoch() {
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a");
        rig.run(1000);
        long lowHz = radio.grant().segment().lowHz();
        radio.ask(7, 5, 0.9, "a");
        assertThat(radio.grant().segment()).isEqualTo(new Span(lowHz, lowHz + 7 * MHZ));
        assertThat(radio.state.requestId()).isEqualTo(2);
        radio.ask(7, 5, 1.1, "a");
        assertThat(radio.state.outcome()).isEqualTo(Message.Idle.PENDING);
    }

    @Test
    void aRequestEndsWithItsDuration() {
        FakeRadio radio = rig.radio("r").send(FakeRadio.terms(5, 5, 0.1, "a"), List.of(), Duration.ofSeconds(3), false);
        rig.run(2990);
        assertThat(radio.grant()).isNotNull();
        rig.run(2000);
        assertThat(radio.state.outcome()).isEqualTo(Message.Idle.ENDED);
    }

    @Test
    void aWithdrawnRequestLosesItsGrant() {
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a");
        rig.run(1000);
        rig.apply(new Event.Withdraw(radio.connection, 9, "r"));
        rig.run(1000);
        assertThat(radio.state.outcome()).isEqualTo(Message.Idle.NO_REQUEST);
        assertThat(rig.image.grants()).isEmpty();
    }

    @Test
    void aRadioThatRefusesAGrantIsOfferedAnotherBand() {
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a", "b");
        rig.run(1000);
        String refused = radio.grant().band();
        radio.ack(Event.Ack.Outcome.REFUSED);
        rig.run(1000);
        assertThat(radio.grant().band()).isNotEqualTo(refused);
    }

    @Test
    void anImmediateRequestIsAnsweredAtOnceAndHeldAgainstBetterOnes() {
        FakeRadio held = rig.radio("held").send(FakeRadio.terms(10, 1, 0.1, "a"), List.of(), Duration.ZERO, true);
        Grant grant = held.grant();
        FakeRadio better = rig.radio("better").ask(10, 90, 0.1, "a");
        FakeRadio late = rig.radio("late").send(FakeRadio.terms(1, 9, 0.1, "a"), List.of(), Duration.ZERO, true);
        assertThat(late.state.outcome()).isEqualTo(new Message.Refused(Refusal.of(Refusal.Reason.OUTBID, "a"), true));
        rig.run(3000);
        assertThat(grant).isNotNull().isEqualTo(held.grant());
        assertThat(better.grant()).isNull();
    }

    @Test
    void epochsLeaveTheReserveToImmediateRequests() {
        rig.start(SPEC.withOnline(new Online(Online.Policy.FIRST_FIT, 0.3)), true, Long.MAX_VALUE);
        List<FakeRadio> radios = IntStream.range(0, 10)
                .mapToObj(i -> rig.radio("r" + i).ask(1, 5, 0.01, "a"))
                .toList();
        rig.run(2000);
        assertThat(radios).filteredOn(radio -> radio.grant() != null).hasSize(7);
        assertThat(rig.radio("now")
                        .send(FakeRadio.terms(3, 1, 0.3, "a"), List.of(), Duration.ZERO, true)
                        .grant())
                .isNotNull();
    }

    @Test
    void everyRefusalSaysWhichItIsAndWhatWouldDo() {
        FakeRadio deaf = rig.radio("deaf")
                .send(FakeRadio.terms(1, 1, 0.1, "a"), List.of(new Span(MHZ, 9 * MHZ)), Duration.ZERO, false);
        FakeRadio wide = rig.radio("wide").ask(23, 1, 0.1, "a", "b");
        FakeRadio loud = rig.radio("loud").ask(1, 1, 10, "a", "b");
        rig.radio("winner").ask(6, 60, 0.5, "a");
        FakeRadio bulky = rig.radio("bulky").ask(5, 1, 0.1, "a");
        FakeRadio noisy = rig.radio("noisy").ask(1, 1, 0.9, "a");
        rig.run(1000);
        assertThat(deaf.refusal()).isEqualTo(Refusal.of(Refusal.Reason.CANNOT_TUNE, ""));
        assertThat(wide.refusal()).isEqualTo(new Refusal(Refusal.Reason.TOO_WIDE, "b", 0, 3 * MHZ));
        assertThat(loud.refusal()).isEqualTo(new Refusal(Refusal.Reason.TOO_LOUD, "a", 10, 0));
        assertThat(bulky.refusal()).isEqualTo(new Refusal(Refusal.Reason.OUTBID, "a", 0, MHZ));
        assertThat(noisy.refusal()).isEqualTo(new Refusal(Refusal.Reason.OUTBID, "a", 2.6, 0));

        noisy.ask(1, 1, 0.9 * Math.pow(10, -0.26), "a");
        rig.run(1000);
        assertThat(noisy.grant()).isNotNull();
        assertThat(loud.heard(Message.State.class))
                .as("told once")
                .filteredOn(state -> state.outcome() instanceof Message.Refused)
                .hasSize(1);
    }

    @Test
    void aBadMessageNamesItsFieldAndChangesNothing() {
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a");
        FakeRadio other = rig.radio("other");
        rig.run(1000);
        radio.ask(5, 5, 0.1, "nowhere");
        rig.apply(new Event.Withdraw(other.connection, 9, "r"));
        assertThat(radio.heard(Message.Fault.class))
                .extracting(Message.Fault::field)
                .containsExactly("set_request.request.measured.bands.band_id");
        assertThat(other.heard(Message.Fault.class))
                .extracting(Message.Fault::field)
                .containsExactly("withdraw.radio_id");
        assertThat(radio.grant()).isNotNull();
    }

    @Test
    void ownFiguresAreRefusedUnlessTheOperatorAllowsThem() {
        rig.start(SPEC.withLinks(Links.DEFAULTS), true, Long.MAX_VALUE);
        FakeRadio radio = rig.radio("r").ask(5, 5, 0.1, "a");
        assertThat(radio.heard(Message.Fault.class))
                .extracting(Message.Fault::code)
                .containsExactly(Message.Code.FORBIDDEN);
    }
}
