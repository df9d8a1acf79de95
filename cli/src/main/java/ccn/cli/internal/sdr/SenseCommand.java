package ccn.cli.internal.sdr;

import ccn.cli.internal.Ccn;
import ccn.cli.internal.JsonLines;
import ccn.cli.internal.Table;
import ccn.input.internal.InputException;
import ccn.input.internal.TextFiles;
import ccn.input.internal.Units;
import ccn.sdr.internal.detect.Finding;
import ccn.sdr.internal.detect.Reason;
import ccn.sdr.internal.detect.SpectrumPlot;
import ccn.sdr.internal.detect.Survey;
import ccn.sdr.internal.source.Decoding;
import ccn.sdr.internal.spectrum.Channel;
import ccn.sdr.internal.spectrum.Looks;
import ccn.sdr.internal.spectrum.Slice;
import ccn.sdr.internal.spectrum.Spectrum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints each channel's power and state over a whole recording. */
@Command(
        name = "sense",
        description = "Tell which channels of a sweep or an IQ recording are occupied.",
        footer = {
            "%nExamples:",
            "  ccn sense examples/uhf/sweep.csv --channels 470MHz:8MHz:8 --plot uhf.svg",
            "  rtl_power -f 470M:790M:100k -1 | ccn sense - --channels 470MHz:8MHz:40",
            "  ccn sense g001_433.92M_250k.cu8 --channels 433.82MHz:25kHz:8 --json"
        })
@SuppressWarnings("NullAway.Init")
public final class SenseCommand implements Callable<Integer> {
    private static final double NOTICEABLE_CLIPPING = 1e-4;
    private static final int LAST_ROWS_SECONDS = 1;

    private final CountDownLatch over = new CountDownLatch(1);
    private boolean reported;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "Sweep CSV, SigMF or raw IQ; - for standard input.")
    private Path file;

    @Option(
            names = "--channels",
            required = true,
            paramLabel = "START:WIDTH:COUNT",
            description = "Adjacent channels, from the lower edge of the first.")
    private String plan;

    @Mixin
    private SensingOptions sensing;

    @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draw the spectrum with the states.")
    private @Nullable Path plot;

    @Option(names = "--json", description = "Print one JSON object per channel.")
    private boolean json;

    record Line(long lowHz, long highHz, double powerDb, String state, String reason, double floorDb, double peakHz) {}

    @Override
    public Integer call() throws IOException {
        List<Channel> channels = channels();
        if (plot != null && Files.exists(plot) && Files.exists(file) && Files.isSameFile(plot, file)) {
            throw new InputException(plot + ": --plot would overwrite the input");
        }
        Survey survey = new Survey(channels, sensing.thresholds());
        if (isStandardInput()) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> reportOnSignal(survey), "ccn-signal"));
        }
        try {
            read(survey, (double) channels.get(0).widthHz());
            report(survey);
        } finally {
            over.countDown();
        }
        return 0;
    }

    /** Ctrl-C is how a live pipe ends. The tool before it has the same signal, so its last rows are waited for. */
    private void reportOnSignal(Survey survey) {
        try {
            if (!over.await(LAST_ROWS_SECONDS, TimeUnit.SECONDS)) {
                report(survey);
            }
        } catch (InputException e) {
            Ccn.complain(spec.commandLine(), String.valueOf(e.getMessage()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void report(Survey survey) {
        if (reported) {
            return;
        }
        reported = true;
        if (survey.isEmpty()) {
            throw new InputException(name() + ": holds no row of a sweep (date, time, low Hz, high Hz, step Hz,"
                    + " samples, levels in dB), and too few IQ samples for a spectrum");
        }
        Spectrum spectrum = survey.mean();
        List<Finding> findings = survey.findings();
        if (json) {
            findings.forEach(finding -> JsonLines.print(spec.commandLine().getOut(), line(finding)));
        } else {
            printTable(findings);
        }
        advise(spectrum, findings);
        if (plot != null) {
            String title = isStandardInput() ? name() : String.valueOf(file.getFileName());
            TextFiles.write(plot, SpectrumPlot.svg(title, spectrum, findings));
        }
    }

    private List<Channel> channels() {
        try {
            return Channel.parse(plan);
        } catch (InputException e) {
            throw new InputException("--channels: " + e.getMessage(), e);
        }
    }

    private void read(Survey survey, double channelHz) {
        Decoding decoding = sensing.decoding(this::warn);
        try (Looks looks = isStandardInput()
                ? decoding.open(Ccn.stdin(spec), name(), channelHz)
                : decoding.open(file, channelHz)) {
            for (Spectrum look = looks.next(); look != null; look = looks.next()) {
                synchronized (this) {
                    survey.add(look);
                }
            }
        } catch (IOException e) {
            throw new InputException(name() + ": " + TextFiles.cause(e), e);
        }
    }

    private static Line line(Finding finding) {
        return new Line(
                finding.channel().lowHz(),
                finding.channel().highHz(),
                Math.rint(100 * finding.powerDb()) / 100,
                finding.state().word(),
                finding.reason().word(),
                Math.rint(100 * finding.floorDb()) / 100,
                Math.rint(finding.peakHz()));
    }

    private void printTable(List<Finding> findings) {
        Table table = new Table("FROM", "TO", "POWER", "FLOOR", "STATE", "REASON");
        for (Finding finding : findings) {
            table.add(
                    Units.formatHertz(finding.channel().lowHz()),
                    Units.formatHertz(finding.channel().highHz()),
                    level(finding.powerDb()),
                    level(finding.floorDb()),
                    finding.state().word(),
                    finding.reason().word().replace('_', ' '));
        }
        table.print(spec.commandLine().getOut());
    }

    private void advise(Spectrum spectrum, List<Finding> findings) {
        double clipped = spectrum.exposure().clippedShare();
        if (clipped > NOTICEABLE_CLIPPING) {
            warn(String.format(Locale.ROOT, "%.2f%% of the samples clip; lower the receiver's gain", 100 * clipped));
        }
        if (findings.stream().anyMatch(finding -> finding.reason() == Reason.NO_FLOOR)) {
            warn("nothing in the input is surely noise, so no channel is called free; record a wider span, or give"
                    + " the level of an empty bin with --floor");
        }
        if (findings.stream().allMatch(finding -> finding.reason() == Reason.NO_DATA)) {
            List<Slice> slices = spectrum.slices();
            warn("no channel has data; the input spans "
                    + Units.formatHertz(Math.round(slices.get(0).grid().lowHz())) + " to "
                    + Units.formatHertz(
                            Math.round(slices.get(slices.size() - 1).grid().highHz())));
        }
    }

    private static String level(double levelDb) {
        return Double.isNaN(levelDb) ? "-" : String.format(Locale.ROOT, "%.1fdB", levelDb);
    }

    private boolean isStandardInput() {
        return file.toString().equals("-");
    }

    private String name() {
        return isStandardInput() ? "standard input" : file.toString();
    }

    private void warn(String warning) {
        Ccn.complain(spec.commandLine(), "warning: " + warning);
    }
}
