package ccn.cli.internal.serve;

import ccn.cli.internal.JsonLines;
import ccn.cli.internal.Logging;
import ccn.coordinator.internal.config.Config;
import ccn.coordinator.internal.config.ConfigReader;
import ccn.coordinator.internal.config.Overrides;
import ccn.coordinator.internal.daemon.Daemon;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.input.internal.SafeText;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ccn serve}. */
@Command(
        name = "serve",
        description = {"Run a coordinator.", "SIGTERM stops it cleanly, and SIGHUP reloads its config."},
        footer = {
            "%nExamples:",
            "  ccn serve",
            "  ccn serve --config examples/config/ccn.yaml --data-dir ccn-data",
            "  ccn serve --control-port 0 --http-port 0 --json"
        })
public final class ServeCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "The YAML config. Default: a built-in band plan on loopback.")
    private @Nullable Path file;

    @Mixin
    private final ListenOptions listen = new ListenOptions();

    @Option(
            names = "--assume-silent",
            description =
                    "Grant at once from an empty store. Only if no radio can still hold a lease from an earlier coordinator.")
    private boolean assumeSilent;

    @Option(names = "--json", description = "Print the bound addresses as one JSON line, and log JSON.")
    private boolean json;

    private record Listening(
            String event,
            String node,
            String controlAddress,
            int controlPort,
            String httpUrl,
            int httpPort,
            String store,
            List<String> zones) {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        Overrides overrides = listen.overrides();
        Path config = file;
        CountDownLatch stop = new CountDownLatch(1);

        try (Daemon daemon = Daemon.start(
                () -> config == null ? ConfigReader.builtIn(overrides) : ConfigReader.read(config, overrides),
                assumeSilent,
                this::configureLogs)) {
            Signals.handle("TERM", stop::countDown);
            Signals.handle("INT", stop::countDown);
            Signals.handle("HUP", () -> daemon.admin().reload("SIGHUP").join());
            announce(daemon);
            stop.await();
        }
        return 0;
    }

    private void configureLogs(Config config) {
        if (json || config.logs().format() == Config.Logs.Format.JSON) {
            Logging.useJson();
        }
        if (!Boolean.TRUE.equals(spec.findOption("--verbose").getValue())) {
            Logging.setLevel(config.logs().level().name());
        }
    }

    private void announce(Daemon daemon) {
        PrintWriter out = spec.commandLine().getOut();
        String control = daemon.controlAddress();
        String store = daemon.config().storage().location().toString();
        if (json) {
            int controlPort = Integer.parseInt(control.substring(control.lastIndexOf(':') + 1));
            List<String> zones =
                    daemon.config().zones().stream().map(ZoneSpec::id).toList();
            URI url = daemon.httpUrl();
            JsonLines.print(
                    out,
                    new Listening(
                            "listening",
                            daemon.admin().node(),
                            control,
                            controlPort,
                            url.toString(),
                            url.getPort(),
                            store,
                            zones));
            return;
        }
        out.println("Radios     " + control + (daemon.config().control().tls() == null ? "" : " (TLS)"));
        out.println("Dashboard  " + daemon.httpUrl());
        out.println("Store      " + SafeText.line(store));
        daemon.config().zones().forEach(zone -> out.println("Zone       " + CheckConfigCommand.summary(zone)));
    }
}
