package ccn.coordinator.internal.config;

import ccn.coordinator.internal.net.wire.Ids;
import ccn.input.internal.InputException;
import ccn.input.internal.Node;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A group of keys that may be given at several levels: a band's beat its zone's, which beat those at the top of the
 * file, key by key. Every key is read through here, so that the manual can be held against what is really read.
 */
final class Section {
    /** Hears of each key that is allowed or read, with its default or an empty text. */
    interface Catalogue {
        Catalogue NONE = (key, defaultText) -> {};

        void read(String key, String defaultText);
    }

    /** The most specific first. */
    private final List<Node> levels;

    private final String prefix;
    private final Catalogue catalogue;

    private Section(List<Node> levels, String prefix, Catalogue catalogue) {
        this.levels = levels;
        this.prefix = prefix;
        this.catalogue = catalogue;
    }

    static Section root(Node document, Catalogue catalogue) {
        return new Section(List.of(document), "", catalogue);
    }

    Section allowKeys(String... keys) {
        for (Node level : levels) {
            // The node's own complaint would quote the value, which may be a secret on the wrong line.
            if (level.isPresent() && !level.isMap()) {
                throw level.error("expected keys with values, such as " + keys[0]);
            }
            level.allowKeys(keys);
        }
        Stream.of(keys).forEach(key -> catalogue.read(prefix + key, ""));
        return this;
    }

    /** The group under this key, which may hold only the given keys. */
    Section section(String key, String... keys) {
        List<Node> children = levels.stream().map(level -> level.get(key)).toList();
        return new Section(children, prefix + key + ".", catalogue).allowKeys(keys);
    }

    List<Node> list(String key) {
        Node list = get(key);
        if (list.isPresent() && !list.isList()) {
            throw list.error("expected a list");
        }
        return list.list();
    }

    /** An item of the list under this key, which inherits nothing. */
    Section item(String key, Node item, String... keys) {
        return new Section(List.of(item), prefix + key + "[].", catalogue).allowKeys(keys);
    }

    /** One more level, whose keys beat those that are here. */
    Section beneath(Node level) {
        return new Section(Stream.concat(Stream.of(level), levels.stream()).toList(), prefix, catalogue);
    }

    /** One more level, whose keys give way to those that are here. */
    Section above(Node level) {
        return new Section(Stream.concat(levels.stream(), Stream.of(level)).toList(), prefix, catalogue);
    }

    Node get(String key) {
        catalogue.read(prefix + key, "");
        return find(key);
    }

    Node get(String key, String defaultText) {
        catalogue.read(prefix + key, defaultText);
        return find(key).or(defaultText);
    }

    /** For an error's place, or to see whether a key is given. */
    Node find(String key) {
        return levels.get(levelOf(key) % levels.size()).get(key);
    }

    boolean has(String key) {
        return levelOf(key) < levels.size();
    }

    /** Whether the key is written, even with nothing after it. A guard that was emptied must not count as left out. */
    boolean mentions(String key) {
        return levels.stream().anyMatch(level -> level.entries().containsKey(key));
    }

    boolean isPresent() {
        return levels.stream().anyMatch(Node::isPresent);
    }

    /** Refuses keys that have no effect beside a choice. Those inherited from above that choice are left alone. */
    void refuseBeside(String choice, String why, String... keys) {
        for (String key : keys) {
            if (has(key) && levelOf(key) <= levelOf(choice)) {
                throw find(key).error(why);
            }
        }
    }

    /** The one of these keys that is given, or null. */
    @Nullable
    String oneOf(String... keys) {
        List<String> given = Stream.of(keys).filter(key -> get(key).isPresent()).toList();
        if (given.size() > 1) {
            throw find(given.get(1)).error("give either this or " + given.get(0) + ", not both");
        }
        return given.isEmpty() ? null : given.get(0);
    }

    /** An error at the first of these keys that the file gives. */
    InputException error(String cause, String... keys) {
        return find(Stream.of(keys).filter(this::has).findFirst().orElse(keys[0]))
                .error(cause);
    }

    private int levelOf(String key) {
        int level = 0;
        while (level < levels.size() && !levels.get(level).get(key).isPresent()) {
            level++;
        }
        return level;
    }

    /** The text of a node that names something. */
    static String id(Node node) {
        return node.as(Section::checkedId);
    }

    static String checkedId(String text) {
        String problem = Ids.problem(text);
        if (problem != null) {
            throw new InputException(problem);
        }
        return text;
    }

    /** Runs a check of another package, and gives its complaint a place. */
    <T> T checked(Supplier<T> check, String... keys) {
        try {
            return check.get();
        } catch (IllegalArgumentException | InputException e) {
            throw error(String.valueOf(e.getMessage()), keys);
        }
    }
}
