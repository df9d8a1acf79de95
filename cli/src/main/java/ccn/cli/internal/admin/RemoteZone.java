package ccn.cli.internal.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** A zone, as the node that was asked first places it. */
record RemoteZone(Endpoint first, JsonNode placement) {
    String id() {
        return placement.path("zone").asText();
    }

    String node() {
        return placement.path("node").asText();
    }

    /** Its owner. Where that cannot be reached, the first node, which then says why. */
    Endpoint owner() {
        String url = placement.path("url").asText();
        return placement.path("local").asBoolean() || url.isEmpty() ? first : first.at(url);
    }

    String path(String rest) {
        return "/zones/" + Endpoint.encode(id()) + rest;
    }

    JsonNode get(String rest) {
        return owner().get(path(rest));
    }

    /** The answer with the zone's name first, for a line of {@code --json}. */
    ObjectNode named(JsonNode answer) {
        ObjectNode fields = (ObjectNode) answer;
        return fields.objectNode().put("zone", id()).setAll(fields);
    }
}
