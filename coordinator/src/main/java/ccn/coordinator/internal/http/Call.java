package ccn.coordinator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import ccn.input.internal.Document;
import ccn.input.internal.Node;
import ccn.input.internal.SafeText;
import ccn.input.internal.Spelling;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A request that has found its route and passed the gate. */
final class Call {
    private final Request request;
    private final String operator;
    private final Map<String, String> segments;
    private final Map<String, String> query = new HashMap<>();

    Call(Request request, Route route, Map<String, String> segments, String operator) {
        this.request = request;
        this.operator = operator;
        this.segments = segments;
        if (route.template().startsWith("/api/")) {
            Pattern.compile("&")
                    .splitAsStream(request.query())
                    .filter(pair -> !pair.isEmpty())
                    .forEach(pair -> addQuery(pair, route.queryKeys()));
        }
    }

    private void addQuery(String pair, List<String> known) {
        String[] parts = pair.split("=", 2);
        String key = decode(parts[0]);
        if (!known.contains(key)) {
            String advice = known.isEmpty() ? "this route takes none" : Spelling.suggest(key, known);
            throw new Problem(400, "Unknown query parameter " + SafeText.quote(key) + "; " + advice);
        }
        query.put(key, parts.length == 2 ? decode(parts[1]) : "");
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException e) {
            throw new Problem(400, "Bad percent-encoding in " + SafeText.quote(text) + ".");
        }
    }

    String operator() {
        return operator;
    }

    /** A path segment. A last semicolon is dropped: it keeps URL libraries from resolving an id such as "..". */
    String segment(String name) {
        String raw = requireNonNull(segments.get(name));
        return decode(raw.replaceFirst("(?<=\\.);$", "").replace("+", "%2B"));
    }

    /** Empty if the parameter is missing. */
    String query(String key) {
        return query.getOrDefault(key, "");
    }

    long query(String key, long fallback, long least, long most) {
        String text = query(key);
        long value = text.isEmpty() ? fallback : text.matches("\\d{1,18}") ? Long.parseLong(text) : -1;
        if (value < least || value > most) {
            throw new Problem(400, key + " must be a whole number from " + least + " to " + most + ".");
        }
        return value;
    }

    /** The JSON object in the body, with no other keys than these. An empty body has none. */
    Node body(String... keys) {
        String text = request.body().strip();
        if (!text.isEmpty() && !text.startsWith("{")) {
            throw new Problem(400, "The body must be a JSON object.");
        }
        return Document.parse(text, "body").allowKeys(keys);
    }
}
