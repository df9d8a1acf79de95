package ccn.sdr.internal.iq;

import ccn.sdr.internal.spectrum.Channel;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads what a file name such as {@code g001_433.92M_250k.cu8} says of its samples.
 *
 * <p>People write the rate as {@code 250k}, {@code 2M4}, {@code 4MHz} or {@code 2Msps}, before or after the centre. Only
 * "sps" tells the two apart by its spelling, so the others are told apart by size, and left unknown where that is unsafe.
 */
public final class CaptureName {
    /** No common receiver samples faster, so a larger number is a centre frequency. */
    private static final double FASTEST_RATE_HZ = 61.44e6;
    /** A smaller number is not plausibly a centre frequency next to a larger one. */
    private static final double LOWEST_CENTRE_HZ = 1e6;

    private static final Pattern QUANTITY =
            Pattern.compile("(\\d{1,12}(?:[.,]\\d{1,9})?)(?:([kmg])(\\d{0,9}))?(hz|sps|s)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern GQRX = Pattern.compile("gqrx_\\d{8}_\\d{6}_(\\d{1,11})_([1-9]\\d{0,9})_fc\\.raw");

    private CaptureName() {}

    public static Optional<SampleFormat> format(String fileName) {
        return SampleFormat.named(
                GQRX.matcher(fileName).matches() ? "cf32" : fileName.substring(fileName.lastIndexOf('.') + 1));
    }

    public static Tuning tuning(String fileName) {
        Matcher gqrx = GQRX.matcher(fileName);
        if (gqrx.matches()) {
            return new Tuning(
                    OptionalDouble.of(Double.parseDouble(gqrx.group(1))),
                    OptionalDouble.of(Double.parseDouble(gqrx.group(2))));
        }
        List<Double> rates = new ArrayList<>();
        List<Double> others = new ArrayList<>();
        for (String word : fileName.replaceFirst("\\.[A-Za-z]\\w*$", "").split("[-_ @]", -1)) {
            Matcher quantity = QUANTITY.matcher(word);
            double hertz = quantity.matches() ? hertz(quantity) : 0;
            if (hertz >= 1 && hertz <= Channel.MAX_HZ) {
                (word.toLowerCase(Locale.ROOT).endsWith("s") ? rates : others).add(hertz);
            }
        }
        others.sort(null);
        return tellApart(rates, others);
    }

    private static Tuning tellApart(List<Double> rates, List<Double> others) {
        if (!rates.isEmpty()) {
            return new Tuning(only(others), only(rates));
        }
        if (others.size() == 2
                && others.get(0) <= FASTEST_RATE_HZ
                && (others.get(1) > FASTEST_RATE_HZ
                        || (others.get(0) < LOWEST_CENTRE_HZ && others.get(1) > 10 * LOWEST_CENTRE_HZ))) {
            return new Tuning(OptionalDouble.of(others.get(1)), OptionalDouble.of(others.get(0)));
        }
        List<Double> centres =
                others.stream().filter(hertz -> hertz > FASTEST_RATE_HZ).toList();
        return new Tuning(only(centres), OptionalDouble.empty());
    }

    private static OptionalDouble only(List<Double> values) {
        return values.size() == 1 ? OptionalDouble.of(values.get(0)) : OptionalDouble.empty();
    }

    /** 0 for a bare number, which may be a date or a counter, for a duration, and for the likes of 2.4M5. */
    private static double hertz(Matcher quantity) {
        String digits = quantity.group(1).replace(',', '.');
        String prefix = quantity.group(2);
        String unit = quantity.group(4);
        if (prefix == null) {
            return unit == null || unit.length() == 1 ? 0 : Double.parseDouble(digits);
        }
        String fraction = quantity.group(3);
        if ((!fraction.isEmpty() && digits.contains(".")) || (prefix.equals("m") && "s".equals(unit))) {
            return 0;
        }
        int exponent = 3 * (1 + "kmg".indexOf(prefix.toLowerCase(Locale.ROOT)));
        return new BigDecimal(fraction.isEmpty() ? digits : digits + "." + fraction)
                .scaleByPowerOfTen(exponent)
                .doubleValue();
    }
}
