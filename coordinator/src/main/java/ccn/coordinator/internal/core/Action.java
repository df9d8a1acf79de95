package ccn.coordinator.internal.core;

import ccn.coordinator.internal.model.BandOverride;
import ccn.coordinator.internal.model.ZoneSpec;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What an operator can do. Numbers are already checked for range. */
public sealed interface Action {
    /** An action on one band. */
    sealed interface OnBand extends Action {
        String band();
    }

    /** Closes or opens a band from now on. A window that is running ends; later ones stay. */
    record SetClosed(String band, boolean closed) implements OnBand {}

    /** Adds a window. A closure takes effect a lease and a guard time early, so that it starts in silence. */
    record Schedule(String band, BandOverride.Window window) implements OnBand {}

    /** Removes all windows. */
    record ClearSchedule(String band) implements OnBand {}

    /** Replaces the configured limits; null goes back to them. */
    record SetLimit(String band, @Nullable Double limitMw) implements OnBand {}

    /** Overrules the sensors, or leaves it to them again. Invalid for a band that is not sensed. */
    record DeclarePrimary(String band, boolean present) implements OnBand {}

    /** Takes a radio's grant. Its request stands, but is passed over for the pause. */
    record Revoke(String radio, Duration pause) implements Action {}

    /** The radio need not be known. */
    record Ban(String radio, boolean banned) implements Action {}

    /** The radio need not be known. Null goes back to the configured weight. */
    record SetWeight(String radio, @Nullable Double weight) implements Action {}

    /** Replaces the config. Invalid if the lease, heartbeat or guard time differs, which takes a restart. */
    record Reconfigure(ZoneSpec spec) implements Action {}

    /** How an action ended. */
    record Answer(Status status, String message) {}

    /** The kinds of answer. */
    enum Status {
        /** In force, and durable. */
        DONE,
        /** In force, but the store is failing: a restart could lose it. */
        NOT_DURABLE,
        NOT_FOUND,
        INVALID
    }
}
