package ccn.input.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One kind of quantity, with the units that it may be written in. Its arithmetic is decimal, hence exact. */
final class Dimension {
    private static final Pattern WRITTEN =
            Pattern.compile("([-+]?(?:\\d+(?:_\\d+)*+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?)\\h*([\\p{L}%/]*)");
    private static final Pattern COMMA = Pattern.compile("\\d,\\d");
    private static final int MAX_CHARS = 80;

    private final String expected;
    private final Map<String, BigDecimal> factors = new LinkedHashMap<>();

    /**
     * @param expected what errors say was expected
     * @param units each as "name=factor"; the empty name allows a bare number
     */
    Dimension(String expected, String... units) {
        this.expected = expected;
        for (String unit : units) {
            int equals = unit.indexOf('=');
            factors.put(unit.substring(0, equals), new BigDecimal(unit.substring(equals + 1)));
        }
    }

    /** A number and its unit, as written. */
    record Written(BigDecimal number, String unit) {}

    Written split(String text) {
        String plain =
                text.replace('−', '-').replace('µ', 'u').replace('μ', 'u').strip();
        Matcher matcher = WRITTEN.matcher(plain);
        if (plain.length() > MAX_CHARS || !matcher.matches()) {
            boolean hasComma = COMMA.matcher(plain).find();
            throw refuse(text, hasComma ? "; write decimals with a point, and no commas" : "");
        }
        return new Written(new BigDecimal(matcher.group(1).replace("_", "")), matcher.group(2));
    }

    /** The amount in the unit whose factor is 1. */
    BigDecimal parse(String text) {
        Written written = split(text);
        BigDecimal factor = factors.get(written.unit());
        if (factor != null) {
            return written.number().multiply(factor);
        }
        if (written.unit().isEmpty()) {
            if (written.number().signum() == 0) {
                return BigDecimal.ZERO;
            }
            throw refuse(text, "; the unit is missing");
        }
        // Case is never guessed: mW and MW, or Mb and MB, are different amounts.
        String hint = factors.keySet().stream()
                .filter(unit ->
                        unit.toLowerCase(Locale.ROOT).equals(written.unit().toLowerCase(Locale.ROOT)))
                .findFirst()
                .map(unit -> "; did you mean " + unit + "?")
                .orElse("");
        throw refuse(text, hint);
    }

    double parseDouble(String text) {
        return finite(text, parse(text).doubleValue());
    }

    long parseWhole(String text, String smallestUnit) {
        BigDecimal amount = parse(text);
        if (amount.compareTo(amount.setScale(0, RoundingMode.DOWN)) != 0) {
            throw new InputException(SafeText.quote(text) + " is not a whole number" + smallestUnit);
        }
        if (amount.toBigInteger().bitLength() >= Long.SIZE) {
            throw tooLarge(text);
        }
        return amount.longValue();
    }

    /** The amount in the largest of these units, listed from small to large, that it reaches. */
    String format(BigDecimal amount, MathContext precision, List<String> units) {
        String chosen = units.get(0);
        for (String unit : units) {
            if (amount.abs().round(precision).compareTo(factor(unit)) >= 0) {
                chosen = unit;
            }
        }
        return amount.divide(factor(chosen), precision).stripTrailingZeros().toPlainString() + chosen;
    }

    BigDecimal factor(String unit) {
        return factors.getOrDefault(unit, BigDecimal.ONE);
    }

    static double finite(String text, double amount) {
        if (!Double.isFinite(amount)) {
            throw tooLarge(text);
        }
        return amount;
    }

    private static InputException tooLarge(String text) {
        return new InputException(SafeText.quote(text) + " is too large");
    }

    InputException refuse(String text, String hint) {
        return new InputException("expected " + expected + ", not " + SafeText.quote(text) + hint);
    }
}
