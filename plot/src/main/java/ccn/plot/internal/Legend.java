package ccn.plot.internal;

import ccn.plot.internal.Series.Style;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives each series name a colour and a marker shape, and draws the key to them. */
final class Legend {
    /** After Okabe and Ito, whose colours stay apart for colour-blind readers. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#6b4c9a", "#7f7f7f");
    /** Circle, cross, square, triangle, diamond and plus, each drawn from its centre. */
    private static final List<String> SHAPES = List.of(
            "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
            "m-3.5-3.5l7 7m0-7l-7 7",
            "m-3-3h6v6h-6z",
            "m0-4l4 7h-8z",
            "m0-4l4 4l-4 4l-4-4z",
            "m-4 0h8m-4-4v8");

    private static final double ROW_HEIGHT = 20;
    private static final double SAMPLE_WIDTH = 24;
    private static final double MARGIN = 20;

    private final Map<String, Style> styles = new LinkedHashMap<>();
    private final List<String> coloured = new ArrayList<>();

    Legend(List<Chart> charts) {
        charts.stream().flatMap(chart -> chart.series.stream()).forEach(series -> {
            styles.putIfAbsent(series.name(), series.style());
            if (series.style() != Style.LEVEL && !coloured.contains(series.name())) {
                coloured.add(series.name());
            }
        });
        styles.remove("");
    }

    String colour(String name) {
        int index = coloured.indexOf(name);
        return index < 0 ? Svg.INK : COLOURS.get(index % COLOURS.size());
    }

    String marker(String name, double x, double y) {
        return "M" + Svg.point(x, y) + SHAPES.get(Math.floorMod(coloured.indexOf(name), SHAPES.size()));
    }

    /** Draws the entries in rows from {@code top} down, and returns where they end. */
    double draw(Svg svg, double top, double width) {
        double x = MARGIN;
        double y = top + ROW_HEIGHT / 2;
        for (Map.Entry<String, Style> entry : styles.entrySet()) {
            double entryWidth = SAMPLE_WIDTH + entry.getKey().length() * Svg.CHAR_WIDTH + MARGIN;
            if (x > MARGIN && x + entryWidth > width) {
                x = MARGIN;
                y += ROW_HEIGHT;
            }
            sample(svg, entry.getKey(), entry.getValue(), x, y);
            svg.label(x + SAMPLE_WIDTH + 6, y + 4, "start", Svg.INK, entry.getKey());
            x += entryWidth;
        }
        return styles.isEmpty() ? top : y + ROW_HEIGHT;
    }

    private void sample(Svg svg, String name, Style style, double x, double y) {
        if (style == Style.BARS || style == Style.SPAN) {
            svg.rectangle(
                    x + 6, y - 6, SAMPLE_WIDTH - 6, 12, colour(name), style == Style.BARS ? 1 : Panel.SPAN_OPACITY);
        } else if (style != Style.MARKERS) {
            svg.segment(x, y, x + SAMPLE_WIDTH, y, colour(name), 1.8, style == Style.DASHED || style == Style.LEVEL);
        }
        if (style == Style.MARKERS || style == Style.LINE_WITH_MARKERS) {
            svg.stroke(marker(name, x + SAMPLE_WIDTH / 2, y), colour(name), 1.5, false);
        }
    }
}
