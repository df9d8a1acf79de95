package ccn.sdr.internal.source;

/**
 * The tuner chips of RTL-SDR dongles, in the order of rtl_tcp's numbers.
 *
 * <p>A tuner that is sent out of its range stays where it was and says nothing. What it then hears would be reported for
 * the wrong band, so it is never sent there.
 */
enum Tuner {
    UNKNOWN(24, 1766),
    E4000(52, 1100, 1250, 2200),
    FC0012(22, 948),
    FC0013(22, 1100),
    FC2580(146, 308, 438, 924),
    R820T(24, 1766),
    R828D(24, 1766);

    @SuppressWarnings("ImmutableEnumChecker")
    private final int[] edgesMhz;

    Tuner(int... edgesMhz) {
        this.edgesMhz = edgesMhz;
    }

    static Tuner numbered(int number) {
        return number >= 0 && number < values().length ? values()[number] : UNKNOWN;
    }

    boolean reaches(long frequencyHz) {
        for (int edge = 0; edge < edgesMhz.length; edge += 2) {
            if (frequencyHz >= edgesMhz[edge] * 1e6 && frequencyHz <= edgesMhz[edge + 1] * 1e6) {
                return true;
            }
        }
        return false;
    }
}
