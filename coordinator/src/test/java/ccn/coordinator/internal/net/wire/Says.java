package ccn.coordinator.internal.net.wire;

import ccn.v1.Ack;
import ccn.v1.AckOutcome;
import ccn.v1.Heartbeat;
import ccn.v1.Hello;
import ccn.v1.Leave;
import ccn.v1.ModelledLink;
import ccn.v1.Observation;
import ccn.v1.Position;
import ccn.v1.RadioMessage;
import ccn.v1.Register;
import ccn.v1.Report;
import ccn.v1.Request;
import ccn.v1.SetRequest;
import ccn.v1.Withdraw;
import java.util.List;

/** What a radio says, without its sequence. */
public final class Says {
    private Says() {}

    public static RadioMessage.Builder hello(String zone, String token, long instance) {
        return RadioMessage.newBuilder()
                .setHello(Hello.newBuilder()
                        .setProtocolVersion(1)
                        .setZone(zone)
                        .setToken(token)
                        .setInstance(instance));
    }

    public static RadioMessage.Builder hello() {
        return hello("", "", 0);
    }

    public static RadioMessage.Builder heartbeat() {
        return RadioMessage.newBuilder().setHeartbeat(Heartbeat.getDefaultInstance());
    }

    /** For 1 MHz, at 0 dBm from the origin. */
    public static Request.Builder request() {
        return Request.newBuilder()
                .setRequestId(1)
                .setBandwidthHz(1_000_000)
                .setModelled(ModelledLink.newBuilder()
                        .setPosition(Position.getDefaultInstance())
                        .setSnrDb(10));
    }

    public static RadioMessage.Builder register(String radio) {
        return RadioMessage.newBuilder().setRegister(Register.newBuilder().setRadioId(radio));
    }

    public static RadioMessage.Builder register(String radio, String token) {
        return RadioMessage.newBuilder()
                .setRegister(Register.newBuilder().setRadioId(radio).setToken(token));
    }

    public static RadioMessage.Builder register(String radio, Request.Builder request, long heldGrantId) {
        return RadioMessage.newBuilder()
                .setRegister(Register.newBuilder()
                        .setRadioId(radio)
                        .setRequest(request)
                        .setHeldGrantId(heldGrantId));
    }

    public static RadioMessage.Builder setRequest(String radio, Request.Builder request) {
        return RadioMessage.newBuilder()
                .setSetRequest(SetRequest.newBuilder().setRadioId(radio).setRequest(request));
    }

    public static RadioMessage.Builder withdraw(String radio) {
        return RadioMessage.newBuilder().setWithdraw(Withdraw.newBuilder().setRadioId(radio));
    }

    public static RadioMessage.Builder leave(String radio) {
        return RadioMessage.newBuilder().setLeave(Leave.newBuilder().setRadioId(radio));
    }

    public static RadioMessage.Builder ack(String radio, long version) {
        return RadioMessage.newBuilder()
                .setAck(Ack.newBuilder()
                        .setRadioId(radio)
                        .setVersion(version)
                        .setOutcome(AckOutcome.ACK_OUTCOME_APPLIED));
    }

    public static RadioMessage.Builder report(String radio, Observation... observations) {
        return RadioMessage.newBuilder()
                .setReport(Report.newBuilder().setRadioId(radio).addAllObservations(List.of(observations)));
    }

    public static Observation occupied(String band) {
        return Observation.newBuilder().setBandId(band).setOccupied(true).build();
    }
}
