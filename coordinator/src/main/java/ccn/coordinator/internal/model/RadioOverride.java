package ccn.coordinator.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * What the operator has said about a radio.
 *
 * @param weight replaces the configured weight, or null
 */
public record RadioOverride(boolean banned, @Nullable Double weight) {
    public static final RadioOverride NONE = new RadioOverride(false, null);
}
