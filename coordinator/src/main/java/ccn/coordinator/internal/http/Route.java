package ccn.coordinator.internal.http;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One method on one path.
 *
 * @param template a path, in which a segment such as {@code {zone}} stands for any
 * @param queryKeys the only query parameters that it takes
 */
record Route(
        String method,
        String template,
        Gate.Need need,
        List<String> queryKeys,
        Function<Call, CompletableFuture<Response>> handler) {
    static Route read(String template, Function<Call, CompletableFuture<Response>> handler, String... queryKeys) {
        return new Route("GET", template, Gate.Need.READ, List.of(queryKeys), handler);
    }

    static Route change(String method, String template, Function<Call, CompletableFuture<Response>> handler) {
        return new Route(method, template, Gate.Need.CHANGE, List.of(), handler);
    }

    static Route open(String path, Gate.Need need, Supplier<Response> response) {
        return new Route("GET", path, need, List.of(), call -> completedFuture(response.get()));
    }

    /** The template's segments by name, still encoded, or null if the path is another. A last slash is optional. */
    @Nullable
    Map<String, String> match(String path) {
        String[] wanted = segments(template);
        String[] given = segments(path);
        if (wanted.length != given.length) {
            return null;
        }
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < wanted.length; i++) {
            if (wanted[i].startsWith("{") && !given[i].isEmpty()) {
                values.put(wanted[i].substring(1, wanted[i].length() - 1), given[i]);
            } else if (!wanted[i].equals(given[i])) {
                return null;
            }
        }
        return values;
    }

    private static String[] segments(String path) {
        return (path.endsWith("/") ? path.substring(0, path.length() - 1) : path).split("/", -1);
    }
}
