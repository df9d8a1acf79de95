package ccn.cli.internal.sdr;

import ccn.cli.internal.Converters;
import ccn.input.internal.InputException;
import ccn.sdr.internal.node.Sensing;
import ccn.sdr.internal.process.UserCommand;
import ccn.sdr.internal.source.CommandReceiver;
import ccn.sdr.internal.source.Decoding;
import ccn.sdr.internal.source.Pipe;
import ccn.sdr.internal.source.Replay;
import ccn.sdr.internal.source.Restarting;
import ccn.sdr.internal.source.RtlTcp;
import ccn.sdr.internal.source.Source;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What an agent listens to. */
final class SourceOptions {
    @Option(names = "--stdin", description = "Sense from a tool's output on standard input.")
    private boolean stdin;

    @Option(
            names = "--source-command",
            paramLabel = "COMMAND",
            description = "Sense from this command's output, and restart it when it ends or stalls.")
    private @Nullable String command;

    @Option(
            names = "--rtl-tcp",
            paramLabel = "HOST:PORT",
            converter = Converters.Address.class,
            description = "Sense through rtl_tcp, hopping over the sensed bands unless --center is given.")
    private @Nullable InetSocketAddress rtlTcp;

    @Option(
            names = "--replay",
            paramLabel = "FILE",
            description = "Sense from a recording, in a loop. For trials only.")
    private @Nullable Path replay;

    @Mixin
    private SensingOptions sensing = new SensingOptions();

    @Option(names = "--interval", paramLabel = "D", description = "The least time between reports. Default: 250ms.")
    private Duration interval = Duration.ofMillis(250);

    @Option(names = "--energy", description = "Report energies instead of decisions, for a band with the soft rule.")
    private boolean energies;

    @Option(
            names = "--stall-time",
            paramLabel = "D",
            description = "Restart a command or rtl_tcp that gives no whole sweep for this long. Default: 2m.")
    private Duration stallTime = Duration.ofMinutes(2);

    @Option(
            names = "--gain",
            paramLabel = "DB",
            converter = Converters.Decibels.class,
            description = "The gain of rtl_tcp's tuner. Default: 30dB.")
    private double gainDb = 30;

    @Option(
            names = "--settle-time",
            paramLabel = "D",
            description = "How long rtl_tcp's samples are dropped after a retune. Default: 200ms.")
    private Duration settleTime = Duration.ofMillis(200);

    /** Null if no source was named. */
    @Nullable
    Sensing toSensing(InputStream standardInput, Consumer<String> warnings) {
        Durations.within("--interval", interval, "10ms", "1h");
        Durations.within("--stall-time", stallTime, "100ms", "24h");
        Durations.within("--settle-time", settleTime, "1ms", "10s");
        Decoding decoding = sensing.decoding(warnings);
        List<Source> sources = new ArrayList<>();
        if (stdin) {
            sources.add(new Pipe(standardInput, decoding));
        }
        if (command != null) {
            UserCommand tool = UserCommand.parse("--source-command", command, List.of());
            sources.add(new Restarting(new CommandReceiver(tool, decoding), stallTime, warnings));
        }
        if (rtlTcp != null) {
            sources.add(new Restarting(new RtlTcp(rtlTcp, sensing.tuning(), gainDb, settleTime), stallTime, warnings));
        }
        if (replay != null) {
            sources.add(new Replay(replay, decoding, interval));
        }
        if (sources.size() > 1) {
            throw new InputException("give only one of --stdin, --source-command, --rtl-tcp and --replay");
        }
        return sources.isEmpty() ? null : new Sensing(sources.get(0), sensing.thresholds(), interval, energies);
    }
}
