package ccn.sdr.internal.transmit;

import ccn.client.Grant;
import java.util.OptionalDouble;

/** No transmitter: for seeing what a radio would be granted. */
public final class DryRun implements Device {
    @Override
    public OptionalDouble tune(Grant grant) {
        return OptionalDouble.empty();
    }

    @Override
    public void key(Grant grant) {}

    @Override
    public void silence() {}
}
