package ccn.sdr.internal.node;

import ccn.client.Request;
import ccn.sdr.internal.transmit.Device;
import ccn.sdr.internal.transmit.DryRun;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What an agent asks for, and what it applies the grant to.
 *
 * @param stopTime how long the device may take to fall silent, by command or by its watchdog
 * @param toleranceHz how far the frequency that is read back may be from the one that was set
 */
public record Transmitting(@Nullable Request request, Device device, Duration stopTime, long toleranceHz) {
    /** For an agent that only senses. */
    public static final Transmitting NOTHING = new Transmitting(null, new DryRun(), Duration.ZERO, 0);
}
