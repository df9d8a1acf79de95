package ccn.sdr.internal.node;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Something that the agent tells its user.
 *
 * @param kind a word for programs, such as {@code on_air}
 * @param message a sentence for people
 * @param fields the same facts for programs
 */
public record Event(String kind, String message, Map<String, Object> fields) {
    public static final String WARNING = "warning";

    static Event of(String kind, String message) {
        return new Event(kind, message, Map.of());
    }

    Event with(String key, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(fields);
        more.put(key, value);
        return new Event(kind, message, more);
    }
}
