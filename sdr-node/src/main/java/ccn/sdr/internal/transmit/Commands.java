package ccn.sdr.internal.transmit;

import ccn.client.FrequencyRange;
import ccn.client.Grant;
import ccn.input.internal.InputException;
import ccn.input.internal.Units;
import ccn.sdr.internal.process.UserCommand;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A transmitter behind the user's own commands. Each must exit, and with status 0 only if it did its job. */
public record Commands(
        @Nullable UserCommand tuneCommand,
        @Nullable UserCommand frequencyCommand,
        UserCommand startCommand,
        UserCommand stopCommand,
        @Nullable UserCommand watchdogCommand,
        Duration timeout)
        implements Device {
    public static final List<String> GRANT_PLACEHOLDERS =
            List.of("centre_hz", "center_hz", "low_hz", "high_hz", "width_hz", "band");
    public static final List<String> WATCHDOG_PLACEHOLDERS = List.of("seconds");

    @Override
    public OptionalDouble tune(Grant grant) throws IOException, InterruptedException {
        if (tuneCommand != null) {
            tuneCommand.run(values(grant), timeout);
        }
        if (frequencyCommand == null) {
            return OptionalDouble.empty();
        }
        try {
            return OptionalDouble.of(
                    Units.number(frequencyCommand.output(timeout).strip()));
        } catch (InputException e) {
            throw new IOException(frequencyCommand.program() + " must print a frequency in Hz: " + e.getMessage(), e);
        }
    }

    @Override
    public void key(Grant grant) throws IOException, InterruptedException {
        startCommand.run(values(grant), timeout);
    }

    @Override
    public void silence() throws IOException, InterruptedException {
        stopCommand.run(Map.of(), timeout);
    }

    @Override
    public void feedWatchdog(Duration allowed) throws IOException, InterruptedException {
        if (watchdogCommand != null) {
            watchdogCommand.run(Map.of("seconds", Units.formatNumber(allowed.toMillis() / 1000.0)), timeout);
        }
    }

    private static Map<String, String> values(Grant grant) {
        FrequencyRange segment = grant.segment();
        return Map.of(
                "centre_hz", Long.toString(segment.centreHz()),
                "center_hz", Long.toString(segment.centreHz()),
                "low_hz", Long.toString(segment.lowHz()),
                "high_hz", Long.toString(segment.highHz()),
                "width_hz", Long.toString(segment.widthHz()),
                "band", grant.bandId());
    }
}
