package ccn.cli.internal.sdr;

import ccn.cli.internal.Converters;
import ccn.client.FrequencyRange;
import ccn.client.Link;
import ccn.client.Request;
import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import ccn.input.internal.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What an agent asks for. Position and power have no defaults, since the primaries' protection rests on them. */
final class RequestOptions {
    @Option(
            names = "--bandwidth",
            paramLabel = "HZ",
            converter = Converters.Hertz.class,
            description = "Ask for a segment this wide. Without it the agent only senses.")
    private @Nullable Long bandwidthHz;

    @Option(names = "--position", paramLabel = "X,Y", description = "Where the transmitter is, such as 250m,-1.2km.")
    private @Nullable String position;

    @Option(
            names = "--power",
            paramLabel = "POWER",
            converter = Converters.Power.class,
            description = "What it radiates, such as 10dBm. The agent declares this, and does not set it.")
    private @Nullable Double powerMw;

    @Option(
            names = "--snr",
            paramLabel = "DB",
            converter = Converters.Decibels.class,
            description = "The link's signal-to-noise ratio. Default: 10dB.")
    private double snrDb = 10;

    @Option(
            names = "--tunable",
            paramLabel = "LOW:HIGH",
            description = "A range that it can tune; repeat for more. Default: everything.")
    private List<String> tunable = new ArrayList<>();

    /** Null if no bandwidth is asked for. */
    @Nullable
    Request toRequest() {
        if (bandwidthHz == null) {
            return null;
        }
        if (position == null || powerMw == null) {
            throw new InputException("--bandwidth needs --position and --power, as in --position 0,0 --power 10dBm");
        }
        if (bandwidthHz <= 0 || powerMw <= 0) {
            throw new InputException("--bandwidth and --power must be above zero");
        }
        double powerDbm = Units.toDbm(powerMw);
        Link link = pair(
                "--position",
                position,
                ",",
                (east, north) -> new Link.Modelled(Units.metres(east), Units.metres(north), powerDbm, snrDb));
        List<FrequencyRange> ranges = tunable.stream()
                .map(range -> pair("--tunable", range, ":", RequestOptions::range))
                .toList();
        return Request.of(bandwidthHz, link).withTunable(ranges);
    }

    private static FrequencyRange range(String low, String high) {
        if (Units.hertz(low) < 0 || Units.hertz(high) <= Units.hertz(low)) {
            throw new InputException("a range runs upwards from 0Hz or more, as in 470MHz:790MHz");
        }
        return new FrequencyRange(Units.hertz(low), Units.hertz(high));
    }

    private static <T> T pair(String flag, String text, String separator, BiFunction<String, String, T> reader) {
        String[] parts = text.split(separator, -1);
        try {
            if (parts.length != 2) {
                throw new InputException(
                        "expected two values joined by \"" + separator + "\", not " + SafeText.quote(text));
            }
            return reader.apply(parts[0].strip(), parts[1].strip());
        } catch (InputException e) {
            throw new InputException(flag + ": " + e.getMessage(), e);
        }
    }
}
