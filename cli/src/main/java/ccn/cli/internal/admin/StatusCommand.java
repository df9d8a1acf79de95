package ccn.cli.internal.admin;

import ccn.cli.internal.JsonLines;
import ccn.cli.internal.Table;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Shows how each zone stands. */
@Command(
        name = "status",
        description = "Show the zones and bands of a running coordinator. Exits with 1 if a zone is not ready.",
        footer = {"%nExample:", "  ccn status"})
public final class StatusCommand implements Callable<Integer> {
    @Mixin
    private final AdminOptions options = new AdminOptions();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        boolean ready = true;
        for (RemoteZone zone : options.client().zones()) {
            try {
                JsonNode status = zone.get("");
                ready &= status.path("obstacle").isNull();
                if (output.json()) {
                    JsonLines.print(output.writer(), ((ObjectNode) status).put("node", zone.node()));
                } else {
                    print(zone, status);
                }
            } catch (Endpoint.Failure e) {
                output.complain("zone " + zone.id() + ": " + e.getMessage());
                ready = false;
            }
        }
        return ready ? 0 : 1;
    }

    private void print(RemoteZone zone, JsonNode status) {
        JsonNode obstacle = status.path("obstacle");
        output.line("Zone " + zone.id() + " on " + zone.node() + ", term " + status.path("term") + ": "
                + (obstacle.isNull() ? "ready" : "not ready: " + obstacle.asText()));
        output.line("Radios " + status.path("radios") + ", connections " + status.path("connections") + ", granted "
                + Output.rate(status.path("granted_bps")));
        JsonNode epoch = status.path("epoch");
        if (epoch.isObject()) {
            output.line(String.format(
                    Locale.ROOT,
                    "Epoch %s: %s of %s requests granted, %s of at most %s, solved in %.1f ms",
                    epoch.path("number"),
                    epoch.path("grants"),
                    epoch.path("requests"),
                    Output.rate(epoch.path("planned_bps")),
                    Output.rate(epoch.path("upper_bound_bps")),
                    epoch.path("solve_ms").asDouble()));
        }
        output.line("");
        Table table =
                new Table("band", "range", "state", "grants", "used", "interference", "limit", "sensors", "operator");
        for (JsonNode band : status.path("bands")) {
            double used = band.path("used_hz").asDouble()
                    / Math.max(1, band.path("capacity_hz").asDouble());
            table.add(
                    band.path("id").asText(),
                    Output.range(band),
                    band.path("state").asText(),
                    band.path("grants").asText(),
                    Math.round(100 * used) + "%",
                    Output.power(band.path("interference_mw")),
                    Output.power(band.path("limit_mw")),
                    sensors(band.path("sensing")),
                    overrides(band.path("overrides")));
        }
        table.print(output.writer());
        output.line("");
    }

    private static String sensors(JsonNode sensing) {
        return sensing.isObject() ? sensing.path("verdict").asText() + " (" + sensing.path("fresh_reports") + ")" : "-";
    }

    private static String overrides(JsonNode overrides) {
        List<String> parts = new ArrayList<>();
        if (overrides.path("closed").asBoolean()) {
            parts.add("closed");
        }
        if (overrides.path("limit_mw").isNumber()) {
            parts.add("limit set");
        }
        if (overrides.path("primary_present").asBoolean()) {
            parts.add("primary declared");
        }
        for (JsonNode window : overrides.path("windows")) {
            parts.add((window.path("closed").asBoolean() ? "closed " : "open ")
                    + window.path("from").asText() + " to "
                    + window.path("until").asText());
        }
        return parts.isEmpty() ? "-" : String.join(", ", parts);
    }
}
