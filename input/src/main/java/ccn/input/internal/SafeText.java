package ccn.input.internal;

import java.util.Locale;

/** Makes users' text safe to show: it can neither drive a terminal, forge a log line nor reorder what follows it. */
public final class SafeText {
    private static final int MAX_QUOTED_CHARS = 60;

    private SafeText() {}

    /** The text on one line, with control and invisible characters written as escapes. */
    public static String line(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(point -> append(safe, point));
        return safe.toString();
    }

    /** The text as an error message cites it: in quotes, on one line, and cut short if it is long. */
    public static String quote(String text) {
        boolean tooLong = text.codePointCount(0, text.length()) > MAX_QUOTED_CHARS;
        return '"'
                + line(tooLong ? text.substring(0, text.offsetByCodePoints(0, MAX_QUOTED_CHARS)) + "..." : text)
                + '"';
    }

    private static void append(StringBuilder safe, int point) {
        switch (point) {
            case '\n' -> safe.append("\\n");
            case '\r' -> safe.append("\\r");
            case '\t' -> safe.append("\\t");
            default -> {
                if (isInvisible(point)) {
                    safe.append(String.format(Locale.ROOT, "\\u%04x", point));
                } else {
                    safe.appendCodePoint(point);
                }
            }
        }
    }

    private static boolean isInvisible(int point) {
        return switch (Character.getType(point)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> true;
            default -> false;
        };
    }
}
