package ccn.plot.internal;

import java.util.List;
import java.util.stream.Collectors;

/** Lays charts out in a grid over one legend. The figure brings its own white card, so it reads on any page. */
public final class Figure {
    private static final double SINGLE_WIDTH = 860;
    private static final double NARROWEST_CELL = 340;

    private Figure() {}

    public static String svg(int columns, Chart... charts) {
        return svg(columns, List.of(charts));
    }

    public static String svg(int columns, List<Chart> charts) {
        if (columns < 1) {
            throw new IllegalArgumentException("a figure needs at least one column");
        }
        double cellWidth = Math.max(NARROWEST_CELL, (columns == 1 ? SINGLE_WIDTH : 1000.0) / columns);
        double cellHeight = charts.size() == 1 ? 400 : 300;
        double width = columns * cellWidth;
        Legend legend = new Legend(charts);
        Svg body = new Svg();
        double bottom = 0;
        for (int i = 0; i < charts.size(); i++) {
            int row = i / columns;
            new Panel(body, charts.get(i), legend, (i % columns) * cellWidth, row * cellHeight, cellWidth, cellHeight)
                    .draw(i);
            bottom = (row + 1) * cellHeight;
        }
        double height = legend.draw(body, bottom, width) + 4;
        Svg head = new Svg();
        head.add(
                "<svg xmlns='http://www.w3.org/2000/svg' role='img' width='%s' height='%s' viewBox='0 0 %s %s'"
                        + " font-family='Helvetica, Arial, sans-serif' font-size='12'>",
                width, height, width, height);
        head.add("<title>%s</title>", charts.stream().map(chart -> chart.title).collect(Collectors.joining("; ")));
        head.add("<rect width='%s' height='%s' rx='8' fill='#fff'/>", width, height);
        return head.toString() + body + "</svg>\n";
    }
}
