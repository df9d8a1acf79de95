package ccn.coordinator.internal.http;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** A request that is not served, as RFC 9457 reports it. */
final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final transient Map<String, Object> members = new LinkedHashMap<>();
    private final transient Map<String, String> headers = new HashMap<>();

    Problem(int status, String detail) {
        super(detail, null, false, false);
        this.status = status;
        members.put("title", HttpResponseStatus.valueOf(status).reasonPhrase());
        members.put("status", status);
        members.put("detail", detail);
    }

    Problem member(String name, String value) {
        members.put(name, value);
        return this;
    }

    Problem header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    Response response() {
        return new Response(status, "application/problem+json", Json.write(members), headers);
    }
}
