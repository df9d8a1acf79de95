package ccn.input.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads a YAML or JSON file into {@link Node}s. It builds no objects from tags, and bounds what aliases expand to. */
public final class Document {
    public static final int MAX_CHARS = 4 << 20;
    public static final int MAX_DEPTH = 32;
    /** Counted with every alias expanded. */
    public static final int MAX_VALUES = 500_000;

    private static final Set<Tag> PLAIN_TAGS = Set.of(
            Tag.MAP, Tag.SEQ, Tag.STR, Tag.INT, Tag.FLOAT, Tag.BOOL, Tag.NULL, Tag.TIMESTAMP, Tag.MERGE, Tag.YAML);

    private final String name;
    private int values;

    private Document(String name) {
        this.name = name;
    }

    public static Node read(Path file) {
        return parse(TextFiles.read(file, MAX_CHARS), file.toString());
    }

    /** An empty document is an absent node. Errors cite {@code name}. */
    public static Node parse(String text, String name) {
        if (text.length() > MAX_CHARS) {
            throw new InputException(name + ": is longer than the limit of " + MAX_CHARS + " characters");
        }
        Document document = new Document(name);
        org.yaml.snakeyaml.nodes.Node root =
                document.compose(text.stripLeading().startsWith("{") ? jsonAsYaml(text) : text);
        Place start = new Place(name, 1, 1, "");
        return root == null ? new Node(start, start, new Node.Absent()) : document.convert(root, start, 0);
    }

    /** JSON is YAML, but for its tabs and its escaped slashes. */
    private static String jsonAsYaml(String json) {
        StringBuilder yaml = new StringBuilder(json.length());
        boolean escaped = false;
        for (int i = 0; i < json.length(); i++) {
            char next = json.charAt(i);
            if (escaped && next == '/') {
                yaml.setLength(yaml.length() - 1);
            }
            escaped = !escaped && next == '\\';
            yaml.append(next == '\t' ? ' ' : next);
        }
        return yaml.toString();
    }

    private org.yaml.snakeyaml.nodes.@Nullable Node compose(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(MAX_CHARS);
        options.setNestingDepthLimit(MAX_DEPTH);
        options.setMaxAliasesForCollections(MAX_VALUES);
        StreamReader reader = new StreamReader(text);
        try {
            return new Composer(new ParserImpl(reader, options), new Resolver(), options).getSingleNode();
        } catch (MarkedYAMLException e) {
            throw syntaxError(e);
        } catch (ReaderException e) {
            String before = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())));
            throw new Place(
                            name,
                            before.chars().filter(c -> c == '\n').count() + 1,
                            before.length() - before.lastIndexOf('\n'),
                            "")
                    .error("the character " + SafeText.quote(Character.toString(e.getCodePoint())) + " is not allowed");
        } catch (YAMLException | IllegalArgumentException | IndexOutOfBoundsException e) {
            // The scanner lets the last two escape on some broken escape sequences.
            String cause = String.valueOf(e.getMessage());
            throw placeOf(reader.getMark(), "")
                    .error(cause.contains("Nesting") ? tooDeep() : "not valid YAML: " + cause);
        }
    }

    private InputException syntaxError(MarkedYAMLException failure) {
        String cause = String.valueOf(failure.getProblem());
        Mark opened = failure.getContextMark();
        if (cause.contains("(TAB)")) {
            cause = "YAML is indented with spaces, not tabs";
        } else if (cause.contains("another document")) {
            cause = "a second document starts here, and only one is expected";
        } else if (opened != null) {
            cause += " (" + failure.getContext() + " that starts on line " + (opened.getLine() + 1) + ")";
        }
        return placeOf(failure.getProblemMark(), "").error(cause);
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node source, Place keyPlace, int depth) {
        Place place = placeOf(source.getStartMark(), keyPlace.keyPath());
        if (++values > MAX_VALUES) {
            throw place.error("the file has more than " + MAX_VALUES + " values, with its aliases expanded");
        }
        if (depth > MAX_DEPTH) {
            throw place.error(tooDeep());
        }
        if (!PLAIN_TAGS.contains(source.getTag())) {
            throw place.error("tags are not supported; put the value in quotes if it starts with \"!\"");
        }
        if (source instanceof MappingNode mapping) {
            return new Node(place, keyPlace, new Node.Entries(entries(mapping, place.keyPath(), depth)));
        }
        if (source instanceof SequenceNode sequence) {
            List<Node> items = new ArrayList<>();
            for (org.yaml.snakeyaml.nodes.Node item : sequence.getValue()) {
                String path = place.keyPath() + "[" + items.size() + "]";
                items.add(convert(item, placeOf(item.getStartMark(), path), depth + 1));
            }
            return new Node(place, keyPlace, new Node.Items(items));
        }
        boolean isNull = source.getTag().equals(Tag.NULL);
        return new Node(
                place, keyPlace, isNull ? new Node.Absent() : new Node.Scalar(((ScalarNode) source).getValue()));
    }

    private Map<String, Node> entries(MappingNode mapping, String path, int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        Map<String, Long> firstLines = new HashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            Mark mark = tuple.getKeyNode().getStartMark();
            if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
                throw placeOf(mark, path).error("a key must be a single word");
            }
            Place keyPlace = placeOf(mark, Place.pathOf(path, key.getValue()));
            Long firstLine = firstLines.put(key.getValue(), keyPlace.line());
            if (firstLine != null) {
                throw keyPlace.error("the key is given twice, first on line " + firstLine);
            }
            if (key.getTag().equals(Tag.MERGE)) {
                Node merged = convert(tuple.getValueNode(), placeOf(mark, path), depth + 1);
                (merged.isList() ? merged.list() : List.of(merged))
                        .forEach(defaults -> defaults.entries().forEach(entries::putIfAbsent));
            } else {
                entries.put(key.getValue(), convert(tuple.getValueNode(), keyPlace, depth + 1));
            }
        }
        return entries;
    }

    private Place placeOf(@Nullable Mark mark, String path) {
        return mark == null
                ? new Place(name, 1, 1, path)
                : new Place(name, mark.getLine() + 1L, mark.getColumn() + 1L, path);
    }

    private static String tooDeep() {
        return "values are nested more than " + MAX_DEPTH + " deep";
    }
}
