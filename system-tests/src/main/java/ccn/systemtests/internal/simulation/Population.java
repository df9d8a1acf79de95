package ccn.systemtests.internal.simulation;

import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.model.Span;
import ccn.v1.FrequencyRange;
import ccn.v1.ModelledLink;
import ccn.v1.Observation;
import ccn.v1.Position;
import ccn.v1.Report;
import ccn.v1.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The radios' applications: what they ask for and sense, and what befalls their stations. */
final class Population {
    private static final int STATIONS = 8;

    final List<Station> stations = new ArrayList<>();

    private final Deployment deployment;
    private final World world;
    private final List<Station> twins = new ArrayList<>();

    Population(Deployment deployment) {
        this.deployment = deployment;
        this.world = deployment.world;
        for (int s = 0; s < STATIONS; s++) {
            String prefix = "r" + s + ".";
            stations.add(station(IntStream.range(0, world.chance(0.6) ? 1 : 4)
                    .mapToObj(i -> prefix + i)
                    .toList()));
        }
        world.every(300 * World.MILLIS, this::changeOneMind);
        world.every(700 * World.MILLIS, this::sense);
        world.every(800 * World.MILLIS, this::trouble);
        // Pauses of one station are far enough apart that no stop meets two of them.
        new Host(world).every(World.SECONDS, () -> {
            if (world.inject(Fault.RADIO_PAUSE, 0.8)) {
                world.pick(stations).host.freeze(Station.PAUSE_NANOS);
            }
        });
    }

    void dismissTwins() {
        twins.forEach(Station::crash);
    }

    /** Each radio that was told that its request is over asks again. No other is prompted. */
    void askAgain() {
        for (Station station : stations) {
            station.radios.stream()
                    .filter(radio -> !station.asking.contains(radio))
                    .forEach(radio -> station.request(radio, anyRequest()));
        }
    }

    private Station station(List<String> radios) {
        Station station = new Station(deployment, radios);
        radios.forEach(radio -> station.request(radio, anyRequest()));
        return station;
    }

    private void changeOneMind() {
        if (world.healed) {
            return;
        }
        Station station = world.pick(stations);
        String radio = world.pick(station.radios);
        if (world.chance(0.1)) {
            station.withdraw(radio);
        } else if (world.chance(0.1)) {
            station.leave(radio);
        } else {
            station.request(radio, anyRequest());
        }
    }

    /** From few enough choices that a new request often has the terms of the last. */
    private Request anyRequest() {
        int variety = world.chance(0.3) ? 1 : 10;
        Position position = Position.newBuilder()
                .setXM(3 + world.random.nextInt(variety))
                .setYM(4 + world.random.nextInt(variety))
                .build();
        Request.Builder request = Request.newBuilder()
                .setBandwidthHz(
                        3_000_000 + 330_000L * world.random.nextInt(variety) * (world.chance(0.7) ? -1 : 1) + 20_000)
                .setModelled(ModelledLink.newBuilder()
                        .setPosition(position)
                        .setPowerDbm(17)
                        .setSnrDb(world.random.nextInt(30)));
        if (!world.healed && world.chance(0.15)) {
            request.setImmediate(true);
        }
        if (!world.healed && world.chance(0.15)) {
            request.setDurationMs(1 + world.random.nextInt(8000));
        }
        if (world.chance(0.1)) {
            long lowHz = (101 + 100L * world.random.nextInt(4)) * Deployment.MHZ + 1234;
            request.addTunable(range(new Span(lowHz, lowHz + 6 * Deployment.MHZ)))
                    .addTunable(range(Deployment.SPARE.span()));
        }
        return request.build();
    }

    private void sense() {
        for (Station station : stations.subList(0, 3)) {
            Report.Builder report = Report.newBuilder().setRadioId(station.radios.get(0));
            for (Air.Primary primary : deployment.air.primaries) {
                BandSpec.Sensing sensing = primary.band.sensing();
                if (sensing != null && deployment.spec.bands().contains(primary.band)) {
                    report.addObservations(Observation.newBuilder()
                            .setBandId(primary.band.id())
                            .setRange(range(sensing.window()))
                            .setOccupied(primary.transmitting));
                }
            }
            station.report(report.build());
        }
    }

    private void trouble() {
        int place = world.random.nextInt(stations.size());
        Station station = stations.get(place);
        if (world.inject(Fault.RESET, 0.2)) {
            station.cut(true);
        } else if (world.inject(Fault.SILENT_CUT, 0.15)) {
            station.cut(false);
        } else if (world.inject(Fault.ONE_WAY_PARTITION, 0.3)) {
            station.host.partition(world.chance(0.5), world.upTo(9 * World.SECONDS));
        } else if (world.inject(Fault.RADIO_CRASH, 0.1)) {
            station.crash();
            stations.set(place, station(station.radios));
        } else if (world.inject(Fault.TWIN, 0.1)) {
            twins.add(station(station.radios.subList(0, 1)));
        }
    }

    private static FrequencyRange range(Span span) {
        return FrequencyRange.newBuilder()
                .setLowHz(span.lowHz())
                .setHighHz(span.highHz())
                .build();
    }
}
