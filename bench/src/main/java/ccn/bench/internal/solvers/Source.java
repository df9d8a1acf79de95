package ccn.bench.internal.solvers;

import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import ccn.input.internal.TextFiles;
import ccn.input.internal.instance.Family;
import ccn.input.internal.instance.InstanceReader;
import ccn.solver.Instance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A named instance, which is read or generated only when its turn comes. */
record Source(String name, Supplier<Instance> instance) {
    private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,5})x([1-9]\\d{0,2})");

    static Source generated(Family family, String size, long seed) {
        Matcher parts = SIZE.matcher(size);
        if (!parts.matches()) {
            throw new InputException("--sizes: expected REQUESTSxBANDS up to 999999x999, not " + SafeText.quote(size));
        }
        int requests = Integer.parseInt(parts.group(1));
        int bands = Integer.parseInt(parts.group(2));
        String name = family.name().toLowerCase(Locale.ROOT) + "-" + size + "-" + seed;
        return new Source(name, () -> family.generate(requests, bands, seed));
    }

    /** The file, or the JSON files of the folder in order of name. */
    static List<Source> at(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(file(path));
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .map(Source::file)
                    .toList();
        } catch (IOException failure) {
            throw new InputException(path + ": " + TextFiles.cause(failure), failure);
        }
    }

    private static Source file(Path file) {
        return new Source(
                String.valueOf(file.getFileName()).replaceAll("\\.json$", ""), () -> InstanceReader.read(file));
    }
}
