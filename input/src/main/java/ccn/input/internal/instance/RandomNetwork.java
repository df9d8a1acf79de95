package ccn.input.internal.instance;

import ccn.solver.Band;
import ccn.solver.Instance;
import ccn.solver.Request;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws one instance of a {@link Family}: radios and primaries scattered over a square. */
final class RandomNetwork {
    private static final long[] BAND_WIDTHS_HZ = {10_000_000, 15_000_000, 20_000_000, 30_000_000, 40_000_000};
    private static final double SIDE = 10;
    private static final double NEAREST = 0.1;
    private static final double PATH_LOSS_EXPONENT = 3.5;
    private static final double SHADOWING_DB = 6;
    private static final double SNR_SPREAD_DB = 4;
    private static final double TUNABLE_SHARE = 0.6;

    private final Family family;
    private final int requestCount;
    // Random and StrictMath, because their results are specified to the bit.
    private final Random random;
    private final long[] bandWidthsHz;
    private final List<Point> primaries;
    private final double meanWidthHz;

    private record Point(double x, double y) {}

    RandomNetwork(Family family, int requests, int bands, long seed) {
        this.family = family;
        requestCount = requests;
        random =
                new Random(new SplittableRandom(seed).nextLong() + family.name().hashCode());
        bandWidthsHz = new long[bands];
        Arrays.setAll(bandWidthsHz, j -> BAND_WIDTHS_HZ[random.nextInt(BAND_WIDTHS_HZ.length)]);
        primaries = Stream.generate(this::anywhere).limit(bands).toList();
        meanWidthHz = 2.0 * Arrays.stream(bandWidthsHz).sum() / requests;
    }

    Instance instance() {
        List<Request> requests =
                IntStream.range(0, requestCount).mapToObj(i -> request("r" + i)).toList();
        return new Instance(
                IntStream.range(0, primaries.size())
                        .mapToObj(j -> band(j, requests))
                        .toList(),
                requests);
    }

    private Request request(String id) {
        // Widths lie on a decimal raster with 20 to 200 steps to the mean.
        double rasterHz = StrictMath.pow(10, Math.max(0, Math.floor(StrictMath.log10(meanWidthHz / 20))));
        long widthHz = (long) (rasterHz * Math.max(1, Math.rint(between(0.2, 1.8) * meanWidthHz / rasterHz)));
        double[] distances = distancesFrom(anywhere());
        return switch (family) {
            case FLAT ->
                Request.of(
                        id,
                        widthHz,
                        Math.rint(PaperNetwork.throughputBps(widthHz)),
                        Arrays.stream(distances)
                                .map(distance -> fiveDigits(PaperNetwork.receivedMw(distance)))
                                .toArray());
            case URBAN, QUIET -> Request.of(id, widthHz, shannonBps(widthHz, between(3, 25)), shadowed(distances));
            case MULTIBAND -> multiband(id, widthHz, shadowed(distances));
            case CORRELATED -> correlated(id, widthHz);
        };
    }

    private Request multiband(String id, long widthHz, double[] interferenceMw) {
        double snrDb = between(3, 25);
        double[] throughputBps = new double[interferenceMw.length];
        for (int j = 0; j < interferenceMw.length; j++) {
            throughputBps[j] = shannonBps(widthHz, snrDb + SNR_SPREAD_DB * random.nextGaussian());
            interferenceMw[j] = random.nextDouble() < TUNABLE_SHARE ? interferenceMw[j] : Request.CLOSED;
        }
        return Request.of(id, widthHz, throughputBps, interferenceMw);
    }

    private Request correlated(String id, long widthHz) {
        double[] interferenceMw = new double[primaries.size()];
        Arrays.setAll(interferenceMw, j -> fiveDigits(between(0.2, 1.8)));
        double[] throughputBps = Arrays.stream(interferenceMw)
                .map(mw -> Math.rint(2 * (widthHz + meanWidthHz * (mw + between(0, 0.2)))))
                .toArray();
        return Request.of(id, widthHz, throughputBps, interferenceMw);
    }

    private double[] shadowed(double[] distances) {
        double atUnitDistanceDbm = between(-75, -65);
        return Arrays.stream(distances)
                .map(distance -> atUnitDistanceDbm - 10 * PATH_LOSS_EXPONENT * StrictMath.log10(distance))
                .map(dbm -> fiveDigits(linear(dbm + SHADOWING_DB * random.nextGaussian())))
                .toArray();
    }

    private Band band(int j, List<Request> requests) {
        double[] heardMw = requests.stream()
                .filter(request -> request.mayUse(j))
                .mapToDouble(request -> request.interferenceMw(j))
                .sorted()
                .toArray();
        double medianMw = heardMw.length == 0 ? 1 : heardMw[heardMw.length / 2];
        return Band.of(
                "b" + j, bandWidthsHz[j], fiveDigits(family.tolerance * medianMw * bandWidthsHz[j] / meanWidthHz));
    }

    private double[] distancesFrom(Point radio) {
        return primaries.stream()
                .mapToDouble(primary ->
                        Math.max(NEAREST, StrictMath.hypot(primary.x() - radio.x(), primary.y() - radio.y())))
                .toArray();
    }

    private Point anywhere() {
        return new Point(between(0, SIDE), between(0, SIDE));
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    private static double shannonBps(long widthHz, double snrDb) {
        return Math.rint(widthHz * StrictMath.log1p(linear(snrDb)) / StrictMath.log(2));
    }

    private static double linear(double db) {
        return StrictMath.pow(10, db / 10);
    }

    /** Keeps files small. */
    private static double fiveDigits(double amount) {
        double scale = StrictMath.pow(10, Math.max(0, 4 - Math.floor(StrictMath.log10(amount))));
        return Math.rint(amount * scale) / scale;
    }
}
