package ccn.cli.internal.solve;

import ccn.cli.internal.Converters;
import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import ccn.input.internal.Spelling;
import ccn.input.internal.TextFiles;
import ccn.input.internal.Units;
import ccn.input.internal.instance.Family;
import ccn.input.internal.instance.InstanceReader;
import ccn.input.internal.instance.InstanceWriter;
import ccn.input.internal.instance.PaperNetwork;
import ccn.input.internal.instance.Uncertainty;
import ccn.solver.Instance;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a random instance. */
@Command(
        name = "generate",
        description = "Write a random instance for ccn solve.",
        footer = {
            "%nFamilies:",
            "  urban       shadowed path loss and mixed links; both limits bind",
            "  quiet       as urban, but interference is what binds",
            "  flat        equal links, so throughput is proportional to width",
            "  multiband   throughput differs by band, and some bands are closed",
            "  correlated  throughput rises with both width and interference",
            "  paper       the five radios and four bands of ccn experiment",
            "%nExample:",
            "  ccn generate urban --requests 1000 --bands 20 --shadowing 8dB -o city.json"
        })
@SuppressWarnings("NullAway.Init")
public final class GenerateCommand implements Callable<Integer> {
    private static final String PAPER = "paper";

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FAMILY", arity = "0..1", description = "The kind of network. Default: urban.")
    private String family = "urban";

    @Option(names = "--requests", paramLabel = "N", description = "Default: 200.")
    private @Nullable Integer requests;

    @Option(names = "--bands", paramLabel = "M", description = "Default: 10.")
    private @Nullable Integer bands;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same file. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--shadowing",
            paramLabel = "DB",
            converter = Converters.Decibels.class,
            description = "Give every request this shadowing, for --protection chance.")
    private double shadowingDb;

    @Option(
            names = "--error",
            paramLabel = "SHARE",
            converter = Converters.Fraction.class,
            description = "Let each interference figure err by this share, such as 50%%, for --protection robust.")
    private double errorShare;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: standard output.")
    private @Nullable Path output;

    @Override
    public Integer call() throws IOException {
        requireRange("--shadowing", shadowingDb, 0, 12);
        requireRange("--error", errorShare, 0, 1000);
        Instance instance = Uncertainty.withShadowing(network(), shadowingDb);
        if (errorShare > 0) {
            instance = Uncertainty.withErrors(instance, errorShare);
        }
        if (output == null) {
            InstanceWriter.write(instance, spec.commandLine().getOut());
            return ExitCode.OK;
        }
        try (Writer out = Files.newBufferedWriter(output)) {
            InstanceWriter.write(instance, out);
        } catch (IOException e) {
            throw TextFiles.cannotWrite(output, e);
        }
        return ExitCode.OK;
    }

    private Instance network() {
        List<String> known = Stream.concat(
                        Arrays.stream(Family.values()).map(each -> each.name().toLowerCase(Locale.ROOT)),
                        Stream.of(PAPER))
                .toList();
        if (!known.contains(family)) {
            throw new InputException(
                    "unknown family " + SafeText.quote(family) + "; " + Spelling.suggest(family, known));
        }
        if (family.equals(PAPER)) {
            if (requests != null || bands != null) {
                throw new InputException("the paper's network has a fixed size; leave out --requests and --bands");
            }
            return PaperNetwork.draw(new SplittableRandom(seed));
        }
        int requestCount = Objects.requireNonNullElse(requests, 200);
        int bandCount = Objects.requireNonNullElse(bands, 10);
        requireRange("--requests", requestCount, 1, InstanceReader.MAX_REQUESTS);
        requireRange("--bands", bandCount, 1, InstanceReader.MAX_BANDS);
        requireRange(
                "--requests times --bands", (double) requestCount * bandCount, 1, (double) InstanceReader.MAX_PAIRS);
        return Family.valueOf(family.toUpperCase(Locale.ROOT)).generate(requestCount, bandCount, seed);
    }

    private static void requireRange(String option, double value, double least, double most) {
        if (value < least || value > most) {
            throw new InputException(option + " must be from " + Units.formatNumber(least) + " to "
                    + Units.formatNumber(most) + ", not " + Units.formatNumber(value));
        }
    }
}
