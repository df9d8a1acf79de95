package ccn.cli.internal.sdr;

import ccn.input.internal.InputException;
import ccn.input.internal.Units;
import java.time.Duration;

/** Checks the range of a flag's duration. */
final class Durations {
    private Durations() {}

    static Duration within(String flag, Duration value, String least, String most) {
        if (value.compareTo(Units.duration(least)) < 0 || value.compareTo(Units.duration(most)) > 0) {
            throw new InputException(flag + " must be from " + least + " to " + most);
        }
        return value;
    }
}
