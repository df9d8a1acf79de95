package ccn.sim.internal.observer;

import java.util.List;

/**
 * One band at one moment, for display.
 *
 * @param limitMw the limit in force; 0 when nobody may transmit
 * @param cells for equal slices of the band, the low edge of a segment on the air there, or one of the constants
 */
public record BandPicture(
        String id,
        long lowHz,
        long highHz,
        int radios,
        long usedHz,
        double interferenceMw,
        double limitMw,
        boolean primaryOn,
        boolean closed,
        List<Long> cells) {
    public static final long IDLE = -1;
    public static final long SENSING_WINDOW = -2;
}
