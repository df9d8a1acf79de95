package ccn.bench.internal.solvers;

import ccn.input.internal.InputException;
import ccn.input.internal.TextFiles;
import ccn.input.internal.Units;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Known throughputs from a CSV file. A line names its row in a column {@code instance}, or in {@code family}, {@code
 * requests}, {@code bands} and {@code seed}. Its figure is the largest in the columns that end in {@code _bps}, bounds
 * aside.
 */
final class References {
    private static final int MOST_CHARACTERS = 10_000_000;
    private static final List<String> GENERATOR_COLUMNS = List.of("family", "requests", "bands", "seed");

    private final Map<String, Double> bpsByKey = new HashMap<>();

    void read(Path file) {
        List<String> lines = TextFiles.read(file, MOST_CHARACTERS).lines().toList();
        // Spreadsheets may put a title or empty rows above the headings.
        int top = IntStream.range(0, lines.size())
                .filter(line -> lines.get(line).toLowerCase(Locale.ROOT).contains("_bps"))
                .findFirst()
                .orElse(0);
        List<String> header = cells(lines.isEmpty() ? "" : lines.get(top).toLowerCase(Locale.ROOT));
        List<String> naming = header.contains("instance") ? List.of("instance") : GENERATOR_COLUMNS;
        int[] figures = IntStream.range(0, header.size())
                .filter(k -> header.get(k).endsWith("_bps") && !header.get(k).contains("bound"))
                .toArray();
        if (!header.containsAll(naming) || figures.length == 0) {
            throw new InputException(
                    file + ":" + (top + 1) + ": expected a column that ends in _bps, and either a column instance"
                            + " or the columns family, requests, bands and seed");
        }
        for (int line = top + 1; line < lines.size(); line++) {
            List<String> cells = cells(lines.get(line));
            if (cells.stream().allMatch(String::isEmpty)) {
                continue;
            }
            try {
                if (cells.size() != header.size()) {
                    throw new InputException(cells.size() + " cells under " + header.size() + " headings");
                }
                String name = naming.stream()
                        .map(column -> cells.get(header.indexOf(column)))
                        .collect(Collectors.joining("-"));
                Arrays.stream(figures)
                        .mapToObj(cells::get)
                        .filter(cell -> !cell.isEmpty())
                        .forEach(cell -> bpsByKey.merge(key(name), Units.number(cell), Math::max));
            } catch (InputException bad) {
                throw new InputException(file + ":" + (line + 1) + ": " + bad.getMessage(), bad);
            }
        }
    }

    OptionalDouble of(String name) {
        Double bps = bpsByKey.get(key(name));
        return bps == null ? OptionalDouble.empty() : OptionalDouble.of(bps);
    }

    /** Makes urban-30x4-1 and urban_30_4_1 the same name. */
    private static String key(String name) {
        return name.replaceAll("_|(?<=\\d)x(?=\\d)", "-");
    }

    private static List<String> cells(String line) {
        return Arrays.stream(line.split("[,;\t]", -1))
                .map(cell -> cell.strip().replaceAll("^\"(.*)\"$", "$1"))
                .toList();
    }
}
