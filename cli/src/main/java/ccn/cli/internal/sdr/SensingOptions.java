package ccn.cli.internal.sdr;

import ccn.cli.internal.Converters;
import ccn.input.internal.InputException;
import ccn.input.internal.Units;
import ccn.sdr.internal.detect.Thresholds;
import ccn.sdr.internal.iq.Tuning;
import ccn.sdr.internal.source.Decoding;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How to read a source and judge it, for both {@code sense} and {@code node}. */
final class SensingOptions {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "csv, cu8, cs8, cs16, cf32 or a SigMF datatype. Default: by the file's name, else csv.")
    private @Nullable String format;

    @Option(
            names = {"--center", "--centre"},
            paramLabel = "HZ",
            converter = Converters.Hertz.class,
            description = "The centre frequency of IQ samples.")
    private @Nullable Long centreHz;

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            converter = SampleRate.class,
            description = "The sample rate of IQ samples, such as 2.4MHz.")
    private @Nullable Long rateHz;

    @Option(
            names = "--floor",
            paramLabel = "DB",
            converter = Converters.Decibels.class,
            description = "The level of an empty bin, on the input's scale. Default: estimated from the input.")
    private @Nullable Double floorDb;

    @Option(
            names = "--margin",
            paramLabel = "DB",
            converter = Converters.Decibels.class,
            description = "How far above the noise a free channel's mean power may be. Default: 2dB.")
    private double marginDb = Thresholds.DEFAULT.marginDb();

    Decoding decoding(Consumer<String> warnings) {
        return new Decoding(format, tuning(), warnings);
    }

    Tuning tuning() {
        return new Tuning(optional(centreHz), optional(rateHz));
    }

    Thresholds thresholds() {
        return new Thresholds(optional(floorDb), marginDb);
    }

    private static OptionalDouble optional(@Nullable Number value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value.doubleValue());
    }

    /** A frequency, which may also be written {@code 2.4MS/s} or {@code 250ksps}. */
    static final class SampleRate implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            try {
                return Units.hertz(text.replaceFirst("(?i)(s/s|sps)$", "Hz"));
            } catch (InputException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }
}
