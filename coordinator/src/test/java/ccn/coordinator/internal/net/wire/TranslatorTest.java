package ccn.coordinator.internal.net.wire;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.core.Event;
import ccn.coordinator.internal.core.Message;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.sensing.Reading;
import ccn.v1.CoordinatorMessage;
import ccn.v1.Energy;
import ccn.v1.ErrorCode;
import ccn.v1.FrequencyRange;
import ccn.v1.Observation;
import ccn.v1.RadioMessage;
import ccn.v1.Request;
import com.google.protobuf.TextFormat;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranslatorTest {
    private final Recorder wire = Recorder.greeted(Gate.OPEN);

    @Test
    void aConnectionThatDoesNotBeginWithAHelloIsClosed() {
        Recorder rude = new Recorder(Gate.OPEN).say(Says.heartbeat()).say(Says.hello());

        assertThat(rude.onlyError().getCode()).isEqualTo(ErrorCode.ERROR_CODE_MALFORMED);
        assertThat(rude.onlyError().getFatal()).isTrue();
        assertThat(rude.events).isEmpty();
        assertThat(rude.closes).isOne();
    }

    @Test
    void anotherProtocolVersionIsRefusedForGood() {
        RadioMessage.Builder hello = Says.hello();
        hello.getHelloBuilder().setProtocolVersion(2);
        Recorder newer = new Recorder(Gate.OPEN).say(hello);

        assertThat(newer.onlyError().getCode()).isEqualTo(ErrorCode.ERROR_CODE_UNSUPPORTED_VERSION);
        assertThat(newer.closes).isOne();
    }

    @Test
    void aDuplicateIsIgnoredAndAGapIsFatal() {
        for (long sequence : new long[] {2, 2, 1, 3, 5, 4}) {
            wire.translator.receive(Says.heartbeat().setSequence(sequence).build());
        }

        assertThat(wire.events).containsExactly(new Event.Heartbeat(7, 2), new Event.Heartbeat(7, 3));
        assertThat(wire.onlyError().getMessage()).isEqualTo("Expected sequence 4, not 5.");
        assertThat(wire.closes).isOne();
    }

    @Test
    void anUnknownMessageOrASecondHelloGetsAnErrorAndTheConnectionGoesOn() {
        wire.say(RadioMessage.newBuilder()).say(Says.hello()).say(Says.heartbeat());

        assertThat(wire.written)
                .extracting(message -> message.getError().getCode())
                .containsExactly(ErrorCode.ERROR_CODE_UNKNOWN_MESSAGE, ErrorCode.ERROR_CODE_MALFORMED);
        assertThat(wire.events).containsExactly(new Event.Heartbeat(7, 4));
        assertThat(wire.closes).isZero();
    }

    @Test
    void oneCounterNumbersTheZonesMessagesAndTheErrorsAndNothingFollowsARedirect() {
        wire.translator.send(new Message.Renewal(1));
        wire.say(Says.withdraw(""));
        wire.translator.send(new Message.Renewal(2));
        wire.translator.redirect("elsewhere:1", 9);
        wire.translator.send(new Message.Renewal(3));

        assertThat(wire.written).extracting(CoordinatorMessage::getSequence).containsExactly(1L, 2L, 3L, 4L);
        assertThat(wire.written.get(3).getRedirect().getTerm()).isEqualTo(9);
        assertThat(wire.closes).isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            request_id: 0                                        | request_id
            request_id: 9223372036854775808                      | request_id
            bandwidth_hz: 0                                      | bandwidth_hz
            bandwidth_hz: 18446744073709551615                   | bandwidth_hz
            duration_ms: 604800001                               | duration_ms
            modelled { power_dbm: nan }                          | modelled.power_dbm
            modelled { power_dbm: 101 }                          | modelled.power_dbm
            modelled { snr_db: inf }                             | modelled.snr_db
            modelled { position { x_m: -inf } }                  | modelled.position.x_m
            modelled { position { y_m: 1e300 } }                 | modelled.position.y_m
            tunable { low_hz: 5 high_hz: 5 }                     | tunable.high_hz
            measured { bands { } }                               | measured.bands.band_id
            measured { bands { band_id: "a" } bands { band_id: "a" } }      | measured.bands.band_id
            measured { bands { band_id: "a" interference_mw: -1e-300 } }    | measured.bands.interference_mw
            measured { bands { band_id: "a" throughput_bps: 1e16 } }        | measured.bands.throughput_bps
            measured { bands { band_id: "a" interference_error_mw: nan } }  | measured.bands.interference_error_mw
            """)
    void aBadRequestIsRefusedByTheNameOfItsFieldAndItsRadioIsNotRegistered(String change, String field)
            throws IOException {
        Request.Builder request = Says.request();
        TextFormat.merge(change, request);
        wire.say(Says.register("r", request, 0));

        ccn.v1.Error error = wire.onlyError();
        assertThat(error.getField()).isEqualTo("register.request." + field);
        assertThat(error.getMessage()).startsWith(error.getField());
        assertThat(List.of(error.getCode(), error.getSequence(), error.getRadioId(), error.getFatal()))
                .isEqualTo(List.of(ErrorCode.ERROR_CODE_INVALID_FIELD, 2L, "r", false));
        assertThat(wire.events).isEmpty();
        assertThat(wire.translator.radios()).isZero();
    }

    @Test
    void aMissingPositionIsNotTakenForTheOrigin() {
        Request.Builder request = Says.request();
        request.getModelledBuilder().clearPosition();

        assertThat(wire.say(Says.setRequest("r", request)).onlyError().getField())
                .isEqualTo("set_request.request.modelled.position");
    }

    @Test
    void anIdIsAtMost128BytesWithNoControlCharactersAndABadOneIsNotEchoed() {
        for (String id : List.of("", "a\nb", "\u009b", "x".repeat(129), "€".repeat(43))) {
            ccn.v1.Error error =
                    Recorder.greeted(Gate.OPEN).say(Says.register(id)).onlyError();
            assertThat(error.getField()).isEqualTo("register.radio_id");
            assertThat(error.getRadioId()).isEmpty();
        }
        wire.say(Says.register("x".repeat(128)))
                .say(Says.register("€".repeat(42)))
                .say(Says.register("<b> é"));
        assertThat(wire.events).hasSize(3);
    }

    @Test
    void rangesThatTouchAreMergedAndThereAreAtMost64() {
        Request.Builder request = Says.request();
        for (long[] range : new long[][] {{30, 40}, {10, 20}, {20, 25}, {12, 13}}) {
            request.addTunable(FrequencyRange.newBuilder().setLowHz(range[0]).setHighHz(range[1]));
        }
        wire.say(Says.setRequest("r", request));
        wire.say(Says.setRequest("r", request.addAllTunable(Collections.nCopies(61, request.getTunable(0)))));

        assertThat(((Event.SetRequest) wire.events.get(0)).ask().tunable())
                .containsExactly(new Span(10, 25), new Span(30, 40));
        assertThat(wire.onlyError().getMessage())
                .isEqualTo("set_request.request.tunable must have at most 64 entries, not 65.");
    }

    @Test
    void aPrimaryIsHeardEvenBesideABadObservation() {
        Observation bad = Observation.newBuilder()
                .setBandId("a")
                .setEnergy(Energy.newBuilder().setPowerDb(Double.NaN).setSamples(1))
                .build();
        wire.say(Says.report("r", bad, Says.occupied("b")));

        assertThat(wire.onlyError().getField()).isEqualTo("report.observations.energy.power_db");
        assertThat(((Event.Report) wire.events.get(0)).observations())
                .containsExactly(new Event.Observation("b", null, new Reading.Decision(true)));
    }

    @Test
    void aRadioThatLeavesOrIsSupersededMakesRoomOnItsConnection() {
        Stream.of("a", "b", "c", "a", "d").forEach(id -> wire.say(Says.register(id)));
        assertThat(wire.onlyError().getCode()).isEqualTo(ErrorCode.ERROR_CODE_LIMIT_EXCEEDED);
        assertThat(wire.onlyError().getRadioId()).isEqualTo("d");

        wire.say(Says.leave("a"));
        wire.translator.send(new Message.State("b", 1, 0, Message.Idle.SUPERSEDED, 0, 0));
        wire.say(Says.register("d")).say(Says.register("e"));
        assertThat(wire.written).filteredOn(CoordinatorMessage::hasError).hasSize(1);
    }

    @Test
    void everyMessageThatNamesARadioIsChecked() {
        Recorder limited = Recorder.greeted(new Gate() {
            @Override
            public String identify(String token) {
                return "one";
            }

            @Override
            public boolean prove(String token) {
                return false;
            }

            @Override
            public boolean allows(String radio) {
                return radio.equals("mine");
            }
        });
        limited.say(Says.register("other"))
                .say(Says.setRequest("other", Says.request()))
                .say(Says.withdraw("other"))
                .say(Says.ack("other", 1))
                .say(Says.report("other", Says.occupied("a")))
                .say(Says.leave("other"))
                .say(Says.register("mine"));

        assertThat(limited.written)
                .hasSize(6)
                .allMatch(reply -> reply.getError().getCode() == ErrorCode.ERROR_CODE_FORBIDDEN);
        assertThat(limited.events).containsExactly(new Event.Register(7, 8, "mine", null, 0));
    }

    @Test
    void anInstanceIsItsIdentityAndItsNumberWhichIsRandomIfNoneIsGiven() {
        Event named =
                new Recorder(Gate.OPEN).say(Says.hello("", "", 0xab)).events.get(0);
        Event unnamed = new Recorder(Gate.OPEN).say(Says.hello()).events.get(0);

        assertThat(((Event.Hello) named).instance()).isEqualTo("anonymous/ab");
        assertThat(((Event.Hello) unnamed).instance())
                .isEqualTo("anonymous/" + Long.toHexString(new SplittableRandom(1).nextLong()));
    }

    @Test
    void everyIdleCauseAndReasonKeepsItsNameOnTheWire() {
        for (Message.Idle idle : Message.Idle.values()) {
            wire.translator.send(new Message.State("r", 1, 0, idle, 0, 0));
            assertThat(wire.written.remove(0).getState().getIdle().getCause().name())
                    .isEqualTo("IDLE_CAUSE_" + idle);
        }
        for (Refusal.Reason reason : Refusal.Reason.values()) {
            wire.translator.send(
                    new Message.State("r", 1, 0, new Message.Refused(Refusal.of(reason, "a"), true), 0, 0));
            assertThat(wire.written
                            .remove(0)
                            .getState()
                            .getRefusal()
                            .getReason()
                            .name())
                    .isEqualTo("REFUSAL_REASON_" + reason);
        }
    }
}
