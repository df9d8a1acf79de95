package ccn.cli.internal.admin;

import ccn.cli.internal.JsonLines;
import ccn.cli.internal.Table;
import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Says why a radio has what it has. */
@Command(
        name = "explain",
        description = "Say why a radio has what it has, and how it stands against each band.",
        footer = {"%nExample:", "  ccn explain radio-7"})
public final class ExplainCommand implements Runnable {
    @Parameters(paramLabel = "RADIO", description = "The radio's id.")
    private String radio = "";

    @Mixin
    private final AdminOptions options = new AdminOptions();

    @Mixin
    private final Output output = new Output();

    @Override
    public void run() {
        boolean found = false;
        RuntimeException miss =
                new InputException("there is no radio " + SafeText.quote(radio) + "; `ccn radios` lists them");
        for (RemoteZone zone : options.client().zones()) {
            try {
                show(zone, zone.get("/radios/" + Endpoint.encode(radio)));
                found = true;
            } catch (InputException | Endpoint.Failure e) {
                // A zone that cannot be reached may well have the radio, so that is the better news to give.
                miss = e instanceof Endpoint.Failure ? e : miss;
            }
        }
        if (!found) {
            throw miss;
        }
    }

    private void show(RemoteZone zone, JsonNode detail) {
        if (!detail.has("explanation")) {
            throw new InputException("not a radio's id");
        }
        if (output.json()) {
            JsonLines.print(output.writer(), zone.named(detail));
            return;
        }
        output.line(
                radio + " in zone " + zone.id() + ": " + detail.path("state").asText());
        output.line(detail.path("explanation").asText());
        JsonNode request = detail.path("request");
        if (!request.isObject()) {
            return;
        }
        output.line("It asks for " + Output.hertz(request.path("bandwidth_hz")) + link(request.path("link"))
                + ", has weight " + detail.path("weight") + " and has averaged "
                + Output.rate(detail.path("average_bps")) + ".");
        output.line("");
        Table table = new Table("band", "fit", "would cause", "limit", "limit left", "width left");
        for (JsonNode band : detail.path("bands")) {
            table.add(
                    band.path("band").asText(),
                    Output.words(band.path("fit")),
                    Output.power(band.path("interference_mw")),
                    Output.power(band.path("limit_mw")),
                    Output.power(band.path("headroom_mw")),
                    Output.hertz(band.path("free_hz")));
        }
        table.print(output.writer());
    }

    private static String link(JsonNode link) {
        return link.isObject()
                ? String.format(
                        Locale.ROOT,
                        " at %.1fdBm from (%.0fm, %.0fm)",
                        link.path("power_dbm").asDouble(),
                        link.at("/position/x_m").asDouble(),
                        link.at("/position/y_m").asDouble())
                : " with figures of its own";
    }
}
