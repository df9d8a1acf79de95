package ccn.client;

import ccn.v1.CoordinatorMessage;
import ccn.v1.ErrorCode;
import ccn.v1.Idle;
import ccn.v1.IdleCause;
import ccn.v1.RadioState;
import ccn.v1.Redirect;
import ccn.v1.RefusalReason;
import ccn.v1.Renewal;
import ccn.v1.Welcome;

/** What a scripted coordinator says. */
public final class Messages {
    private Messages() {}

    public static CoordinatorMessage.Builder welcome(long term, int leaseMs, int heartbeatMs) {
        return CoordinatorMessage.newBuilder()
                .setWelcome(Welcome.newBuilder()
                        .setProtocolVersion(1)
                        .setTerm(term)
                        .setLeaseMs(leaseMs)
                        .setHeartbeatMs(heartbeatMs)
                        .setBandPlan(ccn.v1.BandPlan.newBuilder()
                                .addBands(ccn.v1.Band.newBuilder().setId("tv").setHighHz(1_000_000))));
    }

    public static CoordinatorMessage.Builder renewal(long heartbeatSequence) {
        return CoordinatorMessage.newBuilder().setRenewal(Renewal.newBuilder().setHeartbeatSequence(heartbeatSequence));
    }

    public static CoordinatorMessage.Builder redirect(String address, long term) {
        return CoordinatorMessage.newBuilder()
                .setRedirect(Redirect.newBuilder().setAddress(address).setTerm(term));
    }

    public static CoordinatorMessage.Builder error(ErrorCode code, String field, long sequence, boolean fatal) {
        return CoordinatorMessage.newBuilder()
                .setError(ccn.v1.Error.newBuilder()
                        .setCode(code)
                        .setField(field)
                        .setSequence(sequence)
                        .setFatal(fatal));
    }

    public static CoordinatorMessage.Builder grant(String radioId, long version, long requestId, long grantId) {
        return state(head(radioId, version, requestId)
                .setGrant(ccn.v1.Grant.newBuilder()
                        .setGrantId(grantId)
                        .setBandId("tv")
                        .setLowHz(grantId * 1_000)
                        .setHighHz(grantId * 1_000 + 1_000)));
    }

    public static CoordinatorMessage.Builder idle(String radioId, long version, long requestId, IdleCause cause) {
        return state(head(radioId, version, requestId).setIdle(Idle.newBuilder().setCause(cause)));
    }

    public static CoordinatorMessage.Builder refusal(String radioId, long version, long requestId, boolean isFinal) {
        return state(head(radioId, version, requestId)
                .setRefusal(ccn.v1.Refusal.newBuilder()
                        .setReason(RefusalReason.REFUSAL_REASON_OUTBID)
                        .setFinal(isFinal)));
    }

    private static RadioState.Builder head(String radioId, long version, long requestId) {
        return RadioState.newBuilder().setRadioId(radioId).setVersion(version).setRequestId(requestId);
    }

    private static CoordinatorMessage.Builder state(RadioState.Builder state) {
        return CoordinatorMessage.newBuilder().setState(state);
    }
}
