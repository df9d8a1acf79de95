package ccn.coordinator.internal.config;

import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.model.Links;
import ccn.coordinator.internal.model.PathLoss;
import ccn.coordinator.internal.model.Position;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.net.wire.Fields;
import ccn.coordinator.internal.net.wire.Ids;
import ccn.coordinator.internal.sensing.SensingPolicy;
import ccn.input.internal.Node;
import ccn.input.internal.Place;
import ccn.input.internal.Units;
import ccn.solver.Protection;
import java.util.List;
import java.util.stream.IntStream;

/** Reads one entry of a zone's {@code bands}: a band, or a run of equal channels. */
final class BandReader {
    static final long MAX_HZ = 300_000_000_000L;

    private static final String MOST_POWER = "90dBm";

    /**
     * A band, with what the checks between bands need.
     *
     * @param primaryName empty if it has none
     */
    record Band(BandSpec spec, String primaryName, Place place) {}

    private enum Model {
        FREE_SPACE,
        LOG_DISTANCE
    }

    private enum Kind {
        NOMINAL,
        CHANCE,
        ROBUST
    }

    private enum WhilePresent {
        SHARE,
        VACATE
    }

    private final Node node;
    private final Section band;
    /** The band's keys over its zone's. */
    private final Section inherited;

    private final Links links;

    BandReader(Section zone, Node node, Links links) {
        this.node = node;
        this.band = zone.item(
                "bands",
                node,
                "id",
                "low",
                "width",
                "high",
                "count",
                "first_number",
                "spacing",
                "primary",
                "limit",
                "while_present",
                "absent_limit",
                "path_loss",
                "protection",
                "sensing");
        this.inherited = zone.beneath(node);
        this.links = links;
    }

    List<Band> read() {
        String id = Section.id(band.get("id"));
        long lowHz = band.get("low").hertz("1Hz", "300GHz");
        long widthHz = widthHz(lowHz);
        if (!band.get("count").isPresent()) {
            band.refuseBeside("count", "this is for a run of channels, which needs a count", "first_number", "spacing");
            return List.of(band(id, lowHz, widthHz));
        }
        band.refuseBeside("count", "a run of channels takes the width of one", "high");
        int count = band.get("count").count(1, Fields.MAX_BANDS);
        int firstNumber = band.get("first_number", "1").count(0, 1_000_000_000);
        Node spacing = band.get("spacing");
        long spacingHz = spacing.isPresent() ? spacing.hertz("1Hz", "300GHz") : widthHz;
        if (spacingHz < widthHz) {
            throw spacing.error("must be at least the width, or the channels overlap");
        }
        return IntStream.range(0, count)
                .mapToObj(place -> band(id + (firstNumber + place), lowHz + place * spacingHz, widthHz))
                .toList();
    }

    private long widthHz(long lowHz) {
        if (!"high".equals(band.oneOf("width", "high"))) {
            return band.get("width").hertz("1Hz", "300GHz");
        }
        long highHz = band.get("high").hertz("1Hz", "300GHz");
        if (highHz <= lowHz) {
            throw band.error("must be above low, which is " + Units.formatHertz(lowHz), "high");
        }
        return highHz - lowHz;
    }

    private Band band(String id, long lowHz, long widthHz) {
        if (lowHz + widthHz > MAX_HZ) {
            throw node.error("band " + id + " ends above " + Units.formatHertz(MAX_HZ));
        }
        if (Ids.problem(id) != null) {
            throw band.error("with its number, the id " + Ids.problem(id), "id");
        }
        Span span = new Span(lowHz, lowHz + widthHz);
        Section primary = band.section("primary", "name", "x", "y");
        if (!primary.isPresent()) {
            throw band.error("give the place of the primary's receiver, as in {x: 3km, y: 0m}", "primary");
        }
        Position position = new Position(coordinate(primary.get("x")), coordinate(primary.get("y")));
        double limitMw = band.get("limit").milliwatts("0mW", MOST_POWER);
        BandSpec spec = protect(BandSpec.shared(id, span, position, pathLoss(inherited, lowHz), limitMw));
        Node name = primary.get("name");
        return new Band(sense(spec), name.isPresent() ? Section.id(name) : "", node.place());
    }

    private static double coordinate(Node value) {
        return value.metres("-100000km", "100000km") + 0.0;
    }

    /** Checks a zone's defaults for its bands, even those that no band takes up. */
    static void checkDefaults(Section zone) {
        pathLoss(zone, 1);
        protection(protectionKeys(zone));
        Section sensing = sensingKeys(zone);
        policy(sensing);
        partOf(MAX_HZ, sensing.get("window_width", "5%"));
        partOf(MAX_HZ, sensing.get("window_offset", "0Hz"));
    }

    private static PathLoss pathLoss(Section parent, long lowHz) {
        Section keys = parent.section("path_loss", "model", "exponent", "reference", "reference_loss");
        PathLoss free = PathLoss.freeSpace(lowHz);
        if (keys.get("model", "free-space").choice(Model.class) == Model.FREE_SPACE) {
            keys.refuseBeside("model", "this needs model: log-distance", "exponent", "reference", "reference_loss");
            return free;
        }
        double referenceM = keys.get("reference", "1m").metres("0.01m", "100km");
        Node loss = keys.get("reference_loss");
        double freeLossDb = Math.max(0, free.referenceLossDb() + 20 * Math.log10(referenceM));
        return new PathLoss(
                referenceM,
                loss.isPresent() ? loss.decibels("0dB", "300dB") : freeLossDb,
                keys.get("exponent", "2").number(1, 10));
    }

    private static Section protectionKeys(Section parent) {
        return parent.section("protection", "kind", "epsilon", "gamma", "error");
    }

    private static Protection protection(Section keys) {
        Kind kind = keys.get("kind", "nominal").choice(Kind.class);
        if (kind != Kind.CHANCE) {
            keys.refuseBeside("kind", "this needs kind: chance", "epsilon");
        }
        if (kind != Kind.ROBUST) {
            keys.refuseBeside("kind", "this needs kind: robust", "gamma", "error");
        }
        return switch (kind) {
            case NOMINAL -> Protection.NOMINAL;
            case CHANCE -> new Protection.Chance(keys.get("epsilon", "1%").fraction("0.000001", "50%"));
            case ROBUST -> {
                Node gamma = keys.get("gamma", "all");
                yield new Protection.Robust(
                        gamma.text().equals("all") ? Double.POSITIVE_INFINITY : gamma.number(0, 1e9));
            }
        };
    }

    private BandSpec protect(BandSpec spec) {
        Section keys = protectionKeys(inherited);
        Protection protection = protection(keys);
        if (protection instanceof Protection.Chance && links.shadowingDb() == 0) {
            throw keys.error("chance protection needs links.shadowing above 0dB", "kind");
        }
        boolean robust = protection instanceof Protection.Robust;
        return spec.withProtection(protection, robust ? keys.get("error", "3dB").decibels("0dB", "60dB") : 0);
    }

    private BandSpec sense(BandSpec spec) {
        boolean vacate = band.get("while_present", "share").choice(WhilePresent.class) == WhilePresent.VACATE;
        Node absent = band.get("absent_limit");
        if (!vacate && !absent.isPresent()) {
            if (band.has("sensing")) {
                throw band.error(
                        "sensing changes nothing without while_present: vacate, or an absent_limit", "sensing");
            }
            return spec;
        }
        if (vacate && absent.isPresent()) {
            throw absent.error("a band that is vacated has one limit, which holds while its primary is absent");
        }
        double absentMw = vacate ? spec.limitMw() : absent.milliwatts("0mW", MOST_POWER);
        if (absentMw < spec.limitMw()) {
            throw absent.error("must be at least the limit, which holds while the primary is present");
        }
        Section keys = sensingKeys(inherited);
        return spec.withSensing(new BandSpec.Sensing(policy(keys), vacate, absentMw, window(keys, spec)));
    }

    private static Section sensingKeys(Section parent) {
        return parent.section(
                "sensing",
                "rule",
                "votes",
                "false_alarm_rate",
                "max_age",
                "min_reports",
                "hysteresis_sigma",
                "hold_off",
                "reputation_memory",
                "window_width",
                "window_offset");
    }

    private static SensingPolicy policy(Section keys) {
        SensingPolicy.Rule rule = keys.get("rule", "or").choice(SensingPolicy.Rule.class);
        if (rule != SensingPolicy.Rule.K_OF_N) {
            keys.refuseBeside("rule", "this needs rule: k-of-n", "votes");
        }
        return new SensingPolicy(
                rule,
                rule == SensingPolicy.Rule.K_OF_N ? keys.get("votes").count(1, 1_000_000) : 1,
                keys.get("false_alarm_rate", "0.001").fraction("1e-12", "0.49"),
                keys.get("max_age", "10s").duration("10ms", "30d"),
                keys.get("min_reports", "1").count(1, 1_000_000),
                keys.get("hysteresis_sigma", "0.5").number(0, 10),
                keys.get("hold_off", "5s").duration("0s", "30d"),
                keys.get("reputation_memory", "1m").duration("0s", "30d"));
    }

    private static Span window(Section keys, BandSpec band) {
        long widthHz = partOf(band.span().widthHz(), keys.get("window_width", "5%"));
        long lowHz = band.span().lowHz() + partOf(band.span().widthHz(), keys.get("window_offset", "0Hz"));
        if (lowHz + widthHz > band.span().highHz()) {
            throw keys.error("the sensing window must lie inside band " + band.id(), "window_offset", "window_width");
        }
        return new Span(lowHz, lowHz + widthHz);
    }

    private static long partOf(long wholeHz, Node part) {
        if (part.text().equals("0")) {
            return 0;
        }
        return part.text().endsWith("%") ? Math.round(part.fraction() * wholeHz) : part.hertz();
    }
}
