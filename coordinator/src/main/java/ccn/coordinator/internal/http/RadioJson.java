package ccn.coordinator.internal.http;

import ccn.coordinator.internal.model.Ask;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Grant;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.view.RadioView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A radio as the API shows it. */
record RadioJson(
        String id,
        RadioView.State state,
        boolean connected,
        String explanation,
        @Nullable Asked request,
        @Nullable Granted grant,
        @Nullable Cause cause,
        @Nullable Refused refusal,
        double weight,
        double averageBps,
        double waitingSeconds) {
    /** {@code link} is null for a radio that gives its own figures. */
    record Asked(long bandwidthHz, @Nullable Link link, List<Span> tunable, boolean immediate) {}

    record Link(Point position, double powerDbm, double snrDb) {}

    record Granted(String band, long lowHz, long highHz, double throughputBps, double interferenceMw, long epoch) {}

    record Refused(Refusal.Reason reason, String band, double lessPowerDb, long narrowerHz) {}

    static RadioJson of(RadioView radio) {
        Grant grant = radio.grant();
        Refusal refusal = radio.refusal();
        return new RadioJson(
                radio.id(),
                radio.state(),
                radio.connected(),
                Explanation.of(radio),
                radio.ask() == null ? null : asked(radio.ask()),
                grant == null ? null : granted(grant),
                radio.cause(),
                refusal == null
                        ? null
                        : new Refused(refusal.reason(), refusal.band(), refusal.lessPowerDb(), refusal.narrowerHz()),
                radio.weight(),
                Math.rint(radio.averageBps()),
                radio.waitingMicros() / 1e6);
    }

    private static Asked asked(Ask ask) {
        Link link = ask.link() instanceof Ask.Modelled modelled
                ? new Link(Point.of(modelled.position()), modelled.powerDbm(), modelled.snrDb())
                : null;
        return new Asked(ask.bandwidthHz(), link, ask.tunable(), ask.immediate());
    }

    private static Granted granted(Grant grant) {
        return new Granted(
                grant.band(),
                grant.segment().lowHz(),
                grant.segment().highHz(),
                grant.throughputBps(),
                grant.emission().interferenceMw(),
                grant.epoch());
    }
}
