package ccn.cli.internal.solve;

import ccn.cli.internal.Ccn;
import ccn.cli.internal.Converters;
import ccn.cli.internal.JsonLines;
import ccn.input.internal.InputException;
import ccn.input.internal.instance.InstanceReader;
import ccn.input.internal.instance.Uncertainty;
import ccn.solver.Algorithm;
import ccn.solver.Instance;
import ccn.solver.Protection;
import ccn.solver.Request;
import ccn.solver.SolveOptions;
import ccn.solver.Solver;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Solves instance files, one after the other. */
@Command(
        name = "solve",
        description = "Allocate spectrum for instance files.",
        footer = {
            "%nExamples:",
            "  ccn generate urban | ccn solve -",
            "  ccn solve a.json b.json --solver exact --time-limit 10s --json",
            "  ccn solve city.json --protection chance --epsilon 0.01"
        })
@SuppressWarnings("NullAway.Init")
public final class SolveCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 256;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "An instance in JSON, or - for standard input.")
    private List<Path> files;

    @Option(names = "--solver", paramLabel = "NAME", description = "auto, exact, greedy or guaranteed. Default: auto.")
    private Algorithm algorithm = Algorithm.AUTO;

    @Option(
            names = "--time-limit",
            paramLabel = "D",
            description = "For each file. Default: 1s for auto, 30s for the others, none with --work-budget.")
    private @Nullable Duration timeLimit;

    @Option(
            names = "--work-budget",
            paramLabel = "N",
            converter = Converters.Whole.class,
            description =
                    "Stop after this much work, such as 1e8. The same seed and threads then give the same answer.")
    private @Nullable Long workBudget;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one per core.")
    private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

    @Option(names = "--seed", paramLabel = "S", description = "Seeds the search. Default: 1.")
    private long seed = 1;

    @Mixin
    private ProtectionOptions protectionOptions;

    @Option(names = "--assignments", description = "List every segment, however many there are.")
    private boolean allAssignments;

    @Option(names = "--json", description = "Print one JSON object per file.")
    private boolean json;

    /** Stands in for a bad file among several, so that line n is still the answer to file n. */
    record Failure(String status, String file, String error) {}

    @Override
    public Integer call() {
        SolveOptions options = options();
        Optional<Protection> protection = protectionOptions.protection();
        PrintWriter out = spec.commandLine().getOut();
        int status = ExitCode.OK;
        for (Path file : files) {
            String name = isStdin(file) ? "stdin" : file.toString();
            try {
                Instance read = isStdin(file) ? InstanceReader.read(Ccn.stdin(spec), name) : InstanceReader.read(file);
                Instance instance = protection
                        .map(chosen -> Uncertainty.withProtection(read, chosen))
                        .orElse(read);
                protection.ifPresent(chosen -> warnIfIdle(chosen, instance, name));
                Answer answer = new Answer(name, algorithm, instance, Solver.solve(instance, options));
                if (json) {
                    JsonLines.print(out, answer.json());
                } else {
                    answer.print(out, allAssignments);
                }
            } catch (InputException e) {
                status = ExitCode.USAGE;
                String cause = String.valueOf(e.getMessage());
                Ccn.complain(spec.commandLine(), cause);
                if (json && files.size() > 1) {
                    JsonLines.print(out, new Failure("error", name, cause));
                }
            }
        }
        return status;
    }

    private SolveOptions options() {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new InputException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
        if (files.stream().filter(SolveCommand::isStdin).count() > 1) {
            throw new InputException("standard input (-) can be read only once");
        }
        SolveOptions options = SolveOptions.defaults()
                .withAlgorithm(algorithm)
                .withThreads(threads)
                .withSeed(seed)
                .withTimeLimit(Duration.ofSeconds(algorithm == Algorithm.AUTO ? 1 : 30));
        if (workBudget != null) {
            if (workBudget < 0) {
                throw new InputException("--work-budget must not be negative");
            }
            options = options.withWorkBudget(workBudget).withTimeLimit(ChronoUnit.CENTURIES.getDuration());
        }
        return timeLimit == null ? options : options.withTimeLimit(timeLimit);
    }

    /** Someone who asks for protection should learn that the file gives it nothing to protect against. */
    private void warnIfIdle(Protection protection, Instance instance, String name) {
        boolean chance = protection instanceof Protection.Chance;
        boolean uncertain = false;
        for (Request request : instance.requests()) {
            for (int j = 0; j < instance.bands().size() && !uncertain; j++) {
                uncertain = (chance ? request.shadowingDb() : request.interferenceErrorMw(j)) > 0;
            }
        }
        if (!uncertain
                && !protection.equals(Protection.NOMINAL)
                && !instance.requests().isEmpty()) {
            Ccn.complain(
                    spec.commandLine(),
                    name + ": warning: no request has " + (chance ? "shadowing_db" : "interference_error_mw")
                            + ", so their figures are taken as exact");
        }
    }

    private static boolean isStdin(Path file) {
        return file.toString().equals("-");
    }
}
