package ccn.client.internal;

import java.util.List;

/**
 * What a {@link ClientMachine} is told once.
 *
 * @param stopTimeNanos how long a transmitter may take to stop
 * @param watchEpochs whether to ask for a summary of each epoch
 */
public record ClientSettings(
        List<Address> addresses, String zone, String token, long stopTimeNanos, boolean watchEpochs) {
    public ClientSettings {
        addresses = List.copyOf(addresses);
    }

    /** Leaves out the token. */
    @Override
    public String toString() {
        return "ClientSettings[addresses=" + addresses + ", zone=" + zone + "]";
    }
}
