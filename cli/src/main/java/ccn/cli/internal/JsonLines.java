package ccn.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** The output of {@code --json}: one object a line, in ASCII, so that no text of a user's can drive a terminal. */
public final class JsonLines {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();

    private JsonLines() {}

    /** Prints a record, whose components become snake_case keys, a map or a tree. */
    public static void print(PrintWriter out, Object value) {
        out.print(format(value) + "\n");
        out.flush();
    }

    static String format(Object value) {
        StringWriter line = new StringWriter();
        try (JsonGenerator generator = new PlainNumbers(MAPPER.createGenerator(line))) {
            MAPPER.writeValue(generator, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    /** Writes a whole number as an integer, and as null what JSON has no number for. */
    private static final class PlainNumbers extends JsonGeneratorDelegate {
        private static final double LARGEST_EXACT_INTEGER = 0x1p53;

        PlainNumbers(JsonGenerator generator) {
            super(generator, false);
        }

        @Override
        public void writeNumber(double value) throws IOException {
            if (!Double.isFinite(value)) {
                writeNull();
            } else if (value == Math.rint(value) && Math.abs(value) <= LARGEST_EXACT_INTEGER) {
                writeNumber((long) value);
            } else {
                super.writeNumber(value);
            }
        }

        @Override
        public void writeArray(double[] values, int offset, int length) throws IOException {
            writeStartArray();
            for (int i = offset; i < offset + length; i++) {
                writeNumber(values[i]);
            }
            writeEndArray();
        }
    }
}
