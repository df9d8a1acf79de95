package ccn.input.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/**
 * Reads and writes quantities such as {@code 250ms}, {@code 470MHz} and {@code -90dBm}. What cannot be read throws an
 * {@link InputException} with the cause, to which the caller adds the place. Everything written here can be read back.
 */
public final class Units {
    private static final Dimension NUMBER = new Dimension("a number", "=1");
    private static final Dimension TIME = new Dimension(
            "a duration such as 250ms, 10s, 5min, 2h or 7d",
            "ns=1",
            "us=1e3",
            "ms=1e6",
            "s=1e9",
            "m=60e9",
            "min=60e9",
            "h=3600e9",
            "d=86400e9");
    private static final Dimension FREQUENCY = new Dimension(
            "a frequency such as 200kHz or 470MHz", "Hz=1", "kHz=1e3", "KHz=1e3", "MHz=1e6", "GHz=1e9", "THz=1e12");
    private static final Dimension POWER = new Dimension(
            "a power such as -90dBm or 100mW", "fW=1e-12", "pW=1e-9", "nW=1e-6", "uW=1e-3", "mW=1", "W=1e3", "kW=1e6");
    private static final Dimension RATIO = new Dimension("a ratio such as 6dB", "dB=1", "=1");
    private static final Dimension LENGTH = new Dimension("a distance such as 50m or 2km", "cm=0.01", "m=1", "km=1e3");
    private static final Dimension SHARE = new Dimension("a share such as 5% or 0.05", "%=0.01", "=1");
    private static final Dimension SIZE = new Dimension(
            "a size such as 64KiB or 100MB",
            "=1",
            "B=1",
            "kB=1e3",
            "KB=1e3",
            "MB=1e6",
            "GB=1e9",
            "TB=1e12",
            "KiB=1024",
            "MiB=1048576",
            "GiB=1073741824",
            "TiB=1099511627776");
    private static final Dimension RATE = new Dimension(
            "a rate such as 10Mbit/s",
            "bit/s=1",
            "kbit/s=1e3",
            "Mbit/s=1e6",
            "Gbit/s=1e9",
            "bps=1",
            "kbps=1e3",
            "Mbps=1e6",
            "Gbps=1e9");

    private static final MathContext EXACT = MathContext.DECIMAL128;
    private static final MathContext READABLE = new MathContext(4);
    private static final double DBM_OF_A_WATT = 30;

    private Units() {}

    /** A finite number with no unit. */
    public static double number(String text) {
        return NUMBER.parseDouble(text);
    }

    /** A whole number, which may be written {@code 3e6}. */
    public static long integer(String text) {
        return NUMBER.parseWhole(text, "");
    }

    public static Duration duration(String text) {
        return Duration.ofNanos(notNegative(text, TIME.parseWhole(text, " of nanoseconds")));
    }

    /** May be negative, as an offset is. */
    public static long hertz(String text) {
        return FREQUENCY.parseWhole(text, " of hertz");
    }

    /** A power in watts, dBm or dBW, as milliwatts. */
    public static double milliwatts(String text) {
        Dimension.Written written = POWER.split(text);
        double figure = written.number().doubleValue();
        return switch (written.unit().toLowerCase(Locale.ROOT)) {
            case "dbm" -> Dimension.finite(text, toMilliwatts(figure));
            case "dbw" -> Dimension.finite(text, toMilliwatts(figure + DBM_OF_A_WATT));
            // Even a bare zero, which could be 0dBm or 0mW.
            case "" -> throw POWER.refuse(text, "; the unit is missing");
            default -> notNegative(text, POWER.parseDouble(text));
        };
    }

    /** A power above zero, as dBm. */
    public static double dbm(String text) {
        double milliwatts = milliwatts(text);
        if (milliwatts == 0) {
            throw new InputException(SafeText.quote(text) + " must be above zero");
        }
        Dimension.Written written = POWER.split(text);
        return written.unit().equals("dBm") ? written.number().doubleValue() : toDbm(milliwatts);
    }

    public static double decibels(String text) {
        return RATIO.parseDouble(text);
    }

    /** May be negative, as a coordinate is. */
    public static double metres(String text) {
        return LENGTH.parseDouble(text);
    }

    /** {@code 5%} and {@code 0.05} are both 0.05. */
    public static double fraction(String text) {
        return notNegative(text, SHARE.parseDouble(text));
    }

    public static long bytes(String text) {
        return notNegative(text, SIZE.parseWhole(text, " of bytes"));
    }

    public static double bitsPerSecond(String text) {
        return notNegative(text, RATE.parseDouble(text));
    }

    public static double toDbm(double milliwatts) {
        return 10 * Math.log10(milliwatts);
    }

    public static double toMilliwatts(double dbm) {
        return Math.pow(10, dbm / 10);
    }

    /** In the largest unit that gives a whole number from minutes up, and to four digits below. */
    public static String formatDuration(Duration duration) {
        long seconds = duration.toSeconds();
        for (String unit : List.of("d", "h", "min")) {
            long unitSeconds = TIME.factor(unit).movePointLeft(9).longValue();
            if (seconds != 0 && seconds % unitSeconds == 0 && duration.toNanosPart() == 0) {
                return seconds / unitSeconds + unit;
            }
        }
        BigDecimal nanos = BigDecimal.valueOf(seconds).movePointRight(9).add(new BigDecimal(duration.toNanosPart()));
        MathContext precision = duration.toNanosPart() == 0 ? EXACT : READABLE;
        return duration.isZero() ? "0s" : TIME.format(nanos, precision, List.of("ns", "us", "ms", "s"));
    }

    /** Exact: {@code 470.125MHz}. */
    public static String formatHertz(long hertz) {
        return FREQUENCY.format(BigDecimal.valueOf(hertz), EXACT, List.of("Hz", "kHz", "MHz", "GHz"));
    }

    /** To a tenth of a dB: {@code -90dBm}. */
    public static String formatPower(double milliwatts) {
        return milliwatts > 0 ? formatNumber(Math.rint(10 * toDbm(milliwatts)) / 10) + "dBm" : "0mW";
    }

    public static String formatRate(double bitsPerSecond) {
        return RATE.format(BigDecimal.valueOf(bitsPerSecond), READABLE, List.of("bit/s", "kbit/s", "Mbit/s", "Gbit/s"));
    }

    public static String formatBytes(long bytes) {
        return SIZE.format(BigDecimal.valueOf(bytes), READABLE, List.of("B", "KiB", "MiB", "GiB", "TiB"));
    }

    /** The shortest way to write the number: {@code 3}, {@code 0.25}, {@code 1e-12}. */
    public static String formatNumber(double number) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
        boolean plain = Math.abs(number) >= 1e-6 && Math.abs(number) < 1e16;
        return plain
                ? decimal.toPlainString()
                : decimal.toString().replace("E+", "e").replace('E', 'e');
    }

    private static <T extends Number> T notNegative(String text, T amount) {
        if (amount.doubleValue() < 0) {
            throw new InputException(SafeText.quote(text) + " must not be negative");
        }
        return amount;
    }
}
