package ccn.sdr.internal.iq;

/**
 * A run of samples at one tuning.
 *
 * @param antennas how many streams are interleaved sample by sample
 * @param skipBytes what precedes the first sample
 * @param samples how many there are, or {@link #UNTIL_THE_END}
 */
public record Capture(SampleFormat format, int antennas, double centreHz, double rateHz, long skipBytes, long samples) {
    public static final long UNTIL_THE_END = Long.MAX_VALUE;

    /** One stream with nothing else in it, of so many bytes or of {@link #UNTIL_THE_END}. */
    public static Capture raw(SampleFormat format, double centreHz, double rateHz, long bytes) {
        return new Capture(
                format, 1, centreHz, rateHz, 0, bytes == UNTIL_THE_END ? bytes : bytes / format.bytesPerSample());
    }

    int strideBytes() {
        return antennas * format.bytesPerSample();
    }
}
