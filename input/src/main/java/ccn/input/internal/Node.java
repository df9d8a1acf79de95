package ccn.input.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * A value in a YAML or JSON {@link Document}, which knows its place. Defaults and ranges are written as users write
 * them:
 *
 * <pre>
 * root.allowKeys("epoch", "bands");
 * Duration epoch = root.get("epoch").or("1s").duration("10ms", "1h");
 * </pre>
 *
 * A key that is missing or null gives an absent node. Reading a scalar from it is an error; as a list or a map it is
 * empty. Every error is an {@link InputException} with the file, line, column, key path and cause.
 */
public final class Node {
    private final Place place;
    private final Place keyPlace;
    private final Content content;

    sealed interface Content {}

    record Absent() implements Content {}

    record Scalar(String text) implements Content {}

    record Items(List<Node> nodes) implements Content {}

    record Entries(Map<String, Node> nodes) implements Content {}

    Node(Place place, Place keyPlace, Content content) {
        this.place = place;
        this.keyPlace = keyPlace;
        this.content = content;
    }

    public Place place() {
        return place;
    }

    public InputException error(String cause) {
        return place.error(cause);
    }

    public boolean isPresent() {
        return !(content instanceof Absent);
    }

    public boolean isList() {
        return content instanceof Items;
    }

    public boolean isMap() {
        return content instanceof Entries;
    }

    public Node get(String key) {
        Node child = entries().get(key);
        if (child != null) {
            return child;
        }
        Place missing = new Place(place.file(), place.line(), place.column(), Place.pathOf(place.keyPath(), key));
        return new Node(missing, missing, new Absent());
    }

    /** This node, or the default where it is absent. */
    public Node or(String defaultText) {
        return isPresent() ? this : new Node(place, keyPlace, new Scalar(defaultText));
    }

    /** This node, which must not be absent. */
    public Node required() {
        if (!isPresent()) {
            throw error("a value is required");
        }
        return this;
    }

    /** Refuses any other key, and suggests the one that was meant. Call it first: a slip also looks like a gap. */
    public Node allowKeys(String... known) {
        List<String> keys = List.of(known);
        entries().forEach((key, child) -> {
            if (!keys.contains(key)) {
                throw child.keyPlace.error("unknown key; " + Spelling.suggest(key, keys));
            }
        });
        return this;
    }

    /** The entries in the file's order. */
    public Map<String, Node> entries() {
        if (content instanceof Entries entries) {
            return Collections.unmodifiableMap(entries.nodes());
        }
        refuseUnlessAbsent("keys with values");
        return Map.of();
    }

    public List<Node> list() {
        if (content instanceof Items items) {
            return Collections.unmodifiableList(items.nodes());
        }
        refuseUnlessAbsent("a list");
        return List.of();
    }

    /** The scalar as it was written: {@code 007} and {@code no} stay what they are. */
    public String text() {
        if (required().content instanceof Scalar scalar) {
            return scalar.text();
        }
        throw mismatch("a single value");
    }

    public boolean bool() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw mismatch("true or false");
        };
    }

    /** A constant such as {@code LOG_DISTANCE}, written {@code log-distance} or {@code log_distance}. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        Map<String, E> choices = new LinkedHashMap<>();
        Arrays.stream(type.getEnumConstants()).forEach(constant -> choices.put(dashed(constant.name()), constant));
        E chosen = choices.get(dashed(text()));
        if (chosen == null) {
            throw error("unknown value " + SafeText.quote(text()) + "; " + Spelling.suggest(text(), choices.keySet()));
        }
        return chosen;
    }

    /** A path, where a relative one starts at the folder of the document. */
    public Path path() {
        try {
            return Path.of(place.file()).resolveSibling(text());
        } catch (InvalidPathException e) {
            throw mismatch("a path");
        }
    }

    /** The scalar as read by a parser that throws InputException or IllegalArgumentException with the cause. */
    public <T> T as(Function<String, T> parser) {
        String text = text();
        try {
            return parser.apply(text);
        } catch (InputException | IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    public long integer(long least, long most) {
        return between(Units::integer, Long.toString(least), Long.toString(most));
    }

    public int count(int least, int most) {
        return (int) integer(least, most);
    }

    public double number(double least, double most) {
        double number = as(Units::number);
        if (number < least || number > most) {
            throw outOfRange(Units.formatNumber(least), Units.formatNumber(most));
        }
        return number;
    }

    public Duration duration() {
        return as(Units::duration);
    }

    public Duration duration(String least, String most) {
        return between(Units::duration, least, most);
    }

    public long hertz() {
        return hertz("0Hz", "1THz");
    }

    public long hertz(String least, String most) {
        return between(Units::hertz, least, most);
    }

    public double milliwatts() {
        return as(Units::milliwatts);
    }

    public double milliwatts(String least, String most) {
        return between(Units::milliwatts, least, most);
    }

    public double decibels() {
        return as(Units::decibels);
    }

    public double decibels(String least, String most) {
        return between(Units::decibels, least, most);
    }

    public double metres() {
        return as(Units::metres);
    }

    public double metres(String least, String most) {
        return between(Units::metres, least, most);
    }

    public double fraction() {
        return fraction("0%", "100%");
    }

    public double fraction(String least, String most) {
        return between(Units::fraction, least, most);
    }

    public long bytes() {
        return as(Units::bytes);
    }

    public long bytes(String least, String most) {
        return between(Units::bytes, least, most);
    }

    public double bitsPerSecond() {
        return as(Units::bitsPerSecond);
    }

    public double bitsPerSecond(String least, String most) {
        return between(Units::bitsPerSecond, least, most);
    }

    private <T extends Comparable<T>> T between(Function<String, T> parser, String least, String most) {
        T value = as(parser);
        if (value.compareTo(parser.apply(least)) < 0 || value.compareTo(parser.apply(most)) > 0) {
            throw outOfRange(least, most);
        }
        return value;
    }

    private InputException outOfRange(String least, String most) {
        return error("must be from " + least + " to " + most + ", not " + text());
    }

    private void refuseUnlessAbsent(String expected) {
        if (isPresent()) {
            throw mismatch(expected);
        }
    }

    private InputException mismatch(String expected) {
        String found = isList() ? "a list" : "keys with values";
        return error("expected " + expected + ", not "
                + (content instanceof Scalar scalar ? SafeText.quote(scalar.text()) : found));
    }

    private static String dashed(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
