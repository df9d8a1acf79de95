package ccn.sdr.internal.detect;

import java.util.Locale;

/** Why a channel has its state. */
public enum Reason {
    /** Its mean power is above the floor by more than the margin. */
    POWER(State.OCCUPIED),
    /** It holds a strong signal that is too narrow to lift the mean. */
    CARRIER(State.OCCUPIED),
    /** It held a strong signal too briefly to lift the mean. */
    BURST(State.OCCUPIED),
    /** The tool's arithmetic overflowed, as it does on strong carriers. */
    OVERFLOW(State.OCCUPIED),
    QUIET(State.FREE),
    NO_DATA(State.UNKNOWN),
    PARTLY_HEARD(State.UNKNOWN),
    NO_FLOOR(State.UNKNOWN),
    /** It is above the margin, but by no more than chance explains with so few samples. */
    TOO_NOISY(State.UNKNOWN),
    /** It is far below the floor, so the receiver is deaf there. */
    FILTERED_OUT(State.UNKNOWN),
    /** The receiver was overloaded, which can bury a weak signal. */
    CLIPPED(State.UNKNOWN);

    private final State state;

    Reason(State state) {
        this.state = state;
    }

    public State state() {
        return state;
    }

    /** As it is printed. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
