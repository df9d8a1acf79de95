package ccn.sdr.internal.sweep;

import ccn.input.internal.InputException;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Splits text into lines of bounded length, and tells whether the last one was ended. */
final class Lines {
    /** Room for the two million bins that rtl_power can put in a row. */
    static final int MAX_CHARS = 20_000_000;

    private final Reader text;
    private final String name;
    private final char[] buffer = new char[1 << 16];
    private int position;
    private int limit;
    private long number;
    private boolean ended;

    /** The reader must end lines with a line feed alone. */
    Lines(Reader text, String name) {
        this.text = text;
        this.name = name;
    }

    @Nullable
    String next() throws IOException {
        StringBuilder line = new StringBuilder();
        number++;
        ended = false;
        while (!ended) {
            if (position == limit) {
                position = 0;
                limit = Math.max(0, text.read(buffer));
                if (limit == 0) {
                    return line.isEmpty() ? null : line.toString();
                }
            }
            int from = position;
            while (position < limit && buffer[position] != '\n') {
                position++;
            }
            if (position - from > MAX_CHARS - line.length()) {
                throw new InputException(
                        place() + ": the line is longer than the limit of " + MAX_CHARS + " characters");
            }
            line.append(buffer, from, position - from);
            ended = position < limit;
            position += ended ? 1 : 0;
        }
        return line.toString();
    }

    /** Whether the latest line had its line end. */
    boolean wasEnded() {
        return ended;
    }

    /** The file and number of the latest line. */
    String place() {
        return name + ":" + number;
    }
}
