package ccn.sim.internal;

import ccn.client.FrequencyRange;
import ccn.client.Observation;
import ccn.sim.internal.observer.Propagation;
import ccn.sim.internal.observer.Transmission;
import ccn.sim.internal.scenario.Scenario;
import ccn.v1.Band;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The radios that sense. Each sensed band has a few seats, whatever the number of radios. A sensor looks at the whole
 * band, where it hears its neighbours too, and at the sensing window, where it hears only the primary.
 */
final class Sensors {
    /** Thermal noise with a noise figure of 7 dB. */
    private static final double NOISE_MW_PER_HZ = Propagation.ratio(-174 + 7);

    private static final double ALARMIST_SNR = 100;
    private static final int MAX_NEIGHBOURS = 16;
    private static final int MAX_STAND_INS = 4;
    private static final int MAX_OBSERVATIONS_PER_REPORT = 64;

    private final Scenario.Sensing sensing;
    private final Population population;
    private final World world;
    private final RandomGenerator random;
    private final Detector detector;
    private final int seats;

    /** For each band whose primary is on, its SNR at each seat. The shadowing lasts as long as the visit. */
    private final Map<String, double[]> primarySnr = new HashMap<>();

    Sensors(Scenario.Sensing sensing, Population population, World world, RandomGenerator random) {
        this.sensing = sensing;
        this.population = population;
        this.world = world;
        this.random = random;
        this.detector = new Detector(sensing);
        this.seats = Math.min(sensing.sensorsPerBand(), population.slots());
    }

    void begin(long nowNanos) {
        world.agenda.every(nowNanos, sensing.interval().toNanos(), intendedNanos -> sense(null, intendedNanos));
    }

    /** The band's sensors notice at once. */
    void primarySwitched(String bandId, boolean on, long intendedNanos) {
        if (on) {
            double[] snr = new double[seats];
            for (int seat = 0; seat < seats; seat++) {
                snr[seat] = Propagation.ratio(sensing.primarySnrDb() + sensing.shadowingDb() * random.nextGaussian());
            }
            primarySnr.put(bandId, snr);
        } else {
            primarySnr.remove(bandId);
        }
        sense(bandId, intendedNanos);
    }

    private void sense(@Nullable String onlyBandId, long intendedNanos) {
        Map<SimRadio, List<Observation>> reports = new LinkedHashMap<>();
        List<Band> sensed =
                world.plan().getBandsList().stream().filter(Band::getSensed).toList();
        for (int index = 0; index < sensed.size(); index++) {
            Band band = sensed.get(index);
            if (onlyBandId != null && !onlyBandId.equals(band.getId())) {
                continue;
            }
            for (int seat = 0; seat < seats; seat++) {
                SimRadio radio = sensorAt(index * seats + seat, sensed.size() * seats);
                if (radio != null) {
                    look(band, seat, radio, reports.computeIfAbsent(radio, key -> new ArrayList<>(2)));
                    if (primarySnr.containsKey(band.getId())) {
                        world.score.primaryReported(band.getId(), intendedNanos);
                    }
                }
            }
        }
        reports.forEach((radio, observations) -> {
            for (int from = 0; from < observations.size(); from += MAX_OBSERVATIONS_PER_REPORT) {
                radio.report(
                        observations.subList(from, Math.min(observations.size(), from + MAX_OBSERVATIONS_PER_REPORT)));
            }
        });
    }

    /** The seat's own radio, or one that stands in while it is away. */
    private @Nullable SimRadio sensorAt(int seat, int allSeats) {
        SimRadio radio = null;
        for (int i = 0; i <= MAX_STAND_INS && radio == null; i++) {
            radio = population.connectedAt((seat + i * allSeats) % population.slots());
        }
        return radio;
    }

    private void look(Band band, int seat, SimRadio radio, List<Observation> observations) {
        double[] atSeats = primarySnr.get(band.getId());
        double snr = atSeats == null ? 0 : atSeats[seat];
        double neighboursSnr = 0;
        if (seat < sensing.deaf()) {
            snr = 0;
        } else if (seat < sensing.deaf() + sensing.alarmists()) {
            snr = ALARMIST_SNR;
        } else {
            neighboursSnr = neighboursSnr(band, radio);
        }
        FrequencyRange whole = new FrequencyRange(band.getLowHz(), band.getHighHz());
        observations.add(detector.look(band.getId(), whole, snr + neighboursSnr, random));
        ccn.v1.FrequencyRange window = band.getSensingWindow();
        if (window.getHighHz() > window.getLowHz()) {
            FrequencyRange range = new FrequencyRange(window.getLowHz(), window.getHighHz());
            observations.add(detector.look(band.getId(), range, snr, random));
        }
    }

    /** What a sensor hears of the other radios in a band. In a crowd, a sample of them stands for all. */
    private double neighboursSnr(Band band, SimRadio sensor) {
        Iterator<Transmission> others =
                world.observer.transmissionsIn(band.getId()).iterator();
        double heardMw = 0;
        int counted = 0;
        for (; counted < MAX_NEIGHBOURS && others.hasNext(); counted++) {
            Transmission other = others.next();
            if (!other.radioId().equals(sensor.id())) {
                heardMw += other.powerMw()
                        * Propagation.gain(
                                band.getPathLoss(),
                                other.xM() - sensor.terms().xM(),
                                other.yM() - sensor.terms().yM());
            }
        }
        double crowd = (double) world.observer.transmissionsIn(band.getId()).size() / Math.max(1, counted);
        return crowd * heardMw / (NOISE_MW_PER_HZ * (double) (band.getHighHz() - band.getLowHz()));
    }
}
