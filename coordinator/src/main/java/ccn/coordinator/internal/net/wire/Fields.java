package ccn.coordinator.internal.net.wire;

import ccn.coordinator.internal.core.Event;
import ccn.coordinator.internal.model.Ask;
import ccn.coordinator.internal.model.Position;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.sensing.Reading;
import ccn.input.internal.SafeText;
import ccn.v1.Energy;
import ccn.v1.FrequencyRange;
import ccn.v1.MeasuredBand;
import ccn.v1.ModelledLink;
import ccn.v1.Observation;
import ccn.v1.Request;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks requests and observations, and turns them into the model's values. The ranges are wider than any real radio
 * needs, and narrow enough that no figure worked out from them leaves the solver's range.
 */
public final class Fields {
    /** Of a zone, and so also of a measured link. */
    public static final int MAX_BANDS = 1024;

    public static final double MAX_COORDINATE_M = 1e8;

    static final int MAX_RANGES = 64;
    static final int MAX_OBSERVATIONS = 2 * MAX_BANDS;

    private static final long MAX_BANDWIDTH_HZ = 100_000_000_000L;
    private static final long MAX_FREQUENCY_HZ = 1_000_000_000_000L;
    private static final long MAX_DURATION_MS = Duration.ofDays(7).toMillis();
    private static final double MAX_INTERFERENCE_MW = 1e12;
    private static final double MAX_THROUGHPUT_BPS = 1e15;
    private static final double MAX_LEVEL_DB = 1000;

    private Fields() {}

    static Ask ask(Request request) throws BadField {
        try {
            return new Ask(
                    whole("request_id", request.getRequestId(), 1, Long.MAX_VALUE),
                    whole("bandwidth_hz", request.getBandwidthHz(), 1, MAX_BANDWIDTH_HZ),
                    link(request),
                    tunable(request.getTunableList()),
                    Duration.ofMillis(whole("duration_ms", request.getDurationMs(), 0, MAX_DURATION_MS)),
                    request.getImmediate());
        } catch (BadField bad) {
            throw bad.under("request");
        }
    }

    private static Ask.Link link(Request request) throws BadField {
        return switch (request.getLinkCase()) {
            case MODELLED -> modelled(request.getModelled());
            case MEASURED -> measured(request.getMeasured().getBandsList());
            case LINK_NOT_SET -> throw new BadField("link", "must be either modelled or measured");
        };
    }

    private static Ask.Modelled modelled(ModelledLink link) throws BadField {
        // Taking a missing position for the origin could hide a radio that stands beside a primary.
        if (!link.hasPosition()) {
            throw new BadField("modelled.position", "is required");
        }
        return new Ask.Modelled(
                new Position(
                        number(
                                "modelled.position.x_m",
                                link.getPosition().getXM(),
                                -MAX_COORDINATE_M,
                                MAX_COORDINATE_M),
                        number(
                                "modelled.position.y_m",
                                link.getPosition().getYM(),
                                -MAX_COORDINATE_M,
                                MAX_COORDINATE_M)),
                number("modelled.power_dbm", link.getPowerDbm(), -200, 100),
                number("modelled.snr_db", link.getSnrDb(), -100, 200),
                link.getFading());
    }

    private static Ask.Measured measured(List<MeasuredBand> bands) throws BadField {
        atMost("measured.bands", bands, MAX_BANDS);
        Map<String, Ask.Figures> figures = new LinkedHashMap<>();
        for (MeasuredBand band : bands) {
            String id = Ids.checked("measured.bands.band_id", band.getBandId());
            Ask.Figures given = new Ask.Figures(
                    number("measured.bands.interference_mw", band.getInterferenceMw(), 0, MAX_INTERFERENCE_MW),
                    number("measured.bands.throughput_bps", band.getThroughputBps(), 0, MAX_THROUGHPUT_BPS),
                    number(
                            "measured.bands.interference_error_mw",
                            band.getInterferenceErrorMw(),
                            0,
                            MAX_INTERFERENCE_MW));
            if (figures.put(id, given) != null) {
                throw new BadField("measured.bands.band_id", "names " + SafeText.quote(id) + " twice");
            }
        }
        return new Ask.Measured(Collections.unmodifiableMap(figures));
    }

    /** In rising order, and merged where they touch, so that a segment may lie across the joint. */
    private static List<Span> tunable(List<FrequencyRange> ranges) throws BadField {
        if (ranges.isEmpty()) {
            return List.of();
        }
        atMost("tunable", ranges, MAX_RANGES);
        List<Span> spans = new ArrayList<>();
        for (FrequencyRange range : ranges) {
            spans.add(span("tunable", range));
        }
        spans.sort(Comparator.comparingLong(Span::lowHz));
        List<Span> merged = new ArrayList<>();
        Span open = spans.get(0);
        for (Span span : spans) {
            if (span.lowHz() > open.highHz()) {
                merged.add(open);
                open = span;
            } else if (span.highHz() > open.highHz()) {
                open = new Span(open.lowHz(), span.highHz());
            }
        }
        merged.add(open);
        return List.copyOf(merged);
    }

    static Event.Observation observation(Observation observation) throws BadField {
        try {
            return new Event.Observation(
                    Ids.checked("band_id", observation.getBandId()),
                    observation.hasRange() ? span("range", observation.getRange()) : null,
                    switch (observation.getResultCase()) {
                        case OCCUPIED -> new Reading.Decision(observation.getOccupied());
                        case ENERGY -> energy(observation.getEnergy());
                        case RESULT_NOT_SET -> throw new BadField("result", "must be either occupied or energy");
                    });
        } catch (BadField bad) {
            throw bad.under("observations");
        }
    }

    private static Reading energy(Energy energy) throws BadField {
        return new Reading.Energy(
                number("energy.power_db", energy.getPowerDb(), -MAX_LEVEL_DB, MAX_LEVEL_DB),
                number("energy.noise_db", energy.getNoiseDb(), -MAX_LEVEL_DB, MAX_LEVEL_DB),
                whole("energy.samples", energy.getSamples(), 1, Long.MAX_VALUE));
    }

    private static Span span(String field, FrequencyRange range) throws BadField {
        try {
            long lowHz = whole("low_hz", range.getLowHz(), 0, MAX_FREQUENCY_HZ - 1);
            return new Span(lowHz, whole("high_hz", range.getHighHz(), lowHz + 1, MAX_FREQUENCY_HZ));
        } catch (BadField bad) {
            throw bad.under(field);
        }
    }

    static void atMost(String field, List<?> items, int most) throws BadField {
        if (items.size() > most) {
            throw new BadField(field, "must have at most " + most + " entries, not " + items.size());
        }
    }

    /** The upper half of a uint64 arrives as a negative long, and so is refused. */
    static long whole(String field, long value, long least, long most) throws BadField {
        if (value < least || value > most) {
            throw new BadField(
                    field, "must be from " + least + " to " + most + ", not " + Long.toUnsignedString(value));
        }
        return value;
    }

    private static double number(String field, double value, double least, double most) throws BadField {
        if (!(value >= least && value <= most)) {
            throw new BadField(field, "must be from " + (long) least + " to " + (long) most + ", not " + value);
        }
        // Turns -0.0 into 0.0, which records would otherwise tell apart.
        return value + 0.0;
    }
}
