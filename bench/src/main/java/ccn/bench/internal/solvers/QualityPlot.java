package ccn.bench.internal.solvers;

import ccn.bench.internal.solvers.Report.Column;
import ccn.plot.internal.Chart;
import ccn.plot.internal.Figure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Quality against time: a panel for each size of instance, and a point for each solver and limit. */
final class QualityPlot {
    /** A logarithmic axis has no place for a gap of zero. */
    private static final double LEAST_GAP_PERCENT = 0.001;

    private static final int MOST_PANELS = 6;

    private record Point(double millis, double gapPercent) {}

    private QualityPlot() {}

    static String svg(List<Row> rows, List<Column> columns) {
        Map<String, List<Row>> panels = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.requests() + " requests, " + row.bands() + " bands",
                        LinkedHashMap::new,
                        Collectors.toList()));
        if (panels.size() > MOST_PANELS) {
            panels = Map.of(rows.size() + " instances", rows);
        }
        List<Chart> charts = new ArrayList<>();
        panels.forEach((title, members) -> charts.add(panel(title, members, columns)));
        return Figure.svg(Math.min(2, charts.size()), charts);
    }

    private static Chart panel(String title, List<Row> rows, List<Column> columns) {
        Chart chart = new Chart(title)
                .x("mean time taken, ms")
                .y("mean gap to the bound, %")
                .logX()
                .logY()
                .yRange(LEAST_GAP_PERCENT / 2, 200);
        for (Entrant entrant : Entrant.values()) {
            List<Point> points = columns.stream()
                    .filter(column -> column.entrant() == entrant)
                    .filter(column -> rows.stream()
                            .anyMatch(row -> row.at(entrant, column.limit()).isPresent()))
                    .map(column -> mean(rows, column))
                    .sorted(Comparator.comparingDouble(Point::millis))
                    .toList();
            if (!points.isEmpty()) {
                chart.lineWithMarkers(
                        entrant.title,
                        points.stream().mapToDouble(Point::millis).toArray(),
                        points.stream().mapToDouble(Point::gapPercent).toArray());
            }
        }
        return chart;
    }

    private static Point mean(List<Row> rows, Column column) {
        double millis = 0;
        double gapPercent = 0;
        int count = 0;
        for (Row row : rows) {
            Result result = row.at(column.entrant(), column.limit()).orElse(null);
            if (result != null) {
                millis += result.millis();
                gapPercent += 100 - row.percentOfBound(result.throughputBps());
                count++;
            }
        }
        return new Point(millis / count, Math.max(LEAST_GAP_PERCENT, gapPercent / count));
    }
}
