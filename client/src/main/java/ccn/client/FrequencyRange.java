package ccn.client;

/** The frequencies from {@code lowHz} up to, but not including, {@code highHz}. */
public record FrequencyRange(long lowHz, long highHz) {
    public FrequencyRange {
        if (lowHz < 0 || highHz <= lowHz) {
            throw new IllegalArgumentException("a range needs 0 <= lowHz < highHz, not " + lowHz + " to " + highHz);
        }
    }

    public long widthHz() {
        return highHz - lowHz;
    }

    public long centreHz() {
        return lowHz + widthHz() / 2;
    }
}
