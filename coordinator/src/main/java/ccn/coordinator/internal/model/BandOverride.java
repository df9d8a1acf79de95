package ccn.coordinator.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the operator has said about a band.
 *
 * @param closed outside every window
 * @param windows where they overlap, the later in the list wins
 * @param limitMw replaces the configured limits, or null
 */
public record BandOverride(
        boolean closed, List<Window> windows, @Nullable Double limitMw, boolean primaryPresent) {
    public static final BandOverride NONE = new BandOverride(false, List.of(), null, false);
    public static final int MAX_WINDOWS = 64;

    /** A time in which the band is closed, or open. */
    public record Window(long fromUnixMicros, long untilUnixMicros, boolean closed) {}

    public BandOverride {
        windows = List.copyOf(windows);
    }

    /** Whether the band is closed at any instant from the first time to the second. */
    public boolean closedDuring(long fromUnixMicros, long toUnixMicros) {
        boolean found = closedAt(fromUnixMicros);
        for (Window window : windows) {
            for (long edge : new long[] {window.fromUnixMicros, window.untilUnixMicros}) {
                found |= edge > fromUnixMicros && edge <= toUnixMicros && closedAt(edge);
            }
        }
        return found;
    }

    private boolean closedAt(long unixMicros) {
        boolean state = closed;
        for (Window window : windows) {
            if (window.fromUnixMicros <= unixMicros && unixMicros < window.untilUnixMicros) {
                state = window.closed;
            }
        }
        return state;
    }
}
