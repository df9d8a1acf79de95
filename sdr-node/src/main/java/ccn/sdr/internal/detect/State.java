package ccn.sdr.internal.detect;

import java.util.Locale;

/** What one sensor makes of a channel. */
public enum State {
    OCCUPIED,
    FREE,
    UNKNOWN;

    /** As it is printed. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
