package ccn.solver.internal.online;

import ccn.solver.Band;
import ccn.solver.Request;
import ccn.solver.Solution;
import ccn.solver.internal.greedy.Ranking;
import ccn.solver.internal.protection.Rule;
import java.util.List;
import java.util.function.IntPredicate;

/** What a hertz and a milliwatt of each band would earn from later requests. Immutable. */
public final class Tariff {
    /** Prices are estimates. This share of a request's worth steers it to the band whose primary it disturbs least. */
    private static final double TIE_BREAK = 0.03;
    /** Where all requests are worth the same, that is also their price, and rounding must not refuse them. */
    private static final double DISCOUNT = 0.001;

    /** What one band charges. {@code roomMw} is the interference that it is expected to have left. */
    record Rate(Band band, Rule.Load load, double roomMw, double perHz, double perMw) {}

    private final List<Rate> rates;

    Tariff(List<Rate> rates) {
        this.rates = List.copyOf(rates);
    }

    static Tariff free(List<Band> bands) {
        Rule.Load nominal = (emission, widthHz) -> emission.interferenceMw();
        return new Tariff(bands.stream()
                .map(band -> new Rate(band, nominal, band.interferenceLimitMw(), 0, 0))
                .toList());
    }

    int bands() {
        return rates.size();
    }

    /** Of the bands where the request fits and is worth its price, the one where it gains most. */
    int choose(Request request, IntPredicate fits) {
        double[] merit = new double[rates.size()];
        for (int j = 0; j < merit.length; j++) {
            merit[j] = request.mayUse(j) ? merit(request, j) : Double.NEGATIVE_INFINITY;
        }
        for (int j : Ranking.descending(merit)) {
            if (merit[j] > Double.NEGATIVE_INFINITY && fits.test(j)) {
                return j;
            }
        }
        return Solution.REFUSED;
    }

    private double merit(Request request, int band) {
        Rate rate = rates.get(band);
        double value = request.throughputBps(band);
        double widthHz = (double) request.bandwidthHz();
        // What was too loud when the prices were made may not be so now; only the caller knows.
        double limitMw = rate.band().interferenceLimitMw();
        double loadMw = Math.min(limitMw, rate.load().of(request.emission(band), request.bandwidthHz()));
        // A price holds at the margin. A request that takes much of the room makes the rest of it dearer.
        double scarcity = 1 + (loadMw < rate.roomMw() ? loadMw / rate.roomMw() : 1) / 2;
        double price = rate.perHz() * widthHz + rate.perMw() * loadMw * scarcity;
        if (value < (1 - DISCOUNT) * price) {
            return Double.NEGATIVE_INFINITY;
        }
        double loudness =
                loadMw == 0 ? 0 : loadMw / limitMw * (double) rate.band().bandwidthHz() / widthHz;
        return value - price - TIE_BREAK * value * loudness;
    }
}
