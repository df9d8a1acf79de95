package ccn.sdr.internal.iq;

import ccn.input.internal.InputException;
import ccn.sdr.internal.spectrum.Channel;
import java.util.OptionalDouble;

/** What is known of a capture's centre frequency and sample rate. */
public record Tuning(OptionalDouble centreHz, OptionalDouble rateHz) {
    public static final Tuning UNKNOWN = new Tuning(OptionalDouble.empty(), OptionalDouble.empty());

    public Tuning {
        if (!(Math.abs(centreHz.orElse(0)) <= Channel.MAX_HZ)) {
            throw new InputException("--center must be within 1000GHz of 0");
        }
        if (!(rateHz.orElse(1) >= 1 && rateHz.orElse(1) <= Channel.MAX_HZ)) {
            throw new InputException("--rate must be from 1Hz to 1000GHz");
        }
    }

    /** This, with its gaps filled from the other. */
    public Tuning or(Tuning other) {
        return new Tuning(centreHz.isPresent() ? centreHz : other.centreHz, rateHz.isPresent() ? rateHz : other.rateHz);
    }

    /** Throws an InputException that names the flags to give, unless both are known. */
    public Tuning require(String place) {
        if (centreHz.isEmpty() && rateHz.isEmpty()) {
            throw new InputException(place + ": the centre frequency and the sample rate are not known for certain;"
                    + " give them, as in --center 433.92MHz --rate 2.4MHz");
        }
        if (centreHz.isEmpty()) {
            throw new InputException(
                    place + ": the centre frequency is not known for certain; give it, as in --center 433.92MHz");
        }
        if (rateHz.isEmpty()) {
            throw new InputException(
                    place + ": the sample rate is not known for certain; give it, as in --rate 2.4MHz");
        }
        return this;
    }
}
