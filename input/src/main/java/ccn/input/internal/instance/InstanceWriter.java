package ccn.input.internal.instance;

import ccn.solver.Band;
import ccn.solver.Emission;
import ccn.solver.Instance;
import ccn.solver.Protection;
import ccn.solver.Request;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Writes an instance as one line of JSON, from which {@link InstanceReader} gets the same numbers, bit for bit. */
public final class InstanceWriter {
    private static final double LARGEST_EXACT_INTEGER = 0x1p53;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private final JsonGenerator json;
    private final int bands;

    private InstanceWriter(JsonGenerator json, int bands) {
        this.json = json;
        this.bands = bands;
    }

    /** Flushes the writer, and leaves it open. */
    public static void write(Instance instance, Writer out) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            InstanceWriter writer = new InstanceWriter(json, instance.bands().size());
            json.writeStartObject();
            json.writeArrayFieldStart("bands");
            for (Band band : instance.bands()) {
                writer.band(band);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("requests");
            for (Request request : instance.requests()) {
                writer.request(request);
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    public static String toJson(Instance instance) {
        StringWriter text = new StringWriter();
        try {
            write(instance, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private void band(Band band) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", band.id());
        optional("low_hz", (double) band.lowHz());
        json.writeNumberField("bandwidth_hz", band.bandwidthHz());
        field("interference_limit_mw", band.interferenceLimitMw());
        if (band.protection() instanceof Protection.Chance chance) {
            json.writeStringField("protection", "chance");
            field("epsilon", chance.epsilon());
        } else if (band.protection() instanceof Protection.Robust robust) {
            json.writeStringField("protection", "robust");
            if (robust.gamma() > LARGEST_EXACT_INTEGER) {
                json.writeStringField("gamma", "all");
            } else {
                field("gamma", robust.gamma());
            }
        }
        if (!band.background().isEmpty()) {
            json.writeArrayFieldStart("background");
            for (Emission emission : band.background()) {
                json.writeStartObject();
                field("interference_mw", emission.interferenceMw());
                optional("shadowing_db", emission.shadowingDb());
                optional("interference_error_mw", emission.errorMw());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void request(Request request) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", request.id());
        json.writeNumberField("bandwidth_hz", request.bandwidthHz());
        if (bands > 0
                && IntStream.range(1, bands).allMatch(j -> request.throughputBps(j) == request.throughputBps(0))) {
            field("throughput_bps", request.throughputBps(0));
        } else {
            perBand("throughput_bps", request::throughputBps);
        }
        perBand("interference_mw", request::interferenceMw);
        optional("shadowing_db", request.shadowingDb());
        if (IntStream.range(0, bands).anyMatch(j -> request.interferenceErrorMw(j) > 0)) {
            perBand("interference_error_mw", request::interferenceErrorMw);
        }
        json.writeEndObject();
    }

    private void perBand(String key, IntToDoubleFunction figure) throws IOException {
        json.writeArrayFieldStart(key);
        for (int j = 0; j < bands; j++) {
            number(figure.applyAsDouble(j));
        }
        json.writeEndArray();
    }

    private void optional(String key, double value) throws IOException {
        if (value != 0) {
            field(key, value);
        }
    }

    private void field(String key, double value) throws IOException {
        json.writeFieldName(key);
        number(value);
    }

    private void number(double value) throws IOException {
        if (value == Request.CLOSED) {
            json.writeNull();
        } else if (value == Math.rint(value) && value <= LARGEST_EXACT_INTEGER) {
            json.writeNumber((long) value);
        } else {
            json.writeNumber(value);
        }
    }
}
