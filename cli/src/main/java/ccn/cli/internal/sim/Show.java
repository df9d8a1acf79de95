package ccn.cli.internal.sim;

import ccn.cli.internal.Ccn;
import ccn.input.internal.InputException;
import ccn.sim.internal.SimOptions;
import ccn.sim.internal.Simulation;
import ccn.sim.internal.Summary;
import ccn.sim.internal.scenario.Scenario;
import java.io.IOException;
import java.time.Duration;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;

/** Runs a simulation to its end in front of the user. Printing is done here, so a slow terminal delays no radio. */
final class Show {
    private static final Duration FRAME = Duration.ofMillis(200);

    private final CommandLine command;
    private final RunOptions flags;
    private final Interruption interruption;

    Show(CommandLine command, RunOptions flags, Interruption interruption) {
        this.command = command;
        this.flags = flags;
        this.interruption = interruption;
    }

    /** Returns the exit status. */
    int run(Scenario scenario, SimOptions options) throws InterruptedException {
        View view = view();
        try (Simulation simulation = start(scenario, options)) {
            watch(simulation, view, flags.duration(scenario));
            Summary summary;
            try {
                summary = simulation.finish();
            } catch (IllegalStateException unreached) {
                // Said here, because after a signal the process ends before a thrown failure could be printed.
                Ccn.complain(command, String.valueOf(unreached.getMessage()));
                return ExitCode.SOFTWARE;
            }
            view.show(simulation.progress(view.cells()));
            view.conclude(summary);
            return summary.violations() == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
        }
    }

    private View view() {
        if (flags.json()) {
            return new JsonView(command.getOut(), command.getErr());
        }
        return Screen.detect()
                .<View>map(screen -> new TerminalView(command.getOut(), screen))
                .orElseGet(() -> new LineView(command.getOut()));
    }

    private static Simulation start(Scenario scenario, SimOptions options) {
        try {
            return Simulation.start(scenario, options);
        } catch (IOException badFile) {
            throw new InputException(String.valueOf(badFile.getMessage()), badFile);
        }
    }

    /** Ends early on a signal, or when nobody reads the output any more. */
    private void watch(Simulation simulation, View view, Duration length) throws InterruptedException {
        long startNanos = System.nanoTime();
        while (!command.getOut().checkError()) {
            Duration left = length.isZero() ? FRAME : length.minusNanos(System.nanoTime() - startNanos);
            if (interruption.await(left.compareTo(FRAME) < 0 ? left : FRAME) || left.compareTo(FRAME) < 0) {
                return;
            }
            view.show(simulation.progress(view.cells()));
        }
    }
}
