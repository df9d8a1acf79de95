package ccn.client;

import java.time.Duration;
import java.util.List;
import java.util.Objects;

/**
 * What a radio asks for.
 *
 * @param tunable what the radio can tune; empty means everything
 * @param duration the request ends by itself this long after it is made; zero means never
 * @param immediate decide now and for good, out of free capacity, instead of at each epoch
 */
public record Request(long bandwidthHz, Link link, List<FrequencyRange> tunable, Duration duration, boolean immediate) {
    private static final Duration LONGEST = Duration.ofDays(36_500);

    public Request {
        if (bandwidthHz <= 0) {
            throw new IllegalArgumentException("bandwidthHz must be above 0, not " + bandwidthHz);
        }
        if (duration.isNegative() || duration.compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException("duration must be from 0 to 100 years, not " + duration);
        }
        Objects.requireNonNull(link, "link");
        tunable = List.copyOf(tunable);
    }

    /** A request that stands until it is changed or withdrawn, for any frequency. */
    public static Request of(long bandwidthHz, Link link) {
        return new Request(bandwidthHz, link, List.of(), Duration.ZERO, false);
    }

    public Request withTunable(List<FrequencyRange> tunable) {
        return new Request(bandwidthHz, link, tunable, duration, immediate);
    }

    public Request withDuration(Duration duration) {
        return new Request(bandwidthHz, link, tunable, duration, immediate);
    }

    public Request asImmediate() {
        return new Request(bandwidthHz, link, tunable, duration, true);
    }
}
