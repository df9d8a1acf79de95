package ccn.cli.internal;

import ccn.cli.internal.admin.BandCommand;
import ccn.cli.internal.admin.DrainCommand;
import ccn.cli.internal.admin.ExplainCommand;
import ccn.cli.internal.admin.RadioCommand;
import ccn.cli.internal.admin.RadiosCommand;
import ccn.cli.internal.admin.ReloadCommand;
import ccn.cli.internal.admin.StatusCommand;
import ccn.cli.internal.sdr.NodeCommand;
import ccn.cli.internal.sdr.SenseCommand;
import ccn.cli.internal.serve.CertsCommand;
import ccn.cli.internal.serve.CheckConfigCommand;
import ccn.cli.internal.serve.ServeCommand;
import ccn.cli.internal.sim.DemoCommand;
import ccn.cli.internal.sim.SimCommand;
import ccn.cli.internal.solve.ExperimentCommand;
import ccn.cli.internal.solve.GenerateCommand;
import ccn.cli.internal.solve.SolveCommand;
import ccn.cli.internal.store.AuditCommand;
import ccn.cli.internal.store.StoreCommand;
import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import ccn.input.internal.Spelling;
import ccn.input.internal.Units;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point, and the list of commands. Exit status: 0 success, 1 failure, 2 bad usage or input. */
@Command(
        name = "ccn",
        description = "A central coordinator node for cognitive radio networks.",
        mixinStandardHelpOptions = true,
        versionProvider = Ccn.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpAutoWidth = true,
        subcommands = {
            ServeCommand.class,
            CheckConfigCommand.class,
            CertsCommand.class,
            DemoCommand.class,
            SimCommand.class,
            SolveCommand.class,
            GenerateCommand.class,
            ExperimentCommand.class,
            SenseCommand.class,
            NodeCommand.class,
            StatusCommand.class,
            RadiosCommand.class,
            ExplainCommand.class,
            BandCommand.class,
            RadioCommand.class,
            ReloadCommand.class,
            DrainCommand.class,
            AuditCommand.class,
            StoreCommand.class,
            CompletionCommand.class,
        })
public final class Ccn {
    private final InputStream stdin;

    @Option(
            names = "--verbose",
            scope = ScopeType.INHERIT,
            description = "Log details, and the stack trace of a failure, to standard error.")
    private boolean verbose;

    private Ccn(InputStream stdin) {
        this.stdin = stdin;
    }

    public static void main(String[] args) {
        // Not System.out, which would hide a full disk or a closed pipe.
        System.exit(run(System.in, new FileOutputStream(FileDescriptor.out), System.err, args));
    }

    /** Every command, ready to parse arguments. */
    public static CommandLine commandLine(InputStream in) {
        Ccn ccn = new Ccn(in);
        CommandLine line = new CommandLine(ccn)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(Duration.class, text -> Converters.convert(Units::duration, text))
                .setParameterExceptionHandler((failure, arguments) -> badUsage(failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> ccn.failed(failure, command))
                .setExecutionStrategy(ccn::execute);
        // Set here because subcommands would inherit it from the annotation.
        line.getCommandSpec().usageMessage().footer("%nExamples:", "  ccn demo", "  ccn solve --help");
        return line;
    }

    /** Runs one command on these streams, and returns its exit status. */
    public static int run(InputStream in, OutputStream out, OutputStream err, String... args) {
        WatchedStream watched = new WatchedStream(out);
        CommandLine line = commandLine(in)
                .setOut(new PrintWriter(watched, true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(err, true, StandardCharsets.UTF_8));
        int status;
        try {
            status = line.execute(args);
        } catch (OutOfMemoryError e) {
            complain(line, "out of memory; give Java more, as in CCN_JAVA_OPTS=-Xmx4g");
            status = ExitCode.SOFTWARE;
        }
        if (line.getOut().checkError() && status == ExitCode.OK) {
            // A reader that has had enough, as head has, needs no telling.
            if (!watched.failure().contains("Broken pipe")) {
                complain(line, "could not write all of the output: " + watched.failure());
            }
            status = ExitCode.SOFTWARE;
        }
        line.getErr().flush();
        return status;
    }

    /** The standard input of the run that this command belongs to. */
    public static InputStream stdin(CommandSpec command) {
        return ((Ccn) command.root().userObject()).stdin;
    }

    /** Prints one line to standard error, after the command's name. */
    public static void complain(CommandLine command, String message) {
        command.getErr().println(command.getCommandSpec().qualifiedName() + ": " + SafeText.line(message));
    }

    private int execute(CommandLine.ParseResult parsed) {
        if (verbose) {
            Logging.setLevel("debug");
        }
        if (!parsed.hasSubcommand() && !parsed.isUsageHelpRequested() && !parsed.isVersionHelpRequested()) {
            CommandLine line = parsed.commandSpec().commandLine();
            line.usage(line.getErr());
            return ExitCode.USAGE;
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    private static int badUsage(ParameterException failure) {
        CommandSpec command = failure.getCommandLine().getCommandSpec();
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
            boolean isOption = word.startsWith("-");
            List<String> known = List.copyOf((isOption ? command.optionsMap() : command.subcommands()).keySet());
            message = (isOption ? "unknown option " : known.isEmpty() ? "unexpected argument " : "unknown command ")
                    + SafeText.quote(word)
                    + Spelling.closest(word, known)
                            .map(meant -> "; did you mean " + meant + "?")
                            .orElse("");
        }
        if (failure.getArgSpec() instanceof OptionSpec option && option.type().isEnum() && failure.getValue() != null) {
            List<String> known = Arrays.stream(option.type().getEnumConstants())
                    .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                    .toList();
            message = option.longestName() + ": unknown value " + SafeText.quote(failure.getValue()) + "; "
                    + Spelling.suggest(failure.getValue(), known);
        }
        complain(failure.getCommandLine(), message + " (see " + command.qualifiedName() + " --help)");
        return ExitCode.USAGE;
    }

    private int failed(Exception failure, CommandLine command) {
        boolean wrapped = failure instanceof ExecutionException || failure instanceof CompletionException;
        Throwable cause = wrapped ? Objects.requireNonNullElse(failure.getCause(), failure) : failure;
        complain(command, Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
        if (verbose) {
            failure.printStackTrace(command.getErr());
        }
        return cause instanceof InputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Ccn.class.getPackage().getImplementationVersion();
            return new String[] {"ccn " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
