package ccn.sdr.internal.detect;

import ccn.input.internal.InputException;
import java.util.OptionalDouble;

/**
 * What the user may say about detection.
 *
 * @param floorDb the median level of an empty bin; estimated if absent
 * @param marginDb how far above the noise a channel's mean power may be while it is free
 */
public record Thresholds(OptionalDouble floorDb, double marginDb) {
    public static final Thresholds DEFAULT = new Thresholds(OptionalDouble.empty(), 2);

    public Thresholds {
        if (!(marginDb > 0 && marginDb <= 100)) {
            throw new InputException("--margin must be above 0dB and at most 100dB");
        }
        if (!(Math.abs(floorDb.orElse(0)) <= 300)) {
            throw new InputException("--floor must be from -300dB to 300dB");
        }
    }
}
