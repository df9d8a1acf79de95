package ccn.coordinator.internal.http;

import io.netty.handler.codec.http.HttpHeaders;

/**
 * A whole HTTP request.
 *
 * @param path as it was sent, still percent-encoded; likewise {@code query}
 * @param secure it came over TLS
 */
record Request(String method, String path, String query, HttpHeaders headers, String body, boolean secure) {
    /** The path and the query, split. */
    static Request of(String method, String target, HttpHeaders headers, String body, boolean secure) {
        int mark = target.indexOf('?');
        return new Request(
                method.equals("HEAD") ? "GET" : method,
                mark < 0 ? target : target.substring(0, mark),
                mark < 0 ? "" : target.substring(mark + 1),
                headers,
                body,
                secure);
    }

    /** Empty if the header is missing. */
    String header(String name) {
        return headers.get(name, "");
    }
}
