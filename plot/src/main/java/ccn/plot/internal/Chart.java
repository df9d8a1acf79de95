package ccn.plot.internal;

import ccn.plot.internal.Series.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One panel. Series of the same name share a colour and a legend entry, also across the panels of a {@link Figure}; one
 * with an empty name has no entry. A point that is not finite leaves a gap.
 */
public final class Chart {
    final String title;
    final Axis horizontal = new Axis();
    final Axis vertical = new Axis();
    final List<Series> series = new ArrayList<>();

    public Chart(String title) {
        this.title = title;
    }

    public Chart x(String label) {
        horizontal.label = label;
        return this;
    }

    public Chart y(String label) {
        vertical.label = label;
        return this;
    }

    public Chart logX() {
        horizontal.logarithmic = true;
        return this;
    }

    public Chart logY() {
        vertical.logarithmic = true;
        return this;
    }

    public Chart xRange(double from, double to) {
        horizontal.fix(from, to);
        return this;
    }

    public Chart yRange(double from, double to) {
        vertical.fix(from, to);
        return this;
    }

    /** Names the x positions 0, 1, 2 and so on, where bars stand. */
    public Chart categories(String... names) {
        horizontal.categories = List.of(names);
        return xRange(-0.5, Math.max(1, names.length) - 0.5);
    }

    public Chart line(String name, double[] xs, double[] ys) {
        return points(name, Style.LINE, xs, ys);
    }

    public Chart dashed(String name, double[] xs, double[] ys) {
        return points(name, Style.DASHED, xs, ys);
    }

    /** Each y holds until the next x. */
    public Chart steps(String name, double[] xs, double[] ys) {
        return points(name, Style.STEPS, xs, ys);
    }

    public Chart markers(String name, double[] xs, double[] ys) {
        return points(name, Style.MARKERS, xs, ys);
    }

    public Chart lineWithMarkers(String name, double[] xs, double[] ys) {
        return points(name, Style.LINE_WITH_MARKERS, xs, ys);
    }

    /** One bar per category. The bars of several series stand side by side. */
    public Chart bars(String name, double... ys) {
        return points(
                name, Style.BARS, IntStream.range(0, ys.length).asDoubleStream().toArray(), ys);
    }

    /** Shades a stretch of the x axis. */
    public Chart span(String name, double fromX, double toX) {
        series.add(new Series(name, Style.SPAN, new double[] {fromX, toX}, new double[0]));
        return this;
    }

    /** A dashed line across the chart, for a limit or a target. */
    public Chart level(String name, double y) {
        series.add(new Series(name, Style.LEVEL, new double[0], new double[] {y}));
        return this;
    }

    public String toSvg() {
        return Figure.svg(1, List.of(this));
    }

    private Chart points(String name, Style style, double[] xs, double[] ys) {
        if (xs.length != ys.length) {
            throw new IllegalArgumentException(name + " has " + xs.length + " x values and " + ys.length + " y values");
        }
        series.add(new Series(name, style, xs.clone(), ys.clone()));
        return this;
    }
}
