package ccn.cli.internal.sdr;

import ccn.cli.internal.Ccn;
import ccn.cli.internal.CoordinatorOptions;
import ccn.cli.internal.JsonLines;
import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import ccn.sdr.internal.node.Agent;
import ccn.sdr.internal.node.Event;
import ccn.sdr.internal.node.Journal;
import ccn.sdr.internal.node.Sensing;
import ccn.sdr.internal.node.Transmitting;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the agent beside a radio, and prints what it does. */
@Command(
        name = "node",
        description = "Join a real SDR to a coordinator: sense, report, and transmit only on a grant.",
        abbreviateSynopsis = true,
        footer = {
            "%nExamples:",
            "  ccn node --id roof --replay examples/uhf/sweep.csv",
            "  ccn node --id roof --source-command 'rtl_power -f 470M:534M:50k -i 2 -g 30'",
            "  ccn node --id mast --bandwidth 500kHz --position 0,0 --power 10dBm \\",
            "           --xmlrpc http://127.0.0.1:8080"
        })
@SuppressWarnings("NullAway.Init")
public final class NodeCommand implements Callable<Integer> {
    private static final Duration POLL = Duration.ofMillis(50);

    @Spec
    private CommandSpec spec;

    @Option(names = "--id", required = true, paramLabel = "RADIO", description = "This radio's name in its zone.")
    private String radioId;

    @Mixin
    private CoordinatorOptions coordinator;

    @Mixin
    private SourceOptions source;

    @Mixin
    private RequestOptions request;

    @Mixin
    private TransmitterOptions transmitter;

    @Option(names = "--duration", paramLabel = "D", description = "Stop after this long. Default: when interrupted.")
    private @Nullable Duration duration;

    @Option(names = "--json", description = "Print one JSON object per event.")
    private boolean json;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (radioId.isBlank()) {
            throw new InputException("--id must not be empty");
        }
        Journal journal = new Journal();
        Sensing sensing = source.toSensing(Ccn.stdin(spec), journal::warn);
        Transmitting transmitting = transmitter.toTransmitting(request.toRequest());
        if (sensing == null && transmitting.request() == null) {
            throw new InputException("nothing to do: name a source such as --source-command, or ask for --bandwidth");
        }
        long limitMillis = duration == null
                ? Long.MAX_VALUE
                : Durations.within("--duration", duration, "1ms", "87600h").toMillis();
        Agent agent = new Agent(coordinator.toClientOptions(), radioId, sensing, transmitting, journal);
        SignalWatch signals = new SignalWatch(agent);
        try (agent) {
            agent.start();
            var ended = agent.ended().completeOnTimeout(null, limitMillis, TimeUnit.MILLISECONDS);
            while (!ended.isDone()) {
                journal.next(POLL).ifPresent(this::print);
            }
            ended.join();
        } finally {
            printTheRest(journal);
            signals.close();
        }
        return 0;
    }

    private void printTheRest(Journal journal) throws InterruptedException {
        for (Optional<Event> event = journal.next(Duration.ZERO);
                event.isPresent();
                event = journal.next(Duration.ZERO)) {
            print(event.get());
        }
    }

    private void print(Event event) {
        PrintWriter out = spec.commandLine().getOut();
        String time = Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
        if (event.kind().equals(Event.WARNING)) {
            Ccn.complain(spec.commandLine(), "warning: " + event.message());
        } else if (json) {
            Map<String, Object> line = new LinkedHashMap<>();
            line.put("time", time);
            line.put("event", event.kind());
            line.putAll(event.fields());
            line.put("message", event.message());
            JsonLines.print(out, line);
        } else {
            out.println(time + " " + SafeText.line(event.message()));
        }
    }
}
