package ccn.cli.internal.sim;

import ccn.client.ClientOptions;
import ccn.input.internal.InputException;
import ccn.input.internal.Units;
import ccn.sim.internal.Connections;
import ccn.sim.internal.SimOptions;
import ccn.sim.internal.scenario.Scenario;
import ccn.sim.internal.scenario.ScenarioReader;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that demo and sim share. A flag overrides the scenario. */
final class RunOptions {
    private static final Duration LONGEST = Duration.ofDays(365);

    @Option(names = "--radios", paramLabel = "N", description = "Default: the scenario's number, or 200.")
    private @Nullable Integer radios;

    @Option(
            names = "--duration",
            paramLabel = "D",
            description = "0s runs until Ctrl-C. Default: the scenario's duration, or 30s.")
    private @Nullable Duration duration;

    @Option(names = "--scenario", paramLabel = "FILE", description = "What the radios and primaries do, as YAML.")
    private @Nullable Path scenarioFile;

    @Option(names = "--seed", paramLabel = "S", description = "Fixes places, demands and changes. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--radios-per-connection",
            paramLabel = "N",
            description = "Put the radios behind gateways. Default: 1, unless open files would run out.")
    private @Nullable Integer radiosPerConnection;

    @Option(
            names = "--warm-up",
            paramLabel = "D",
            description = "Leave this first part out of the latencies and means. Default: 0s.")
    private Duration warmUp = Duration.ZERO;

    @Option(names = "--json", description = "Print one JSON object per epoch, and the summary last.")
    private boolean json;

    /** Reads the scenario, and checks the flags against it. */
    Scenario scenario() {
        Scenario scenario = scenarioFile == null ? ScenarioReader.builtIn() : ScenarioReader.read(scenarioFile);
        requireWithin("--radios", radios(scenario), 1, Scenario.MAX_RADIOS);
        if (radiosPerConnection != null) {
            requireWithin("--radios-per-connection", radiosPerConnection, 1, Scenario.MAX_RADIOS);
        }
        Duration length = duration(scenario);
        if (length.compareTo(LONGEST) > 0) {
            throw new InputException("--duration must be at most 365d, not " + Units.formatDuration(length));
        }
        if (warmUp.compareTo(length.isZero() ? LONGEST : length) >= 0) {
            throw new InputException("--warm-up must be shorter than the run");
        }
        return scenario;
    }

    static void requireWithin(String flag, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(flag + " must be from " + least + " to " + most + ", not " + value);
        }
    }

    int radios(Scenario scenario) {
        return radios == null ? scenario.radios() : radios;
    }

    Duration duration(Scenario scenario) {
        return duration == null ? scenario.duration() : duration;
    }

    boolean json() {
        return json;
    }

    SimOptions simOptions(Scenario scenario, ClientOptions client, String idPrefix, int filesPerConnection) {
        int count = radios(scenario);
        int perConnection = radiosPerConnection == null
                ? Connections.radiosPerConnection(count, filesPerConnection)
                : radiosPerConnection;
        return new SimOptions(client, count, perConnection, idPrefix, seed, warmUp);
    }
}
