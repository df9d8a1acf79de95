package ccn.sdr.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits a line and reads its numbers, as the tools write them and as spreadsheets save them again. */
final class Fields {
    private static final char[] SEPARATORS = {';', '\t', '|', ','};
    private static final Pattern GROUPING_MARKS = Pattern.compile("[\\s'\\u00a0\\u202f\\u2019]");
    private static final Pattern GROUPED_BY_COMMAS = Pattern.compile("[-+]?\\d{1,3}(,\\d{3}){1,5}(\\.\\d*)?");
    private static final Pattern GROUPED_BY_POINTS = Pattern.compile("[-+]?\\d{1,3}(\\.\\d{3}){1,5}(,\\d*)?");
    private static final int MAX_NUMBER_CHARS = 64;

    private Fields() {}

    /** The fields without quotes or padding, and without the empty ones at the end. */
    static List<String> split(String line) {
        for (char separator : SEPARATORS) {
            if (line.indexOf(separator) >= 0) {
                List<String> fields = split(line, separator);
                if (fields.size() != 1) {
                    return fields;
                }
                // A spreadsheet that expected another separator has kept the whole line in its first column.
                line = fields.get(0);
            }
        }
        return split(line, ',');
    }

    /** NaN if the field is not a number. */
    static double number(String field) {
        if (field.isEmpty() || field.length() > MAX_NUMBER_CHARS) {
            return Double.NaN;
        }
        double plain = plain(field);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        String bare = GROUPING_MARKS.matcher(field).replaceAll("").replace('\u2212', '-');
        double ungrouped = plain(bare.replace(',', '.'));
        if (!Double.isNaN(ungrouped)) {
            return ungrouped;
        }
        if (GROUPED_BY_COMMAS.matcher(bare).matches()) {
            return plain(bare.replace(",", ""));
        }
        return GROUPED_BY_POINTS.matcher(bare).matches()
                ? plain(bare.replace(".", "").replace(',', '.'))
                : Double.NaN;
    }

    /** The digits after the decimal point or comma. */
    static int decimals(String field) {
        int mark = Math.max(field.lastIndexOf('.'), field.lastIndexOf(','));
        return mark < 0 ? 0 : field.length() - mark - 1;
    }

    private static double plain(String field) {
        for (int index = 0; index < field.length(); index++) {
            // Java would also take hexadecimal, "Infinity" and "1f".
            if ("0123456789.-+eE".indexOf(field.charAt(index)) < 0) {
                return Double.NaN;
            }
        }
        try {
            return Double.parseDouble(field);
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    private static List<String> split(String line, char separator) {
        List<String> fields = new ArrayList<>();
        boolean quoted = false;
        int from = 0;
        for (int index = 0; index <= line.length(); index++) {
            if (index == line.length() || (line.charAt(index) == separator && !quoted)) {
                fields.add(line.substring(from, index)
                        .replace("\"", "")
                        .replace('\u00a0', ' ')
                        .strip());
                from = index + 1;
            } else if (line.charAt(index) == '"') {
                quoted = !quoted;
            }
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }
}
