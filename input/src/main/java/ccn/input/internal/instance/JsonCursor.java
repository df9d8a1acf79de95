package ccn.input.internal.instance;

import ccn.input.internal.InputException;
import ccn.input.internal.Place;
import ccn.input.internal.SafeText;
import ccn.input.internal.Spelling;
import ccn.input.internal.Units;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Walks through JSON that is too large for a tree. It stands on one value, and its errors name that value's place. */
final class JsonCursor implements Closeable {
    private static final long MAX_CHARS = 4L << 30;
    private static final int MAX_TOKEN_CHARS = 1000;
    /** Below this a double loses digits, and a load could vanish under a limit that it exceeds. */
    private static final double SMALLEST = 1e-300;

    private static final Pattern ADVICE = Pattern.compile(
            " \\(code \\d+\\)|(: enable `| \\((for \\w+ starting|for root|not recognized|consider enabling)).*");
    private static final JsonFactory JSON = JsonFactory.builder()
            // NaN and Infinity are parsed so that they can be refused by name.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxDocumentLength(MAX_CHARS)
                    .maxStringLength(MAX_TOKEN_CHARS)
                    .maxNameLength(MAX_TOKEN_CHARS)
                    .maxNumberLength(MAX_TOKEN_CHARS)
                    .build())
            .build();

    private final JsonParser parser;
    private final String name;

    JsonCursor(Reader text, String name) throws IOException {
        this.parser = JSON.createParser(text);
        this.name = name;
    }

    /** The keys of one object. */
    final class Keys {
        private final List<String> known;
        private final List<String> seen = new ArrayList<>();
        private final JsonLocation start = parser.currentTokenLocation();

        private Keys(List<String> known) {
            this.known = known;
        }

        /** Moves to the value of the next key. A key whose value is null counts as left out. */
        boolean next() throws IOException {
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                if (!known.contains(key)) {
                    throw error("unknown key; " + Spelling.suggest(key, known));
                }
                if (seen.contains(key)) {
                    throw error("the key is given twice");
                }
                if (parser.nextToken() != JsonToken.VALUE_NULL) {
                    seen.add(key);
                    return true;
                }
            }
            return false;
        }

        String current() {
            return seen.get(seen.size() - 1);
        }

        boolean has(String key) {
            return seen.contains(key);
        }

        /** For use once {@link #next} has returned false. */
        void require(String... keys) {
            for (String key : keys) {
                if (!has(key)) {
                    throw objectError(SafeText.quote(key) + " is required");
                }
            }
        }

        InputException objectError(String cause) {
            return place(start).error(cause);
        }
    }

    /** Moves to the next value at the top level, if there is one. */
    boolean nextDocument() throws IOException {
        return parser.nextToken() != null;
    }

    Keys object(List<String> knownKeys) throws IOException {
        expect(parser.hasToken(JsonToken.START_OBJECT), "an object");
        return new Keys(knownKeys);
    }

    void list(String expected) throws IOException {
        expect(isList(), expected);
    }

    /** Moves to the next item of the list. */
    boolean nextItem() throws IOException {
        return parser.nextToken() != JsonToken.END_ARRAY;
    }

    boolean isList() {
        return parser.hasToken(JsonToken.START_ARRAY);
    }

    boolean isNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    boolean isText() {
        return parser.hasToken(JsonToken.VALUE_STRING);
    }

    String text() throws IOException {
        expect(isText(), "text in quotes");
        return parser.getText();
    }

    double number(double least, double most) throws IOException {
        expect(parser.currentToken().isNumeric(), "a number");
        double number = parser.getDoubleValue();
        if (!(number >= least && number <= most)) {
            throw error("must be from " + Units.formatNumber(least) + " to " + Units.formatNumber(most) + ", not "
                    + parser.getText());
        }
        if (number < SMALLEST && parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT) && hasNonZeroDigit(parser.getText())) {
            throw error("must be 0 or at least " + Units.formatNumber(SMALLEST) + ", not " + parser.getText());
        }
        return Math.abs(number);
    }

    /** A whole number, which may be written {@code 3e6} or {@code 3000000.0}. */
    long whole(double least, double most) throws IOException {
        double number = number(least, most);
        if (number != 0
                && parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT)
                && parser.getDecimalValue().stripTrailingZeros().scale() > 0) {
            throw error("must be a whole number, not " + parser.getText());
        }
        return (long) number;
    }

    Place place() {
        return place(parser.currentTokenLocation());
    }

    InputException error(String cause) {
        return place().error(cause);
    }

    /** Jackson's complaint, without its advice to programmers. */
    InputException syntaxError(JsonProcessingException failure) {
        Place place = place(Objects.requireNonNullElse(failure.getLocation(), parser.currentLocation()));
        String cause = failure.getOriginalMessage();
        if (failure instanceof StreamConstraintsException) {
            return place.error(
                    cause.startsWith("Document")
                            ? "the file is longer than 4GiB"
                            : "a value is longer than " + MAX_TOKEN_CHARS + " characters");
        }
        if (cause.startsWith("Unexpected end-of-input")) {
            return place.error("the file ends too early");
        }
        return place.error("not valid JSON: " + ADVICE.matcher(cause).replaceAll(""));
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    private void expect(boolean holds, String expected) throws IOException {
        if (!holds) {
            String found =
                    switch (parser.currentToken()) {
                        case START_ARRAY -> "a list";
                        case START_OBJECT -> "an object";
                        case VALUE_STRING -> "the text " + SafeText.quote(parser.getText());
                        default -> parser.getText();
                    };
            throw error("expected " + expected + ", not " + found);
        }
    }

    private Place place(JsonLocation location) {
        StringBuilder path = new StringBuilder();
        for (JsonStreamContext level = parser.getParsingContext(); !level.inRoot(); level = level.getParent()) {
            if (level.hasPathSegment()) {
                path.insert(0, level.inArray() ? "[" + level.getCurrentIndex() + "]" : "." + level.getCurrentName());
            }
        }
        String keyPath = path.indexOf(".") == 0 ? path.substring(1) : path.toString();
        return new Place(name, Math.max(1, location.getLineNr()), Math.max(1, location.getColumnNr()), keyPath);
    }

    private static boolean hasNonZeroDigit(String number) {
        return number.chars().takeWhile(c -> c != 'e' && c != 'E').anyMatch(c -> c >= '1' && c <= '9');
    }
}
