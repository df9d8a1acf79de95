package ccn.cli.internal.serve;

import ccn.cli.internal.JsonLines;
import ccn.coordinator.internal.config.Config;
import ccn.coordinator.internal.config.ConfigReader;
import ccn.coordinator.internal.daemon.Daemon;
import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import ccn.input.internal.Units;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ccn check-config}. */
@Command(
        name = "check-config",
        description = "Check a coordinator's config and the files that it names, and list its bands. Starts nothing.",
        footer = {"%nExample:", "  ccn check-config examples/config/ccn.yaml"})
public final class CheckConfigCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The YAML config.")
    private @Nullable Path file;

    @Option(names = "--config", paramLabel = "FILE", description = "The same, as serve takes it.")
    private @Nullable Path flagged;

    @Mixin
    private final ListenOptions listen = new ListenOptions();

    @Option(names = "--json", description = "Print one JSON line for each band.")
    private boolean json;

    private record BandLine(String zone, String band, long lowHz, long highHz, double limitMw, boolean sensed) {}

    @Override
    public Integer call() {
        Path chosen = file == null ? flagged : file;
        if (chosen == null || (file != null && flagged != null)) {
            throw new InputException("name one config file, as in: ccn check-config ccn.yaml");
        }
        Config config = ConfigReader.read(chosen, listen.overrides());
        Daemon.check(config);
        PrintWriter out = spec.commandLine().getOut();
        for (ZoneSpec zone : config.zones()) {
            if (json) {
                zone.bands()
                        .forEach(band -> JsonLines.print(
                                out,
                                new BandLine(
                                        zone.id(),
                                        band.id(),
                                        band.span().lowHz(),
                                        band.span().highHz(),
                                        band.limitMw(),
                                        band.sensing() != null)));
            } else {
                out.println("Zone " + summary(zone));
                zone.bands().forEach(band -> out.println(line(band)));
            }
        }
        if (!json) {
            out.println(SafeText.line(chosen + " is valid."));
        }
        return 0;
    }

    static String summary(ZoneSpec zone) {
        int bands = zone.bands().size();
        long totalHz =
                zone.bands().stream().mapToLong(band -> band.span().widthHz()).sum();
        return SafeText.line(zone.id()) + ": " + Units.formatHertz(totalHz) + " in " + bands
                + (bands == 1 ? " band" : " bands") + ", epoch "
                + Units.formatDuration(zone.timers().epoch()) + ", lease "
                + Units.formatDuration(zone.timers().lease());
    }

    private static String line(BandSpec band) {
        BandSpec.Sensing sensing = band.sensing();
        String rule = "limit " + Units.formatPower(band.limitMw());
        if (sensing != null) {
            rule += sensing.vacate()
                    ? ", vacated unless its primary is sensed absent"
                    : ", or " + Units.formatPower(sensing.absentLimitMw()) + " while its primary is sensed absent";
        }
        return String.format(
                Locale.ROOT,
                "  %-10s %10s to %-10s  %s",
                SafeText.line(band.id()),
                Units.formatHertz(band.span().lowHz()),
                Units.formatHertz(band.span().highHz()),
                rule);
    }
}
