package ccn.sdr.internal.sweep;

import ccn.input.internal.InputException;
import ccn.sdr.internal.spectrum.Slice;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rows of data in a sweep file, without its titles and headers, and without a last line that was cut short. */
final class Rows {
    static final int MAX_LINES_WITHOUT_DATA = 1000;

    private final Lines lines;
    private final Consumer<String> warnings;
    private @Nullable Row previous;
    private int previousBins;
    private int decimals;
    private boolean skippedText;

    Rows(Reader text, String name, Consumer<String> warnings) {
        this.lines = new Lines(text, name);
        this.warnings = warnings;
    }

    @Nullable
    Slice next() throws IOException {
        Row row = nextRow();
        if (row == null) {
            return null;
        }
        String place = lines.place();
        Slice slice;
        try {
            slice = row.toSlice();
        } catch (InputException fault) {
            if (previous == null || (lines.wasEnded() && !(isShort(row) && nextRow() == null))) {
                throw new InputException(place + ": " + fault.getMessage(), fault);
            }
            return dropLast(place);
        }
        if (!lines.wasEnded() && lostItsEnd(row, slice)) {
            return dropLast(place);
        }
        if (previous == null) {
            decimals = row.decimalsOfLevels();
        }
        previous = row;
        previousBins = slice.grid().bins();
        return slice;
    }

    String place() {
        return lines.place();
    }

    private @Nullable Row nextRow() throws IOException {
        int skipped = 0;
        for (String line = lines.next(); line != null; line = lines.next()) {
            Row row = new Row(line);
            if (row.isBlank() || row.isComment()) {
                continue;
            }
            if (row.hasFrequency() || (previous != null && row.startsWithDigit())) {
                return row;
            }
            if (++skipped > MAX_LINES_WITHOUT_DATA) {
                throw new InputException(
                        lines.place() + ": no row of a sweep in the last " + MAX_LINES_WITHOUT_DATA + " lines");
            }
            if (previous != null && !skippedText) {
                skippedText = true;
                warnings.accept(lines.place() + ": skipped this line of text among the rows, and any later ones");
            }
        }
        return null;
    }

    private boolean isShort(Row row) {
        return previous != null && row.levels() < previous.levels();
    }

    /** A row cut inside its last number still parses, and -2 for -24.17 would look like a strong signal. */
    private boolean lostItsEnd(Row row, Slice slice) {
        if (previous == null) {
            return false;
        }
        boolean fixedDecimals = previous.decimalsOfLevels() == decimals;
        return (isShort(row) && slice.grid().bins() == previousBins)
                || (fixedDecimals && row.endsInsideNumber(decimals));
    }

    private @Nullable Slice dropLast(String place) {
        warnings.accept(place + ": dropped the last line, which is cut short");
        return null;
    }
}
