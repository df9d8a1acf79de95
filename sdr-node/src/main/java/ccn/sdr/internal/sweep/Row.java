package ccn.sdr.internal.sweep;

import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import ccn.sdr.internal.spectrum.Channel;
import ccn.sdr.internal.spectrum.Slice;
import ccn.sdr.internal.spectrum.Spectrum;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A line of a sweep: date, time, low Hz, high Hz, step Hz, samples, then levels in dB.
 *
 * <p>The date and time are never read: the tools disagree on what they stamp, and spreadsheets rewrite them. The number
 * of bins comes from the frequencies, because rtl_power prints more levels than it has bins.
 */
final class Row {
    private static final int LOW = 2;
    private static final int HIGH = 3;
    private static final int STEP = 4;
    private static final int FIRST_LEVEL = 6;
    /** rtl_power repeats its last level, and cropping leaves up to two more. */
    private static final int MOST_SPARE_LEVELS = 3;
    /** The step is printed with two decimals. */
    private static final double STEP_ROUNDING_HZ = 0.005;

    private static final double MAX_LEVEL_DB = 400;
    /** As C libraries print them; "-1.#J" is Microsoft's, rounded to two decimals. */
    private static final Pattern OVERFLOW =
            Pattern.compile("=?[-+]?(nan(\\(\\w*\\))?|1[.,]#[a-z0-9]+)|\\+?inf(inity)?");
    /** A spreadsheet takes "-inf" for a formula, and saves its complaint. */
    private static final Pattern NO_DATA = Pattern.compile("|=?-inf(inity)?|#[a-z/]+[?!]?");

    private final List<String> fields;

    Row(String line) {
        fields = Fields.split(line);
    }

    boolean isBlank() {
        return fields.isEmpty();
    }

    boolean isComment() {
        return !isBlank() && fields.get(0).startsWith("#") && !fields.get(0).endsWith("##");
    }

    /** Whether it has a number where a frequency belongs, as no title or header has. */
    boolean hasFrequency() {
        return fields.size() > STEP
                && fields.subList(LOW, STEP + 1).stream().anyMatch(field -> !Double.isNaN(Fields.number(field)));
    }

    boolean startsWithDigit() {
        return !isBlank()
                && !fields.get(0).isEmpty()
                && Character.isDigit(fields.get(0).charAt(0));
    }

    /** The decimals that all of its levels have, or -1 if they differ, as they do after a spreadsheet. */
    int decimalsOfLevels() {
        int[] kinds = fields.stream()
                .skip(FIRST_LEVEL)
                .filter(field -> !Double.isNaN(Fields.number(field)))
                .mapToInt(Fields::decimals)
                .distinct()
                .toArray();
        return kinds.length == 1 ? kinds[0] : -1;
    }

    /** Whether its last number has lost digits, given the decimals that the file's levels have. */
    boolean endsInsideNumber(int decimals) {
        String last = fields.get(fields.size() - 1);
        return last.equals("-") || (!Double.isNaN(Fields.number(last)) && Fields.decimals(last) < decimals);
    }

    int levels() {
        return fields.size() - FIRST_LEVEL;
    }

    /** Throws an InputException that gives the cause but not the place. */
    Slice toSlice() {
        if (levels() < 1) {
            throw new InputException("expected date, time, low Hz, high Hz, step Hz, samples and levels in dB, but the"
                    + " line has " + fields.size() + " columns");
        }
        double lowHz = hertz(LOW, "low frequency");
        double spanHz = hertz(HIGH, "high frequency") - lowHz;
        double stepHz = hertz(STEP, "step");
        if (spanHz <= 0 || stepHz <= STEP_ROUNDING_HZ) {
            throw new InputException("the high frequency must be above the low one, and the step above 0");
        }
        long expected = Math.max(1, Math.round(spanHz / stepHz));
        long slack = Math.round(expected * STEP_ROUNDING_HZ / stepHz);
        if (levels() < expected - slack || levels() > expected + slack + MOST_SPARE_LEVELS) {
            throw new InputException("its frequencies and step make " + expected + " bins, but it has " + levels()
                    + (levels() == 1 ? " level" : " levels"));
        }
        int bins = (int) Math.min(expected, levels());
        // Where the bins fill the span, it gives the step without the rounding.
        boolean fills = Math.abs(bins * stepHz - spanHz) <= stepHz / 100 + 2 * bins * STEP_ROUNDING_HZ;
        return slice(lowHz, fills || bins == 1 ? spanHz / bins : stepHz, bins);
    }

    private Slice slice(double lowHz, double stepHz, int bins) {
        double[] powers = new double[bins];
        BitSet overflows = new BitSet();
        for (int bin = 0; bin < bins; bin++) {
            String field = fields.get(FIRST_LEVEL + bin);
            double levelDb = Fields.number(field);
            if (Math.abs(levelDb) <= MAX_LEVEL_DB) {
                powers[bin] = Spectrum.fromDb(levelDb);
                continue;
            }
            powers[bin] = Double.NaN;
            String word = field.toLowerCase(Locale.ROOT);
            if (OVERFLOW.matcher(word).matches()) {
                overflows.set(bin);
            } else if (!NO_DATA.matcher(word).matches()) {
                throw notA(FIRST_LEVEL + bin, "level in dB");
            }
        }
        return new Slice(lowHz, stepHz, powers, overflows);
    }

    private double hertz(int column, String what) {
        double value = Fields.number(fields.get(column));
        if (!(Math.abs(value) <= Channel.MAX_HZ)) {
            throw notA(column, what + " in Hz");
        }
        return value;
    }

    private InputException notA(int column, String what) {
        return new InputException(
                "column " + (column + 1) + " should be a " + what + ", not " + SafeText.quote(fields.get(column)));
    }
}
