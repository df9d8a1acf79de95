package ccn.cli.internal.sim;

import ccn.client.ClientOptions;
import ccn.coordinator.internal.config.Config;
import ccn.coordinator.internal.config.ConfigReader;
import ccn.coordinator.internal.config.Overrides;
import ccn.coordinator.internal.daemon.Daemon;
import ccn.coordinator.internal.net.wire.Fields;
import ccn.coordinator.internal.store.Location;
import ccn.input.internal.InputException;
import ccn.sim.internal.SimOptions;
import ccn.sim.internal.scenario.Scenario;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs a real coordinator and simulated radios in one process, joined by real sockets. */
@Command(
        name = "demo",
        description = {
            "Run a coordinator and simulated radios, and watch the spectrum being allocated.",
            "Exits with 1 if the observer sees the safety rule broken."
        },
        footer = {
            "%nExamples:",
            "  ccn demo",
            "  ccn demo --radios 10000 --bands 50 --duration 40s",
            "  ccn demo --duration 0s --http-port 9420"
        })
@SuppressWarnings("NullAway.Init")
public final class DemoCommand implements Callable<Integer> {
    private static final int DEFAULT_BANDS = 8;
    private static final int MAX_PORT = 65_535;
    private static final int BOTH_ENDS = 2;

    /** So many radios would meet a cold JVM, which a daemon that was started beforehand never is. */
    private static final int CROWD = 2000;

    @Spec
    private CommandSpec spec;

    @Mixin
    private RunOptions flags;

    @Option(names = "--bands", paramLabel = "M", description = "The size of the generated band plan. Default: 8.")
    private @Nullable Integer bands;

    @Option(names = "--config", paramLabel = "FILE", description = "Run the first zone of this config instead.")
    private @Nullable Path configFile;

    @Option(names = "--control-port", paramLabel = "P", description = "The radios' port. Default: any free one.")
    private int controlPort;

    @Option(names = "--http-port", paramLabel = "P", description = "The dashboard's port. Default: any free one.")
    private int httpPort;

    @Override
    public Integer call() throws IOException, InterruptedException {
        checkFlags();
        Scenario scenario = flags.scenario();
        CommandLine command = spec.commandLine();
        try (Interruption interruption = new Interruption();
                TemporaryFolder data = TemporaryFolder.create();
                // No radio can hold a lease from a coordinator that has never run, so there is nothing to wait out.
                Daemon daemon = Daemon.start(() -> config(data.path()), true)) {
            PrintWriter out = flags.json() ? command.getErr() : command.getOut();
            out.println("Radios     " + daemon.controlAddress());
            out.println("Dashboard  " + daemon.httpUrl());
            SimOptions options =
                    flags.simOptions(scenario, ClientOptions.of(daemon.controlAddress()), "sim-", BOTH_ENDS);
            if (options.radios() >= CROWD) {
                daemon.awaitWarmUp();
            }
            return interruption.exitWith(new Show(command, flags, interruption).run(scenario, options));
        }
    }

    private void checkFlags() {
        RunOptions.requireWithin("--control-port", controlPort, 0, MAX_PORT);
        RunOptions.requireWithin("--http-port", httpPort, 0, MAX_PORT);
        if (controlPort != 0 && controlPort == httpPort) {
            throw new InputException("--control-port and --http-port must differ");
        }
        if (bands != null) {
            RunOptions.requireWithin("--bands", bands, 1, Fields.MAX_BANDS);
            if (configFile != null) {
                throw new InputException("give either --bands or --config: the config has its own bands");
            }
        }
    }

    /** Only a zone is taken from the user's file, so that a demo can never touch a real store or open a real port. */
    private Config config(Path dataDir) {
        Overrides overrides = new Overrides(null, controlPort, httpPort, new Location.Folder(dataDir), true);
        if (configFile == null) {
            return ConfigReader.parse(
                    DemoPlan.yaml(bands == null ? DEFAULT_BANDS : bands), "the demo's plan", overrides);
        }
        return ConfigReader.builtIn(overrides)
                .withZones(ConfigReader.read(configFile, overrides).zones().subList(0, 1));
    }
}
