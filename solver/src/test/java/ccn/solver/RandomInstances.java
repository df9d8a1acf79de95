package ccn.solver;

import ccn.solver.internal.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded instances for property tests. */
public final class RandomInstances {
    private final SplittableRandom random;
    private final int requests;
    private final int bands;

    private RandomInstances(SplittableRandom random, int requests, int bands) {
        this.random = random;
        this.requests = requests;
        this.bands = bands;
    }

    /** An {@link #awkward(long, int, int)} instance that {@link Enumeration} solves at once: up to 9 x 3. */
    public static Instance awkward(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return awkward(random.nextLong(), random.nextInt(10), seed % 50 == 49 ? 0 : 1 + random.nextInt(3));
    }

    /**
     * Has, by turns: figures from 1e-15 to 1e10, short decimals that meet limits exactly, zero limits, zero throughput,
     * closed bands, backgrounds, ties, and limits that never bind.
     */
    public static Instance awkward(long seed, int requests, int bands) {
        return new RandomInstances(new SplittableRandom(seed), requests, bands).awkward();
    }

    /** Twice as much demand as spectrum, both limits binding, whole throughputs and realistic magnitudes. */
    public static Instance crowded(long seed, int requests, int bands) {
        return new RandomInstances(new SplittableRandom(seed), requests, bands).crowded();
    }

    /** Weights, some of them zero, and standing places that need not be feasible. */
    public static Preferences preferences(long seed, Instance instance) {
        SplittableRandom random = new SplittableRandom(~seed);
        int count = instance.requests().size();
        double[] weights = new double[count];
        double[] costs = new double[count];
        int[] standing = new int[count];
        for (int i = 0; i < count; i++) {
            weights[i] = random.nextInt(8) / 2.0;
            standing[i] = random.nextInt(-1, instance.bands().size());
            costs[i] = standing[i] < 0
                    ? 0
                    : random.nextDouble() * instance.requests().get(i).throughputBps(standing[i]);
        }
        return Preferences.neutral(count).withWeights(weights).withStanding(standing, costs);
    }

    /** The instance as the searches see it. */
    public static Problem problem(Instance instance) {
        return Problems.plain(instance);
    }

    private Instance awkward() {
        int loadExponent = random.nextInt(-15, 9);
        int loadSpread = oneIn(4) ? 10 - loadExponent : 1;
        int valueExponent = oneIn(2) ? 0 : random.nextInt(-15, 9);
        int valueSpread = oneIn(4) ? 10 - valueExponent : 1;
        int valueSteps = oneIn(3) ? 4 : 100;
        long stepHz = oneIn(2) ? 1 : 1_000_000;
        boolean perBand = oneIn(2);
        boolean proportional = oneIn(5);
        boolean silent = oneIn(5);
        boolean closing = oneIn(3);
        List<Request> made = new ArrayList<>();
        for (int i = 0; i < requests; i++) {
            long steps = random.nextInt(1, 12);
            double[] loads = new double[bands];
            double[] values = new double[bands];
            double common =
                    proportional ? decimal(steps, valueExponent) : figure(valueSteps, valueExponent, valueSpread);
            for (int j = 0; j < bands; j++) {
                double load = silent ? 0 : figure(10, loadExponent, loadSpread);
                loads[j] = closing && oneIn(3) ? Request.CLOSED : load;
                values[j] = figure(valueSteps, valueExponent, valueSpread);
            }
            made.add(
                    perBand
                            ? Request.of("r" + i, steps * stepHz, values, loads)
                            : Request.of("r" + i, steps * stepHz, common, loads));
        }
        List<Band> offered = new ArrayList<>();
        int share = 4 + 5 * requests / Math.max(1, bands);
        for (int j = 0; j < bands; j++) {
            long widthHz = (oneIn(8) ? 12L * requests : random.nextInt(share)) * stepHz;
            Band band = Band.of("b" + j, widthHz, oneIn(10) ? 0 : figure(share, loadExponent, loadSpread));
            offered.add(
                    oneIn(6) ? band.withBackground(List.of(new Emission(figure(10, loadExponent, 1), 0, 0))) : band);
        }
        return new Instance(offered, made);
    }

    private Instance crowded() {
        List<Band> offered = new ArrayList<>();
        double perBand = Math.max(1, requests / (2.0 * bands));
        for (int j = 0; j < bands; j++) {
            double size = perBand * random.nextDouble(0.6, 1.4);
            offered.add(Band.of("b" + j, Math.round(size * 20) * 10_000, size * 0.7e-12));
        }
        List<Request> made = new ArrayList<>();
        for (int i = 0; i < requests; i++) {
            long widthHz = random.nextInt(4, 37) * 10_000L;
            double[] loads = random.doubles(bands, 0.1e-12, 1.9e-12).toArray();
            made.add(Request.of("r" + i, widthHz, Math.rint((double) widthHz * random.nextDouble(2, 6)), loads));
        }
        return new Instance(offered, made);
    }

    private double figure(int steps, int exponent, int spread) {
        return decimal(random.nextInt(steps), exponent + random.nextInt(spread));
    }

    private static double decimal(long digits, int exponent) {
        return BigDecimal.valueOf(digits, -exponent).doubleValue();
    }

    private boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }
}
