package ccn.sdr.internal.spectrum;

import ccn.input.internal.InputException;
import ccn.input.internal.SafeText;
import ccn.input.internal.Units;
import java.util.List;
import java.util.stream.LongStream;

/** A range of frequencies that gets one verdict. */
public record Channel(long lowHz, long highHz) {
    public static final int MAX_COUNT = 100_000;
    public static final long MAX_HZ = 1_000_000_000_000L;

    public long widthHz() {
        return highHz - lowHz;
    }

    /** Reads {@code START:WIDTH:COUNT}, where START is the lower edge of the first channel. */
    public static List<Channel> parse(String text) {
        String[] parts = text.split(":", -1);
        if (parts.length != 3) {
            throw new InputException("expected START:WIDTH:COUNT such as 470MHz:8MHz:40, not " + SafeText.quote(text));
        }
        long startHz = Units.hertz(parts[0]);
        long widthHz = Units.hertz(parts[1]);
        long count = Units.integer(parts[2]);
        if (widthHz < 1) {
            throw new InputException("the width of a channel must be at least 1Hz");
        }
        if (count < 1 || count > MAX_COUNT) {
            throw new InputException("the number of channels must be from 1 to " + MAX_COUNT);
        }
        if (startHz < -MAX_HZ || startHz + (double) widthHz * count > MAX_HZ) {
            throw new InputException("the channels must lie within " + Units.formatHertz(MAX_HZ) + " of 0");
        }
        return LongStream.range(0, count)
                .mapToObj(index -> new Channel(startHz + index * widthHz, startHz + (index + 1) * widthHz))
                .toList();
    }
}
