package ccn.coordinator.internal.model;

/**
 * What is assumed of radios' links.
 *
 * @param measuredAllowed whether radios may give their own figures
 * @param maxBitsPerHz the top spectral efficiency, which caps every claimed throughput
 * @param shadowingDb the log-normal shadowing on paths to primaries, for chance protection
 */
public record Links(boolean measuredAllowed, double maxBitsPerHz, double shadowingDb) {
    public static final Links DEFAULTS = new Links(false, 10, 0);
}
