package ccn.coordinator.internal.core;

import ccn.coordinator.internal.model.BandRule;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.model.Release;
import ccn.coordinator.internal.view.EpochView;
import org.jspecify.annotations.Nullable;

/** Something worth a metric or a line of log. No decision depends on these. */
public sealed interface Notice {
    /** An epoch's plan was put into effect. */
    record EpochDone(EpochView epoch) implements Notice {}

    /** An epoch was due while the last one was still being solved. */
    record Overrun() implements Notice {}

    /** A grant went out. Its cause is {@code MOVED} for a retune. */
    record Granted(Cause cause) implements Notice {}

    /** A radio was told of a refusal. */
    record Refused(Refusal.Reason reason) implements Notice {}

    /** A grant was revoked. */
    record Revoked(Cause cause) implements Notice {}

    /** A revoked grant is off the air, this long after it was revoked. */
    record Released(Cause cause, Release how, long nanosSinceRevoked) implements Notice {}

    /** A radio said that it failed to stop. */
    record Stuck(String radio) implements Notice {}

    /** An observation was fused, or left out because it could have heard the zone's own radios. */
    record Sensed(boolean used) implements Notice {}

    /** A band's rule changed. */
    record Ruled(String band, BandRule rule) implements Notice {}

    /** The zone is full of radios. */
    record TooManyRadios() implements Notice {}

    /** Why the zone grants nothing from now on, or null once it grants again. */
    record Readiness(@Nullable String obstacle) implements Notice {}
}
