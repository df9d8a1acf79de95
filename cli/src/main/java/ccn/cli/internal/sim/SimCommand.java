package ccn.cli.internal.sim;

import ccn.cli.internal.CoordinatorOptions;
import ccn.coordinator.internal.net.wire.Ids;
import ccn.input.internal.InputException;
import ccn.sim.internal.SimOptions;
import ccn.sim.internal.scenario.Scenario;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs simulated radios against coordinators that somebody else started. */
@Command(
        name = "sim",
        description = {
            "Run simulated radios against a coordinator, and check the safety rule.",
            "Exits with 1 after a violation, or if no coordinator ever answered."
        },
        footer = {
            "%nExamples:",
            "  ccn sim --connect 127.0.0.1:7420 --radios 500 --duration 1min",
            "  ccn sim --connect 127.0.0.1:7420 --scenario examples/scenarios/steady.yaml"
        })
@SuppressWarnings("NullAway.Init")
public final class SimCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private CoordinatorOptions coordinator;

    @Mixin
    private RunOptions flags;

    @Option(
            names = "--id-prefix",
            paramLabel = "TEXT",
            description = "Radios are named by this and a number. Default: sim-.")
    private String idPrefix = "sim-";

    @Override
    public Integer call() throws InterruptedException {
        String problem = Ids.problem(idPrefix + Long.MAX_VALUE);
        if (problem != null) {
            throw new InputException("--id-prefix, with 19 digits after it, " + problem);
        }
        Scenario scenario = flags.scenario();
        SimOptions options = flags.simOptions(scenario, coordinator.toClientOptions(), idPrefix, 1);
        try (Interruption interruption = new Interruption()) {
            return interruption.exitWith(new Show(spec.commandLine(), flags, interruption).run(scenario, options));
        }
    }
}
