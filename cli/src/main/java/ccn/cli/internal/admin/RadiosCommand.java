package ccn.cli.internal.admin;

import ccn.cli.internal.JsonLines;
import ccn.cli.internal.Table;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists radios, fetching them a page at a time. */
@Command(
        name = "radios",
        description = "List the radios of a running coordinator.",
        footer = {"%nExamples:", "  ccn radios", "  ccn radios --state refused --json"})
public final class RadiosCommand implements Runnable {
    private static final int PAGE = 1000;

    @Option(names = "--search", paramLabel = "TEXT", description = "Only ids that contain this, in any case.")
    private String search = "";

    @Option(
            names = "--state",
            paramLabel = "STATE",
            description =
                    "Only idle, pending, refused, granting, granted, unreachable, stopping, stuck or banned radios.")
    private String state = "";

    @Option(names = "--band", paramLabel = "BAND", description = "Only radios with a grant in this band.")
    private String band = "";

    @Mixin
    private final AdminOptions options = new AdminOptions();

    @Mixin
    private final Output output = new Output();

    @Override
    public void run() {
        AdminClient client = options.client();
        Table table = new Table("radio", "zone", "state", "asks", "band", "segment", "throughput", "why");
        int count = 0;
        for (RemoteZone zone : band.isEmpty() ? client.zones() : List.of(client.zone())) {
            String after = "";
            do {
                JsonNode page = zone.get("/radios?limit=" + PAGE + "&search=" + Endpoint.encode(search) + "&state="
                        + Endpoint.encode(state.toLowerCase(Locale.ROOT)) + "&band=" + Endpoint.encode(band)
                        + "&after=" + Endpoint.encode(after));
                for (JsonNode radio : page.path("radios")) {
                    count++;
                    show(zone, radio, table);
                }
                after = page.path("next").asText("");
            } while (!after.isEmpty());
        }
        if (count > 0 && !output.json()) {
            table.print(output.writer());
        } else if (!output.json()) {
            output.line("No radios.");
        }
    }

    private void show(RemoteZone zone, JsonNode radio, Table table) {
        if (output.json()) {
            JsonLines.print(output.writer(), zone.named(radio));
            return;
        }
        JsonNode grant = radio.path("grant");
        table.add(
                radio.path("id").asText(),
                zone.id(),
                radio.path("state").asText(),
                Output.hertz(radio.at("/request/bandwidth_hz")),
                grant.path("band").asText("-"),
                Output.range(grant),
                Output.rate(grant.path("throughput_bps")),
                Output.words(radio.path("refusal").isObject() ? radio.at("/refusal/reason") : radio.path("cause")));
    }
}
