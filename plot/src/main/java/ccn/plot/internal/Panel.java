package ccn.plot.internal;

import ccn.plot.internal.Series.Style;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Draws one chart into its cell of a figure. */
final class Panel {
    static final double SPAN_OPACITY = 0.2;
    /** Room beyond the axes, so that a marker on the edge is whole. */
    private static final double OVERHANG = 6;

    private final Svg svg;
    private final Chart chart;
    private final Legend legend;
    private final List<Series> bars;
    private final Axis.Scale across;
    private final Axis.Scale upward;
    private final double cellLeft;
    private final double left;
    private final double right;
    private final double top;
    private final double bottom;

    Panel(Svg svg, Chart chart, Legend legend, double x, double y, double width, double height) {
        this.svg = svg;
        this.chart = chart;
        this.legend = legend;
        bars = chart.series.stream()
                .filter(series -> series.style() == Style.BARS)
                .toList();
        DoubleStream xs = chart.series.stream().flatMapToDouble(series -> Arrays.stream(series.xs()));
        DoubleStream ys = chart.series.stream().flatMapToDouble(series -> Arrays.stream(series.ys()));
        if (!bars.isEmpty()) {
            xs = xs.flatMap(middle -> DoubleStream.of(middle - 0.5, middle + 0.5));
            ys = DoubleStream.concat(ys, DoubleStream.of(0));
        }
        across = chart.horizontal.scale(xs, (int) (width / 95), false);
        upward = chart.vertical.scale(ys, 5, true);
        int labelChars = upward.ticks().stream()
                .mapToInt(tick -> tick.label().length())
                .max()
                .orElse(0);
        cellLeft = x;
        left = x + 40 + Math.max(4, labelChars) * Svg.CHAR_WIDTH;
        right = x + width - 24;
        top = y + 44;
        bottom = y + height - (chart.horizontal.label.isEmpty() ? 32 : 50);
    }

    void draw(int index) {
        svg.add(
                "<text x='%s' y='%s' font-size='14' font-weight='600' fill='%s'>%s</text>",
                cellLeft + 20, top - 18, Svg.INK, chart.title);
        drawAxes();
        svg.add("<clipPath id='panel%s'>", index);
        svg.rectangle(
                left - OVERHANG, top - OVERHANG, right - left + 2 * OVERHANG, bottom - top + 2 * OVERHANG, "#000", 1);
        svg.add("</clipPath><g clip-path='url(#panel%s)'>", index);
        chart.series.stream().filter(series -> series.style() == Style.SPAN).forEach(this::drawSpan);
        for (int i = 0; i < bars.size(); i++) {
            drawBars(bars.get(i), i);
        }
        chart.series.forEach(this::drawPoints);
        svg.add("</g>");
    }

    private void drawAxes() {
        for (Axis.Tick tick : upward.ticks()) {
            svg.segment(left, y(tick.value()), right, y(tick.value()), Svg.GRID, 1, false);
            svg.label(left - 8, y(tick.value()) + 4, "end", Svg.MUTED, tick.label());
        }
        for (Axis.Tick tick : across.ticks()) {
            svg.segment(x(tick.value()), bottom, x(tick.value()), bottom + 4, Svg.MUTED, 1, false);
            svg.label(x(tick.value()), bottom + 18, "middle", Svg.MUTED, tick.label());
        }
        svg.segment(left, bottom, right, bottom, Svg.MUTED, 1, false);
        svg.label((left + right) / 2, bottom + 38, "middle", Svg.INK, chart.horizontal.label);
        svg.add(
                "<text transform='translate(%s %s) rotate(-90)' text-anchor='middle' fill='%s'>%s</text>",
                cellLeft + 24, (top + bottom) / 2, Svg.INK, chart.vertical.label);
    }

    private void drawSpan(Series span) {
        double from = Math.max(left, x(Math.min(span.xs()[0], span.xs()[1])));
        double to = Math.min(right, x(Math.max(span.xs()[0], span.xs()[1])));
        if (to >= from) {
            svg.rectangle(from, top, Math.max(0.5, to - from), bottom - top, legend.colour(span.name()), SPAN_OPACITY);
        }
    }

    private void drawBars(Series series, int position) {
        double width = 0.8 * (x(1) - x(0)) / bars.size();
        double base = upward.logarithmic() ? bottom : Math.max(top, Math.min(bottom, y(0)));
        for (int i = 0; i < series.ys().length; i++) {
            double end = Math.min(bottom, y(series.ys()[i]));
            if (Double.isFinite(end)) {
                double start = x(i) + (position - bars.size() / 2.0) * width;
                svg.rectangle(
                        start,
                        Math.min(end, base),
                        width * 0.92,
                        Math.abs(base - end),
                        legend.colour(series.name()),
                        1);
            }
        }
    }

    private void drawPoints(Series series) {
        String colour = legend.colour(series.name());
        switch (series.style()) {
            case LINE, STEPS, DASHED -> svg.stroke(line(series), colour, 1.6, series.style() == Style.DASHED);
            case MARKERS -> svg.stroke(markers(series), colour, 1.5, false);
            case LINE_WITH_MARKERS -> svg.stroke(line(series) + markers(series), colour, 1.5, false);
            case LEVEL -> {
                double level = y(series.ys()[0]);
                if (Double.isFinite(level)) {
                    svg.segment(left, level, right, level, colour, 1.2, true);
                }
            }
            case BARS, SPAN -> {}
        }
    }

    private String line(Series series) {
        StringBuilder path = new StringBuilder();
        double previousY = Double.NaN;
        for (int i = 0; i < series.xs().length; i++) {
            double x = x(series.xs()[i]);
            double y = y(series.ys()[i]);
            boolean joined = Double.isFinite(previousY);
            if (joined && series.style() == Style.STEPS && Double.isFinite(x)) {
                path.append('L').append(Svg.point(x, previousY));
            }
            previousY = Double.isFinite(x) ? y : Double.NaN;
            if (Double.isFinite(previousY)) {
                path.append(joined ? 'L' : 'M').append(Svg.point(x, y));
            }
        }
        return path.toString();
    }

    private String markers(Series series) {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < series.xs().length; i++) {
            double x = x(series.xs()[i]);
            double y = y(series.ys()[i]);
            if (Double.isFinite(x + y)) {
                path.append(legend.marker(series.name(), x, y));
            }
        }
        return path.toString();
    }

    private double x(double value) {
        return left + across.share(value) * (right - left);
    }

    private double y(double value) {
        return bottom - upward.share(value) * (bottom - top);
    }
}
