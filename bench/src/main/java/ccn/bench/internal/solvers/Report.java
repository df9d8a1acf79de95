package ccn.bench.internal.solvers;

import ccn.input.internal.SafeText;
import ccn.input.internal.Units;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The results as Markdown: quality, time to a proof, and where we lose. */
final class Report {
    private static final List<Entrant> PROVERS = List.of(Entrant.EXACT, Entrant.CPSAT, Entrant.SCIP);
    private static final String NOT_RUN = "not run";

    /** A solver under one limit. */
    record Column(Entrant entrant, Duration limit) {
        String title() {
            boolean endsByItself = entrant == Entrant.GREEDY || entrant == Entrant.GUARANTEED;
            return endsByItself ? entrant.title : entrant.title + " " + Units.formatDuration(limit);
        }
    }

    private final List<Row> rows;
    private final StringBuilder text = new StringBuilder();

    private Report(List<Row> rows) {
        this.rows = rows;
    }

    static String markdown(List<Row> rows, List<Column> columns) {
        Report report = new Report(rows);
        report.quality(columns);
        report.proofs();
        report.losses();
        return report.text.toString();
    }

    private void quality(List<Column> columns) {
        text.append(
                "### Quality\n\nPercent of the least upper bound that our solvers proved. A star marks a proven optimum.\n\n");
        boolean references = rows.stream().anyMatch(row -> row.referenceBps().isPresent());
        List<String> titles = new ArrayList<>(List.of("instance", "bound, bit/s"));
        columns.forEach(column -> titles.add(column.title()));
        if (references) {
            titles.add("reference");
        }
        header(titles);
        for (Row row : rows) {
            List<String> cells =
                    new ArrayList<>(List.of(name(row), String.format(Locale.ROOT, "%,.0f", row.boundBps())));
            for (Column column : columns) {
                cells.add(row.at(column.entrant(), column.limit())
                        .map(result -> quality(row, result))
                        .orElse(NOT_RUN));
            }
            if (references) {
                OptionalDouble known = row.referenceBps();
                cells.add(known.isPresent() ? percent(row, known.getAsDouble()) : "");
            }
            line(cells);
        }
    }

    private void proofs() {
        if (rows.stream().noneMatch(Report::isProven)) {
            return;
        }
        text.append("\n### Time to a proof\n\nMilliseconds, on the rows that one of these proves.\n\n");
        header(List.of("instance", "exact", "CP-SAT", "SCIP", "fastest peer / exact"));
        for (Row row : rows) {
            if (isProven(row)) {
                List<String> cells = new ArrayList<>(List.of(name(row)));
                PROVERS.forEach(prover -> cells.add(row.last(prover)
                        .map(result ->
                                result.isOptimal() ? String.format(Locale.ROOT, "%,.2f", result.millis()) : "no proof")
                        .orElse(NOT_RUN)));
                cells.add(lead(row)
                        .map(times -> String.format(Locale.ROOT, "%,.1f", times))
                        .orElse(""));
                line(cells);
            }
        }
        double[] logs = rows.stream()
                .flatMap(row -> lead(row).stream())
                .mapToDouble(Math::log)
                .toArray();
        if (logs.length > 0) {
            double mean = Math.exp(Arrays.stream(logs).sum() / logs.length);
            text.append(String.format(
                    Locale.ROOT, "\nGeometric mean of the last column: %.1f (rows: %d).\n", mean, logs.length));
        }
    }

    private void losses() {
        List<String> losses = rows.stream()
                .flatMap(row -> lossesOn(row).stream().map(loss -> "- " + name(row) + ": " + loss + ".\n"))
                .toList();
        text.append("\n### Where we lose\n\n")
                .append(losses.isEmpty() ? "Nowhere in this run.\n" : String.join("", losses));
    }

    private static List<String> lossesOn(Row row) {
        List<String> losses = new ArrayList<>();
        if (row.breaksOurBound()) {
            losses.add("a checked answer is above our bound, which is a FAULT in our solver");
        }
        row.last(Entrant.AUTO).ifPresent(ours -> {
            peers(row)
                    .filter(peer -> peer.throughputBps() > ours.throughputBps())
                    .forEach(peer -> losses.add(shortfall(ours, peer.throughputBps(), peer.entrant().title)));
            row.referenceBps().stream()
                    .filter(known -> known > ours.throughputBps())
                    .forEach(known -> losses.add(shortfall(ours, known, "the reference")));
        });
        row.last(Entrant.EXACT).ifPresent(ours -> fastestPeerProof(row)
                .filter(peer -> !ours.isOptimal() || peer.millis() < ours.millis())
                .ifPresent(peer -> losses.add(peer.entrant().title + " proves the optimum "
                        + (ours.isOptimal() ? "sooner than exact" : "and exact does not"))));
        return losses;
    }

    private static String shortfall(Result ours, double theirBps, String who) {
        double missingBps = theirBps - ours.throughputBps();
        return String.format(
                Locale.ROOT,
                "auto in %s is %,.0f bit/s (%.4f%%) short of %s",
                Units.formatDuration(ours.limit()),
                missingBps,
                100 * missingBps / theirBps,
                who);
    }

    private static boolean isProven(Row row) {
        return PROVERS.stream().anyMatch(prover -> row.proof(prover).isPresent());
    }

    private static Optional<Double> lead(Row row) {
        return row.proof(Entrant.EXACT)
                .flatMap(ours -> fastestPeerProof(row).map(peer -> peer.millis() / ours.millis()));
    }

    private static Optional<Result> fastestPeerProof(Row row) {
        return peers(row).filter(Result::isOptimal).min(Comparator.comparing(Result::took));
    }

    private static Stream<Result> peers(Row row) {
        return Stream.of(Entrant.values()).filter(Entrant::isPeer).flatMap(peer -> row.last(peer).stream());
    }

    private static String quality(Row row, Result result) {
        return switch (result.status()) {
            case OPTIMAL -> percent(row, result.throughputBps()) + "\\*";
            case FEASIBLE -> percent(row, result.throughputBps());
            case INVALID -> "invalid";
        };
    }

    /** Rounded down, so that only an answer at the bound reads 100. */
    private static String percent(Row row, double throughputBps) {
        return String.format(Locale.ROOT, "%.3f", Math.floor(1000 * row.percentOfBound(throughputBps) + 1e-8) / 1000);
    }

    private static String name(Row row) {
        return SafeText.line(row.name()).replaceAll("[\\\\|*<>\\[\\]`&]", "\\\\$0");
    }

    private void header(List<String> titles) {
        line(titles);
        text.append("| --- |").append(" ---: |".repeat(titles.size() - 1)).append('\n');
    }

    private void line(List<String> cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
}
