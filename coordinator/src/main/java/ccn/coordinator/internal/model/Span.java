package ccn.coordinator.internal.model;

/** The frequencies from {@code lowHz} up to, but not including, {@code highHz}. */
public record Span(long lowHz, long highHz) {
    public long widthHz() {
        return highHz - lowHz;
    }

    public boolean overlaps(Span other) {
        return lowHz < other.highHz && other.lowHz < highHz;
    }

    public boolean contains(Span other) {
        return lowHz <= other.lowHz && other.highHz <= highHz;
    }
}
