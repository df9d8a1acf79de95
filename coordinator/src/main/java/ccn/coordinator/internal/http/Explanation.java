package ccn.coordinator.internal.http;

import static java.util.Objects.requireNonNull;

import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.view.RadioView;
import ccn.input.internal.Units;

/** Says in a sentence or two why a radio has what it has. */
final class Explanation {
    private Explanation() {}

    static String of(RadioView radio) {
        Grant grant = radio.grant();
        String segment = grant == null ? "its segment" : segment(grant);
        Cause cause = radio.cause();
        String because = cause == null ? "" : ": " + reason(cause);
        // An outbid radio's refusal has said that already.
        String lastGrant = cause == null || cause == Cause.OUTBID ? "" : " Its last grant ended" + because + ".";
        return switch (radio.state()) {
            case IDLE -> "It asks for nothing." + lastGrant;
            case PENDING -> "Its request waits to be decided." + lastGrant;
            case REFUSED -> requireNonNull(radio.refusal()).sentence() + lastGrant;
            case GRANTING -> "It gets " + segment + " once that is written down" + because + ".";
            case GRANTED -> "It holds " + segment + because + ".";
            case UNREACHABLE ->
                "It is out of reach, so " + segment + " stays reserved until it returns or its lease runs out.";
            case STOPPING -> "It must leave " + segment + because + ". It has not confirmed yet.";
            case STUCK -> "It must leave " + segment + because + ". It says that it failed to stop.";
            case BANNED -> "The operator has banned it.";
        };
    }

    private static String segment(Grant grant) {
        return Units.formatHertz(grant.segment().lowHz()) + " to "
                + Units.formatHertz(grant.segment().highHz()) + " in " + grant.band();
    }

    private static String reason(Cause cause) {
        return switch (cause) {
            case PLANNED -> "an epoch's plan admitted its request";
            case IMMEDIATE -> "its immediate request fitted what was free";
            case MOVED -> "an epoch's plan moved it";
            case REQUEST_CHANGED -> "it changed its request";
            case OUTBID -> "other requests made better use of the spectrum";
            case WITHDRAWN -> "it withdrew its request";
            case ENDED -> "the time that it asked for ran out";
            case LEFT -> "it left";
            case REFUSED -> "it refused the grant";
            case DISCONNECTED -> "its connection was lost";
            case LEASE_EXPIRED -> "its lease ran out";
            case SUPERSEDED -> "another client registered the same radio";
            case PRIMARY_PRESENT -> "the band's primary appeared";
            case LIMIT_LOWERED -> "the band's limit dropped";
            case BAND_CLOSED -> "the operator closed the band";
            case OPERATOR -> "the operator revoked it";
            case BANNED -> "the operator banned the radio";
            case RECONFIGURED -> "the band plan changed";
        };
    }
}
