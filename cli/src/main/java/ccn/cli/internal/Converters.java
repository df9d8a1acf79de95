package ccn.cli.internal;

import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import ccn.input.internal.Units;
import java.net.InetSocketAddress;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Converters for options with units. A {@link java.time.Duration} needs none. */
public final class Converters {
    private Converters() {}

    static <T> T convert(Function<String, T> parser, String text) {
        try {
            return parser.apply(text);
        } catch (InputException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    /** {@code 470MHz}, as hertz. */
    public static final class Hertz implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return Converters.convert(Units::hertz, text);
        }
    }

    /** {@code -90dBm} or {@code 1mW}, as milliwatts. */
    public static final class Power implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Converters.convert(Units::milliwatts, text);
        }
    }

    /** {@code 6dB} or {@code 6}. */
    public static final class Decibels implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Converters.convert(Units::decibels, text);
        }
    }

    /** {@code 5%} or {@code 0.05}. */
    public static final class Fraction implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Converters.convert(Units::fraction, text);
        }
    }

    /** {@code 64KiB}, as bytes. */
    public static final class Bytes implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return Converters.convert(Units::bytes, text);
        }
    }

    /** A whole number, which may be written {@code 1e8}. */
    public static final class Whole implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return Converters.convert(Units::integer, text);
        }
    }

    /** {@code HOST:PORT} or {@code [IPV6]:PORT}. The host is not looked up. */
    public static final class Address implements ITypeConverter<InetSocketAddress> {
        private static final Pattern HOST_AND_PORT = Pattern.compile("(?:\\[([^\\]\\s]+)]|([^:/\\s]+)):(\\d{1,5})");
        private static final int MAX_PORT = 65_535;

        @Override
        public InetSocketAddress convert(String text) {
            Matcher matcher = HOST_AND_PORT.matcher(text);
            int port = matcher.matches() ? Integer.parseInt(matcher.group(3)) : 0;
            if (port < 1 || port > MAX_PORT) {
                throw new TypeConversionException(
                        "expected HOST:PORT such as 127.0.0.1:7420, not " + SafeText.quote(text));
            }
            return InetSocketAddress.createUnresolved(matcher.group(matcher.group(1) != null ? 1 : 2), port);
        }
    }
}
