package ccn.solver;

import ccn.solver.internal.Problem;
import java.math.BigDecimal;
import java.util.Arrays;

/** The optimum by trying every answer, with interference summed exactly as decimals. For up to about 10 requests. */
public final class Enumeration {
    private final Instance instance;
    private final Preferences preferences;
    private final long[] freeHz;
    private final BigDecimal[] freeMw;
    private final BigDecimal[][] loadMw;

    private Enumeration(Instance instance, Preferences preferences) {
        this.instance = instance;
        this.preferences = preferences;
        freeHz = instance.bands().stream().mapToLong(Band::bandwidthHz).toArray();
        freeMw = instance.bands().stream().map(Enumeration::freeMw).toArray(BigDecimal[]::new);
        loadMw = instance.requests().stream()
                .map(request -> Arrays.stream(request.interferenceMw)
                        .mapToObj(mw -> BigDecimal.valueOf(Math.min(mw, Double.MAX_VALUE)))
                        .toArray(BigDecimal[]::new))
                .toArray(BigDecimal[][]::new);
    }

    /** The most throughput, with every band taken as nominal. */
    public static double optimum(Instance instance) {
        return optimum(instance, Preferences.neutral(instance.requests().size()));
    }

    /** The highest objective, with every band taken as nominal. */
    public static double optimum(Instance instance, Preferences preferences) {
        return new Enumeration(instance, preferences).bestFrom(0);
    }

    private static BigDecimal freeMw(Band band) {
        BigDecimal slack = BigDecimal.valueOf(band.interferenceLimitMw() * Problem.SLACK);
        return band.background().stream()
                .map(emission -> BigDecimal.valueOf(emission.interferenceMw()))
                .reduce(BigDecimal.valueOf(band.interferenceLimitMw()).add(slack), BigDecimal::subtract);
    }

    private double bestFrom(int i) {
        if (i == loadMw.length) {
            return 0;
        }
        Request request = instance.requests().get(i);
        double best = bestFrom(i + 1);
        for (int j = 0; j < freeHz.length; j++) {
            BigDecimal beforeMw = freeMw[j];
            if (request.mayUse(j) && request.bandwidthHz() <= freeHz[j] && loadMw[i][j].compareTo(beforeMw) <= 0) {
                freeHz[j] -= request.bandwidthHz();
                freeMw[j] = beforeMw.subtract(loadMw[i][j]);
                double bonus = preferences.currentBand[i] == j ? preferences.switchingCost[i] : 0;
                best = Math.max(best, preferences.weight[i] * request.throughputBps(j) + bonus + bestFrom(i + 1));
                freeHz[j] += request.bandwidthHz();
                freeMw[j] = beforeMw;
            }
        }
        return best;
    }
}
