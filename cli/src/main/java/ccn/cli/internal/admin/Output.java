package ccn.cli.internal.admin;

import ccn.cli.internal.Ccn;
import ccn.cli.internal.JsonLines;
import ccn.input.internal.SafeText;
import ccn.input.internal.Units;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --json} option, and the ways of printing that it chooses between. */
final class Output {
    @Option(names = "--json", description = "Print JSON, one object a line.")
    private boolean json;

    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    boolean json() {
        return json;
    }

    PrintWriter writer() {
        return spec.commandLine().getOut();
    }

    void line(String text) {
        writer().println(SafeText.line(text));
    }

    void complain(String message) {
        Ccn.complain(spec.commandLine(), message);
    }

    /** Reports a change, and gives the exit status: one that a restart could lose is a failure. */
    int changed(JsonNode outcome, String done) {
        String message = outcome.path("message").asText();
        boolean durable = outcome.path("durable").asBoolean();
        if (json) {
            JsonLines.print(writer(), outcome);
        } else {
            line(durable && !message.isEmpty() ? message : done);
        }
        if (!durable) {
            complain(message);
        }
        return durable ? 0 : 1;
    }

    static String hertz(JsonNode value) {
        return value.isNumber() ? Units.formatHertz(value.asLong()) : "-";
    }

    static String power(JsonNode milliwatts) {
        return milliwatts.isNumber() ? Units.formatPower(milliwatts.asDouble()) : "-";
    }

    static String rate(JsonNode bitsPerSecond) {
        return bitsPerSecond.isNumber() ? Units.formatRate(bitsPerSecond.asDouble()) : "-";
    }

    static String range(JsonNode span) {
        return span.isObject() ? hertz(span.path("low_hz")) + "-" + hertz(span.path("high_hz")) : "-";
    }

    static String words(JsonNode constant) {
        return constant.isTextual() ? constant.asText().replace('_', ' ') : "-";
    }
}
