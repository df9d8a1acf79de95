package ccn.coordinator.internal.config;

import ccn.coordinator.internal.cluster.ClusterTimers;
import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.model.Fairness;
import ccn.coordinator.internal.model.Grid;
import ccn.coordinator.internal.model.Links;
import ccn.coordinator.internal.model.Online;
import ccn.coordinator.internal.model.Planning;
import ccn.coordinator.internal.model.Timers;
import ccn.coordinator.internal.model.ZoneSpec;
import ccn.coordinator.internal.net.wire.Fields;
import ccn.coordinator.internal.net.wire.Ids;
import ccn.input.internal.InputException;
import ccn.input.internal.Node;
import ccn.input.internal.SafeText;
import ccn.input.internal.Units;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the zones, and checks their bands against each other. */
final class ZoneReader {
    /** May stand at the top of the file, as defaults for every zone, or in a zone. */
    static final List<String> SHARED_KEYS = List.of(
            "timers", "planning", "links", "fairness", "online", "max_radios", "path_loss", "protection", "sensing");

    private static final int MAX_ZONES = 1024;
    /** The radio's clock may run 1% slow and the coordinator's 1% fast, which is one part in this many. */
    private static final int DRIFT_PARTS = 50;

    private static final Duration TIME_TO_STOP = Duration.ofMillis(100);
    /** Receivers nearer to each other than this are taken for one. */
    private static final double SAME_PLACE_M = 1;

    private record Protected(String zone, BandReader.Band band) {}

    private final @Nullable ClusterTimers takeover;
    private final List<Protected> allBands = new ArrayList<>();

    /** @param takeover the timers of a store that coordinators share, or null */
    ZoneReader(@Nullable ClusterTimers takeover) {
        this.takeover = takeover;
    }

    /** @param builtIn the keys of the one zone of a file that has no bands */
    List<ZoneSpec> read(Section root, Supplier<Node> builtIn) {
        BandReader.checkDefaults(root);
        if (!root.mentions("zones")) {
            Section zone = root.mentions("bands") ? root : root.above(builtIn.get());
            return List.of(zone(Section.id(root.get("zone", "default")), zone));
        }
        root.refuseBeside("zones", "with zones, each has its own id and bands", "zone", "bands");
        Node list = root.get("zones");
        if (list.list().isEmpty() || list.list().size() > MAX_ZONES) {
            throw list.error("give from 1 to " + MAX_ZONES + " zones");
        }
        String[] keys =
                Stream.concat(Stream.of("id", "bands"), SHARED_KEYS.stream()).toArray(String[]::new);
        Map<String, ZoneSpec> zones = new LinkedHashMap<>();
        for (Node node : list.list()) {
            Node id = root.item("zones", node, keys).get("id");
            if (zones.containsKey(Section.id(id))) {
                throw id.error("another zone has this id");
            }
            zones.put(id.text(), zone(id.text(), root.beneath(node)));
        }
        checkPrimaries();
        return List.copyOf(zones.values());
    }

    private ZoneSpec zone(String id, Section zone) {
        BandReader.checkDefaults(zone);
        Timers timers = timers(zone);
        Links links = links(zone);
        List<BandReader.Band> bands = bands(zone, links);
        bands.forEach(band -> allBands.add(new Protected(id, band)));
        ZoneSpec spec = new ZoneSpec(
                id,
                bands.stream().map(BandReader.Band::spec).toList(),
                timers,
                planning(zone, timers.epoch()),
                links,
                fairness(zone),
                online(zone),
                zone.get("max_radios", "200000").count(1, 10_000_000));
        List<Grid> grids = Grid.of(spec);
        for (int j = 0; j < grids.size(); j++) {
            if (grids.get(j).capacityHz() == 0) {
                throw bands.get(j)
                        .place()
                        .error("the sensing window, guard band and raster leave no room in band "
                                + spec.bands().get(j).id());
            }
        }
        return spec;
    }

    private Timers timers(Section zone) {
        Section keys = zone.section("timers", "epoch", "heartbeat", "lease", "guard");
        Timers timers = new Timers(
                keys.get("epoch", "1s").duration("10ms", "1h"),
                keys.get("heartbeat", "1s").duration("10ms", "20m"),
                keys.get("lease", "5s").duration("100ms", "1h"),
                keys.get("guard", "500ms").duration("0s", "1h"));
        String lease = Units.formatDuration(timers.lease());
        if (timers.heartbeat().multipliedBy(3).compareTo(timers.lease()) > 0) {
            throw keys.error(
                    "the heartbeat (" + Units.formatDuration(timers.heartbeat())
                            + ") must be at most a third of the lease (" + lease + ")",
                    "heartbeat",
                    "lease");
        }
        Duration leastGuard = timers.lease().dividedBy(DRIFT_PARTS).plus(TIME_TO_STOP);
        if (timers.guard().compareTo(leastGuard) < 0) {
            throw keys.error(
                    "the guard (" + Units.formatDuration(timers.guard()) + ") must be at least "
                            + Units.formatDuration(leastGuard) + ": 2% of the lease (" + lease
                            + ") for clock drift, and 100ms for a transmitter to stop",
                    "guard",
                    "lease");
        }
        if (takeover != null) {
            try {
                takeover.check(timers);
            } catch (IllegalArgumentException e) {
                throw zone.error(String.valueOf(e.getMessage()), "cluster", "timers");
            }
        }
        return timers;
    }

    private static Planning planning(Section zone, Duration epoch) {
        Section keys = zone.section("planning", "solve_budget", "threads", "switching_cost", "guard_band", "raster");
        Duration budget = keys.get("solve_budget", "50ms").duration("1ms", "1h");
        if (!keys.has("solve_budget")) {
            budget = Collections.min(List.of(
                    Collections.max(List.of(budget, epoch.dividedBy(20))), epoch.dividedBy(2), Duration.ofSeconds(1)));
        } else if (budget.compareTo(epoch) >= 0) {
            throw keys.error("must be below the epoch, which is " + Units.formatDuration(epoch), "solve_budget");
        }
        return new Planning(
                budget,
                Long.MAX_VALUE,
                keys.get("threads", "1").count(1, 64),
                keys.get("switching_cost", "2%").fraction(),
                keys.get("guard_band", "0Hz").hertz("0Hz", "1GHz"),
                keys.get("raster", "1Hz").hertz("1Hz", "1GHz"));
    }

    private static Links links(Section zone) {
        Section keys = zone.section("links", "measured", "max_bits_per_hz", "shadowing");
        return new Links(
                keys.get("measured", "false").bool(),
                keys.get("max_bits_per_hz", "10").number(0.001, 1000),
                keys.get("shadowing", "0dB").decibels("0dB", "12dB"));
    }

    private static Fairness fairness(Section zone) {
        Section keys = zone.section("fairness", "level", "half_life", "max_wait_epochs", "weights");
        Map<String, Double> weights = new HashMap<>();
        keys.get("weights").entries().forEach((radio, weight) -> {
            if (Ids.problem(radio) != null) {
                throw weight.error("a radio's id " + Ids.problem(radio));
            }
            weights.put(radio, weight.number(0.001, 1000));
        });
        return new Fairness(
                keys.get("level", "0.005").fraction(),
                keys.get("half_life", "30s").duration("100ms", "1d"),
                keys.get("max_wait_epochs", "100").count(1, 1_000_000),
                Collections.unmodifiableMap(weights));
    }

    private static Online online(Section zone) {
        Section keys = zone.section("online", "policy", "reserve");
        return new Online(
                keys.get("policy", "prices").choice(Online.Policy.class),
                keys.get("reserve", "0%").fraction());
    }

    private static List<BandReader.Band> bands(Section zone, Links links) {
        Node list = zone.get("bands");
        Map<String, BandReader.Band> bands = new LinkedHashMap<>();
        for (Node node : list.list()) {
            for (BandReader.Band band : new BandReader(zone, node, links).read()) {
                if (bands.put(band.spec().id(), band) != null) {
                    throw node.error(
                            "the zone already has a band " + band.spec().id());
                }
            }
            if (bands.size() > Fields.MAX_BANDS) {
                throw node.error("a zone has at most " + Fields.MAX_BANDS + " bands");
            }
        }
        if (bands.isEmpty()) {
            throw list.error("a zone needs at least one band");
        }
        List<BandReader.Band> rising = new ArrayList<>(bands.values());
        rising.sort(Comparator.comparingLong(band -> band.spec().span().lowHz()));
        for (int j = 1; j < rising.size(); j++) {
            BandSpec lower = rising.get(j - 1).spec();
            if (lower.span().overlaps(rising.get(j).spec().span())) {
                throw rising.get(j).place().error(describe(rising.get(j).spec()) + " overlaps " + describe(lower));
            }
        }
        return List.copyOf(bands.values());
    }

    /** Zones share no interference budget, so two of them could each use up all of one primary's. */
    private void checkPrimaries() {
        Map<String, Protected> byName = new HashMap<>();
        for (Protected one : allBands) {
            Protected first = one.band.primaryName().isEmpty() ? null : byName.putIfAbsent(one.band.primaryName(), one);
            if (first != null && !first.zone.equals(one.zone)) {
                throw samePrimary(one, first, "both name the primary " + SafeText.quote(one.band.primaryName()));
            }
        }
        List<Protected> rising = new ArrayList<>(allBands);
        rising.sort(Comparator.comparingLong(one -> one.band.spec().span().lowHz()));
        List<Protected> overlapping = new ArrayList<>();
        for (Protected one : rising) {
            BandSpec spec = one.band.spec();
            overlapping.removeIf(other -> !other.band.spec().span().overlaps(spec.span()));
            for (Protected other : overlapping) {
                if (other.band.spec().primary().distanceM(spec.primary()) < SAME_PLACE_M) {
                    throw samePrimary(one, other, "they overlap, and their primaries are in the same place");
                }
            }
            overlapping.add(one);
        }
    }

    private static InputException samePrimary(Protected one, Protected other, String why) {
        return one.band
                .place()
                .error("band " + one.band.spec().id() + " of zone " + one.zone + " and band "
                        + other.band.spec().id() + " of zone " + other.zone + " protect the same primary: " + why
                        + ". Zones share no interference budget, so put both bands in one zone");
    }

    private static String describe(BandSpec band) {
        return "band " + band.id() + " (" + Units.formatHertz(band.span().lowHz()) + " to "
                + Units.formatHertz(band.span().highHz()) + ")";
    }
}
