package ccn.coordinator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.core.Action;
import ccn.coordinator.internal.model.BandRule;
import ccn.coordinator.internal.model.Cause;
import ccn.coordinator.internal.model.Refusal;
import ccn.coordinator.internal.sensing.Verdict;
import ccn.coordinator.internal.view.RadioView;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds the API's description against the routes and what they really answer. */
class OpenApiTest {
    private record Operation(String method, String template, JsonNode spec) {
        String path(String zone, String radio) {
            return "/api/v1"
                    + template.replace("{zone}", zone)
                            .replace("{band}", "b0")
                            .replace("{radio}", radio)
                            .replace("{epoch}", "latest");
        }

        String example() {
            return spec.at("/requestBody/content/application~1json/example").toString();
        }
    }

    private final List<Operation> operations = new ArrayList<>();
    private Served served;
    private JsonNode description;

    @BeforeEach
    void start() throws IOException {
        served = new Served();
        description = served.get("/api/v1/openapi.json").json();
        for (Map.Entry<String, JsonNode> path : description.get("paths").properties()) {
            path.getValue().properties().stream()
                    .filter(entry -> !entry.getKey().equals("parameters"))
                    .forEach(entry -> operations.add(
                            new Operation(entry.getKey().toUpperCase(Locale.ROOT), path.getKey(), entry.getValue())));
        }
        // Clients must expect new fields, but today's have to be described.
        description.at("/components/schemas").forEach(schema -> ((ObjectNode) schema)
                .put("additionalProperties", false));
    }

    @AfterEach
    void stop() {
        served.close();
    }

    @Test
    void describesExactlyTheRoutesAndQueryParametersThatAreServed() {
        List<String> routes = new Router(served.admin, served.metrics, Runnable::run)
                .routes().stream()
                        .filter(route -> route.template().startsWith("/api/"))
                        .map(route -> route.method() + " " + route.template() + route.queryKeys())
                        .toList();
        assertThat(operations)
                .map(operation -> operation.method + " /api/v1" + operation.template
                        + operation.spec.path("parameters").findValuesAsText("name"))
                .containsExactlyInAnyOrderElementsOf(routes);
    }

    @Test
    void everyOperationAnswersAsDescribed() throws IOException {
        for (Operation operation : operations) {
            for (String radio : operation.method.equals("GET")
                    ? List.of("granted", "refused", "pending", "idle")
                    : List.of("granted")) {
                assertThat(call(operation, "north", radio, Served.BEARER))
                        .as(operation.template)
                        .isEqualTo(200);
            }
        }
        served.admin.answer = new Action.Answer(Action.Status.NOT_DURABLE, "The disk is full.");
        for (Operation operation : operations) {
            assertThat(call(operation, "north", "granted", Served.BEARER))
                    .isEqualTo(operation.method.equals("GET") ? 200 : 202);
        }
    }

    @Test
    void everyOperationFailsAsDescribed() throws IOException {
        for (Operation operation : operations) {
            if (operation.template.contains("{zone}")) {
                assertThat(call(operation, "nowhere", "granted", Served.BEARER)).isEqualTo(404);
                assertThat(call(operation, "south", "granted", Served.BEARER)).isEqualTo(409);
                assertThat(call(operation, "west", "granted", Served.BEARER)).isEqualTo(503);
            }
            if (!operation.method.equals("GET")) {
                assertThat(call(operation, "north", "granted")).isEqualTo(401);
                assertThat(call(operation, "north", "granted", "Authorization: Bearer " + Served.READ_TOKEN))
                        .isEqualTo(403);
            }
        }
        assertThat(served.admin.orders).isEmpty();
    }

    @Test
    void listsEveryConstantThatCanBeSent() {
        Map.<String, Enum<?>[]>of(
                        "State", RadioView.State.values(),
                        "Cause", Cause.values(),
                        "Refusal/properties/reason", Refusal.Reason.values(),
                        "Prospect/properties/fit", Prospect.Fit.values(),
                        "Band/properties/state", BandRule.Access.values(),
                        "Sensing/properties/verdict", Verdict.values())
                .forEach((schema, constants) -> assertThat(description.at("/components/schemas/" + schema + "/enum"))
                        .map(listed -> listed.asText().toUpperCase(Locale.ROOT))
                        .containsExactlyInAnyOrder(
                                Stream.of(constants).map(Enum::name).toArray(String[]::new)));
    }

    /** Sends the operation's example, checks the reply against its schema, and gives the status. */
    private int call(Operation operation, String zone, String radio, String... headers) throws IOException {
        Served.Reply reply = served.send(operation.method, operation.path(zone, radio), operation.example(), headers);
        JsonNode responses = operation.spec.get("responses");
        JsonNode response = responses.get(reply.status() < 300 ? Integer.toString(reply.status()) : "default");
        if (response.has("$ref")) {
            response = description.at(response.get("$ref").asText().substring(1));
        }
        ObjectNode schema = response.get("content")
                .get(reply.headers().get("content-type"))
                .get("schema")
                .deepCopy();
        schema.set("components", description.get("components"));
        assertThat(JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                        .getSchema(schema)
                        .validate(reply.json()))
                .as("%s %s gave %s", operation.method, operation.template, reply.body())
                .isEmpty();
        return reply.status();
    }
}
