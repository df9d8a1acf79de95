package ccn.cli.internal.sdr;

import ccn.cli.internal.Converters;
import ccn.client.Request;
import ccn.input.internal.InputException;
import ccn.sdr.internal.node.Transmitting;
import ccn.sdr.internal.process.UserCommand;
import ccn.sdr.internal.transmit.Commands;
import ccn.sdr.internal.transmit.Device;
import ccn.sdr.internal.transmit.DryRun;
import ccn.sdr.internal.transmit.Flowgraph;
import ccn.sdr.internal.transmit.Rigctl;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What an agent applies its grant to. */
final class TransmitterOptions {
    @Option(names = "--xmlrpc", paramLabel = "URL", description = "Steer a GNU Radio flowgraph at this XML-RPC server.")
    private @Nullable URI xmlRpc;

    @Option(
            names = "--variable",
            paramLabel = "ROLE=NAME",
            description = "Its variables, if not freq=freq, bandwidth=bandwidth, enable=tx_enabled and"
                    + " watchdog=watchdog_s. An empty NAME does without bandwidth or watchdog.")
    private Map<Flowgraph.Role, String> variables = new EnumMap<>(Flowgraph.Role.class);

    @Option(
            names = "--rigctl",
            paramLabel = "HOST:PORT",
            converter = Converters.Address.class,
            description = "Steer a rig through Hamlib's rigctld.")
    private @Nullable InetSocketAddress rigctl;

    @Option(
            names = "--start-command",
            paramLabel = "COMMAND",
            description = "Go on the air by this command, which may use {centre_hz}, {low_hz}, {high_hz}, {width_hz}"
                    + " and {band}. No shell is involved.")
    private @Nullable String startCommand;

    @Option(names = "--stop-command", paramLabel = "COMMAND", description = "Go off the air by this command.")
    private @Nullable String stopCommand;

    @Option(
            names = "--tune-command",
            paramLabel = "COMMAND",
            description = "Run before the start, with the same values.")
    private @Nullable String tuneCommand;

    @Option(
            names = "--frequency-command",
            paramLabel = "COMMAND",
            description = "Run after the tuning; prints the centre frequency in Hz.")
    private @Nullable String frequencyCommand;

    @Option(
            names = "--watchdog-command",
            paramLabel = "COMMAND",
            description = "Run again and again while the lease holds; allows {seconds} more on the air.")
    private @Nullable String watchdogCommand;

    @Option(names = "--dry-run", description = "Take grants, but steer nothing.")
    private boolean dryRun;

    @Option(
            names = "--stop-time",
            paramLabel = "D",
            description = "How long before the lease ends to stop, and the watchdog's time. Default: 500ms.")
    private Duration stopTime = Duration.ofMillis(500);

    @Option(names = "--timeout", paramLabel = "D", description = "For each call to the transmitter. Default: 2s.")
    private Duration timeout = Duration.ofSeconds(2);

    @Option(
            names = "--tolerance",
            paramLabel = "HZ",
            converter = Converters.Hertz.class,
            description = "How far off the frequency that is read back may be. Default: 100Hz.")
    private long toleranceHz = 100;

    Transmitting toTransmitting(@Nullable Request request) {
        Durations.within("--stop-time", stopTime, "10ms", "10m");
        Durations.within("--timeout", timeout, "10ms", "1m");
        if (toleranceHz < 0) {
            throw new InputException("--tolerance must not be negative");
        }
        List<Device> devices = devices();
        if (request == null && devices.isEmpty()) {
            return Transmitting.NOTHING;
        }
        if (request == null) {
            throw new InputException("a transmitter needs --bandwidth");
        }
        if (devices.size() != 1) {
            throw new InputException("--bandwidth needs one of --xmlrpc, --rigctl, --start-command and --dry-run");
        }
        return new Transmitting(request, devices.get(0), dryRun ? Duration.ZERO : stopTime, toleranceHz);
    }

    private List<Device> devices() {
        List<Device> devices = new ArrayList<>();
        if (xmlRpc != null) {
            devices.add(new Flowgraph(xmlRpc, variables, timeout));
        }
        if (rigctl != null) {
            devices.add(new Rigctl(rigctl, timeout));
        }
        if (Stream.of(startCommand, stopCommand, tuneCommand, frequencyCommand, watchdogCommand)
                .anyMatch(Objects::nonNull)) {
            devices.add(commands());
        }
        if (dryRun) {
            devices.add(new DryRun());
        }
        return devices;
    }

    private Commands commands() {
        if (startCommand == null || stopCommand == null) {
            throw new InputException("a transmitter of commands needs both --start-command and --stop-command");
        }
        if (frequencyCommand != null && tuneCommand == null) {
            throw new InputException("--frequency-command needs --tune-command, since it is run before the start");
        }
        return new Commands(
                optional("--tune-command", tuneCommand, Commands.GRANT_PLACEHOLDERS),
                optional("--frequency-command", frequencyCommand, List.of()),
                UserCommand.parse("--start-command", startCommand, Commands.GRANT_PLACEHOLDERS),
                UserCommand.parse("--stop-command", stopCommand, List.of()),
                optional("--watchdog-command", watchdogCommand, Commands.WATCHDOG_PLACEHOLDERS),
                timeout);
    }

    private static @Nullable UserCommand optional(String flag, @Nullable String text, List<String> placeholders) {
        return text == null ? null : UserCommand.parse(flag, text, placeholders);
    }
}
