package ccn.bench.internal.fairness;

import ccn.coordinator.internal.model.Ask;
import ccn.coordinator.internal.model.BandSpec;
import ccn.coordinator.internal.model.Fairness;
import ccn.coordinator.internal.model.PathLoss;
import ccn.coordinator.internal.model.Planning;
import ccn.coordinator.internal.model.Position;
import ccn.coordinator.internal.model.Span;
import ccn.coordinator.internal.model.ZoneSpec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * One level of fairness, tried on radios that ask for three times the spectrum.
 *
 * @param jain the lowest Jain's index of time served among the radios of one width
 * @param longestWait in epochs
 * @param retunes per epoch; likewise {@code admissions}
 */
record Trial(double level, double throughputBps, double jain, int longestWait, double retunes, double admissions) {
    private static final long[] WIDTHS_HZ = {500_000, 1_000_000, 1_500_000};
    private static final int RADIOS = 300;
    private static final int BANDS = 5;
    private static final long BAND_HZ = 20_000_000;
    private static final double SIDE_M = 10_000;

    static Trial run(double level, int epochs, long seed) {
        VirtualZone zone = new VirtualZone(spec(level));
        Random random = new Random(seed);
        for (int i = 0; i < RADIOS; i++) {
            Position position = new Position(SIDE_M * random.nextDouble(), SIDE_M * random.nextDouble());
            Ask.Link link = new Ask.Modelled(position, 20, 3 + 22 * random.nextDouble(), false);
            zone.register("r" + i, new Ask(1, WIDTHS_HZ[i % WIDTHS_HZ.length], link, List.of(), Duration.ZERO, false));
        }
        int[] served = new int[RADIOS];
        int[] waited = new int[RADIOS];
        int longestWait = 0;
        double sumBps = 0;
        for (int epoch = 0; epoch < epochs; epoch++) {
            zone.runEpoch();
            for (int i = 0; i < RADIOS; i++) {
                double bps = zone.onAirBps("r" + i);
                sumBps += bps;
                served[i] += bps > 0 ? 1 : 0;
                waited[i] = bps > 0 ? 0 : waited[i] + 1;
                longestWait = Math.max(longestWait, waited[i]);
            }
        }
        double jain = IntStream.range(0, WIDTHS_HZ.length)
                .mapToDouble(width -> jain(served, width))
                .min()
                .orElseThrow();
        return new Trial(
                level,
                sumBps / epochs,
                jain,
                longestWait,
                (double) zone.retunes() / epochs,
                (double) zone.admissions() / epochs);
    }

    /** The primaries stand in a ring around the radios, with limits that bind about as often as the bandwidth. */
    private static ZoneSpec spec(double level) {
        List<BandSpec> bands = new ArrayList<>();
        for (int j = 0; j < BANDS; j++) {
            double angle = 2 * Math.PI * j / BANDS;
            Position primary =
                    new Position(SIDE_M * (0.5 + 0.8 * Math.cos(angle)), SIDE_M * (0.5 + 0.8 * Math.sin(angle)));
            Span span = new Span(500_000_000 + j * BAND_HZ, 500_000_000 + (j + 1) * BAND_HZ);
            bands.add(BandSpec.shared("b" + j, span, primary, new PathLoss(1, 30, 3), 2e-12));
        }
        Planning repeatable = new Planning(Duration.ofMinutes(1), 500_000, 1, Planning.DEFAULTS.switchingCost(), 0, 1);
        return ZoneSpec.of("trial", bands).withPlanning(repeatable).withFairness(Fairness.DEFAULTS.withLevel(level));
    }

    private static double jain(int[] served, int width) {
        double sum = 0;
        double squares = 0;
        int count = 0;
        for (int i = width; i < served.length; i += WIDTHS_HZ.length) {
            sum += served[i];
            squares += (double) served[i] * served[i];
            count++;
        }
        return sum * sum / (count * squares);
    }
}
