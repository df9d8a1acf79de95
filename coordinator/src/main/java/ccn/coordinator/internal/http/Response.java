package ccn.coordinator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;

/** A whole HTTP response. Its body may be shared with others, so nobody changes it. */
@SuppressWarnings("ArrayRecordComponent")
record Response(int status, String type, byte[] body, Map<String, String> headers) {
    static final String JSON = "application/json";

    static Response of(String type, byte[] body) {
        return new Response(200, type, body, Map.of());
    }

    static Response json(int status, Object value) {
        return new Response(status, JSON, Json.write(value), Map.of());
    }

    static Response text(int status, String line) {
        return new Response(status, "text/plain; charset=utf-8", (line + "\n").getBytes(UTF_8), Map.of());
    }
}
