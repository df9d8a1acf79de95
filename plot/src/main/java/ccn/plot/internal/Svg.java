package ccn.plot.internal;

import java.util.Locale;

/** Writes SVG elements. Text is escaped here and nowhere else. */
final class Svg {
    static final String INK = "#1f2933";
    static final String MUTED = "#5f6b7a";
    static final String GRID = "#e3e7ec";
    /** A generous mean, since the reader's font is unknown. */
    static final double CHAR_WIDTH = 7.2;

    private final StringBuilder text = new StringBuilder();

    /** Adds a line of markup. Each {@code %s} takes a number, to a tenth of a pixel, or a string, escaped. */
    void add(String markup, Object... values) {
        Object[] written = new Object[values.length];
        for (int i = 0; i < values.length; i++) {
            written[i] = values[i] instanceof Double number ? pixels(number) : escape(values[i].toString());
        }
        text.append(String.format(Locale.ROOT, markup, written)).append('\n');
    }

    void label(double x, double y, String anchor, String colour, String words) {
        add("<text x='%s' y='%s' text-anchor='%s' fill='%s'>%s</text>", x, y, anchor, colour, words);
    }

    void rectangle(double x, double y, double width, double height, String colour, double opacity) {
        add(
                "<rect x='%s' y='%s' width='%s' height='%s' fill='%s' fill-opacity='%s'/>",
                x, y, width, height, colour, opacity);
    }

    void stroke(String path, String colour, double width, boolean dashed) {
        add(
                "<path d='%s' fill='none' stroke='%s' stroke-width='%s' stroke-linejoin='round'"
                        + (dashed ? " stroke-dasharray='6 4'/>" : "/>"),
                path,
                colour,
                width);
    }

    void segment(double fromX, double fromY, double toX, double toY, String colour, double width, boolean dashed) {
        stroke("M" + point(fromX, fromY) + "L" + point(toX, toY), colour, width, dashed);
    }

    static String point(double x, double y) {
        return pixels(x) + " " + pixels(y);
    }

    private static String pixels(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : String.format(Locale.ROOT, "%.1f", tenths / 10.0);
    }

    private static String escape(String words) {
        StringBuilder escaped = new StringBuilder();
        words.codePoints().forEach(point -> {
            boolean forbidden =
                    point < ' ' || (point >= 0xD800 && point <= 0xDFFF) || point == 0xFFFE || point == 0xFFFF;
            switch (point) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '\'' -> escaped.append("&#39;");
                default -> escaped.appendCodePoint(forbidden ? 0xFFFD : point);
            }
        });
        return escaped.toString();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
