package ccn.sim.internal.scenario;

import ccn.input.internal.Document;
import ccn.input.internal.Node;
import ccn.input.internal.Units;
import ccn.sim.internal.scenario.Scenario.Area;
import ccn.sim.internal.scenario.Scenario.Churn;
import ccn.sim.internal.scenario.Scenario.Demand;
import ccn.sim.internal.scenario.Scenario.Primary;
import ccn.sim.internal.scenario.Scenario.Range;
import ccn.sim.internal.scenario.Scenario.Reports;
import ccn.sim.internal.scenario.Scenario.Sensing;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Reads a scenario. Every key is optional, and every fault is an InputException that names its place. */
public final class ScenarioReader {
    private static final String LONGEST = "365d";
    private static final String BUILT_IN = "primaries: [{appears: 7s, leaves: 13s, every: 30s}]";

    private ScenarioReader() {}

    public static Scenario read(Path file) {
        return read(Document.read(file));
    }

    /** The defaults, and a primary that comes and goes in the first sensed band. */
    public static Scenario builtIn() {
        return read(Document.parse(BUILT_IN, "the built-in scenario"));
    }

    public static Scenario read(Node root) {
        if (!root.isPresent()) {
            throw root.error("the file is empty");
        }
        root.allowKeys(
                "radios",
                "duration",
                "join_over",
                "area",
                "demand",
                "churn",
                "shadowing",
                "sensing",
                "primaries",
                "disobedient");
        Node joinOver = root.get("join_over");
        Node area = root.get("area");
        Node shadowing = root.get("shadowing");
        return new Scenario(
                root.get("radios").or("200").count(1, Scenario.MAX_RADIOS),
                root.get("duration").or("30s").duration("0s", LONGEST),
                joinOver.isPresent() ? joinOver.duration("0s", LONGEST) : null,
                area.isPresent() ? area(area) : null,
                demand(root.get("demand")),
                churn(root.get("churn")),
                shadowing.isPresent() ? shadowing.decibels("0dB", "30dB") : null,
                sensing(root.get("sensing")),
                root.get("primaries").list().stream()
                        .map(ScenarioReader::primary)
                        .toList(),
                root.get("disobedient").or("0%").fraction());
    }

    private static Area area(Node area) {
        area.allowKeys("x", "y");
        ToDoubleFunction<Node> metres = node -> node.metres("-10000km", "10000km");
        return new Area(range(area.get("x"), metres), range(area.get("y"), metres));
    }

    private static Demand demand(Node demand) {
        demand.allowKeys("load", "widths", "power", "snr", "fading", "measured", "half_tuners", "immediate", "hold");
        Node widths = demand.get("widths");
        if (widths.isPresent() && demand.get("load").isPresent()) {
            throw widths.error("give either widths or load: the load is what sizes the widths");
        }
        Node power = demand.get("power");
        Node snr = demand.get("snr");
        return new Demand(
                demand.get("load").or("2").number(0.001, 1_000),
                widths.list().stream()
                        .map(width -> width.hertz("1Hz", "100GHz"))
                        .toList(),
                power.isPresent() ? range(power, node -> Units.toDbm(node.milliwatts("-100dBm", "90dBm"))) : null,
                snr.isPresent() ? range(snr, node -> node.decibels("-50dB", "100dB")) : new Range(5, 25),
                demand.get("fading").or("0%").fraction(),
                demand.get("measured").or("0%").fraction(),
                demand.get("half_tuners").or("0%").fraction(),
                demand.get("immediate").or("0%").fraction(),
                demand.get("hold").or("5s").duration("10ms", "1d"));
    }

    private static Churn churn(Node churn) {
        churn.allowKeys("demand_changes", "link_changes", "moves", "stride", "departures", "absence");
        return new Churn(
                churn.get("demand_changes").or("1%").fraction(),
                churn.get("link_changes").or("0%").fraction(),
                churn.get("moves").or("0.5%").fraction(),
                churn.get("stride").or("5%").fraction(),
                churn.get("departures").or("0.5%").fraction(),
                churn.get("absence").or("1s").duration("0s", LONGEST));
    }

    private static Sensing sensing(Node sensing) {
        sensing.allowKeys(
                "sensors_per_band",
                "interval",
                "reports",
                "samples",
                "primary_snr",
                "shadowing",
                "false_alarm_rate",
                "deaf",
                "alarmists");
        int sensors = sensing.get("sensors_per_band").or("10").count(0, 1_000);
        int deaf = sensing.get("deaf").or("0").count(0, sensors);
        return new Sensing(
                sensors,
                sensing.get("interval").or("250ms").duration("10ms", "1h"),
                sensing.get("reports").or("verdict").choice(Reports.class),
                sensing.get("samples").or("1000").integer(10, 1_000_000_000),
                sensing.get("primary_snr").or("10dB").decibels("-60dB", "100dB"),
                sensing.get("shadowing").or("4dB").decibels("0dB", "30dB"),
                sensing.get("false_alarm_rate").or("1e-9").fraction("1e-12", "50%"),
                deaf,
                sensing.get("alarmists").or("0").count(0, sensors - deaf));
    }

    private static Primary primary(Node primary) {
        primary.required().allowKeys("band", "appears", "leaves", "every");
        Node band = primary.get("band");
        Node leavesNode = primary.get("leaves");
        Node everyNode = primary.get("every");
        Duration appears = primary.get("appears").or("0s").duration("0s", LONGEST);
        Duration leaves = leavesNode.isPresent() ? leavesNode.duration("0s", LONGEST) : null;
        Duration every = everyNode.isPresent() ? everyNode.duration("100ms", LONGEST) : null;
        if (leaves != null && leaves.compareTo(appears) <= 0) {
            throw leavesNode.error("must be later than appears, which is " + Units.formatDuration(appears));
        }
        if (every != null && (leaves == null || every.compareTo(leaves.minus(appears)) <= 0)) {
            throw everyNode.error("must be longer than the time from appears to leaves");
        }
        return new Primary(band.isPresent() ? band.text() : null, appears, leaves, every, band.place());
    }

    /** One value, or {@code [least, most]}. */
    private static Range range(Node node, ToDoubleFunction<Node> read) {
        List<Node> ends = node.isList() ? node.list() : List.of(node, node);
        if (ends.size() != 2) {
            throw node.error("expected one value or [least, most], not a list of " + ends.size());
        }
        Range range = new Range(read.applyAsDouble(ends.get(0)), read.applyAsDouble(ends.get(1)));
        if (range.least() > range.most()) {
            throw node.error("the least must come first");
        }
        return range;
    }
}
