package ccn.solver.internal.price;

import ccn.solver.internal.Budget;
import ccn.solver.internal.Problem;
import java.util.Arrays;

/**
 * The choices that matter near some rents: for a sample of the requests, the bands whose profit is close to the best.
 *
 * <p>A request with one such choice is settled, and only its use of resources is kept. One with very many keeps a
 * random few, each standing for several, so that bands which tie stay evenly wanted.
 */
final class Shortlist {
    /** How many temperatures below the best a profit may be, and still be listed. */
    private static final double WINDOW = 14;

    private static final int LEAST_CHOICES = 6;
    private static final int CHOICES_WORTH_KEEPING = 8_000;
    private static final double GOLDEN = 0.6180339887498949;
    private static final double ROOT_TWO = 0.4142135623730951;

    int rows;
    /** Row r has the choices from {@code start[r]} up to {@code start[r + 1]}. */
    final int[] start;

    final double[] temperature;
    /** The first of the two resources of a choice's band. */
    int[] resource = new int[0];

    double[] value = new double[0];
    double[] widthShare = new double[0];
    double[] loadShare = new double[0];
    double[] standsFor = new double[0];
    /** How many requests each sampled one stands for. */
    double sampleWeight;

    final double[] settledUse;
    double settledValue;
    /** A change of each rent that moves a typical profit by about one temperature. */
    final double[] rentStep;
    /** What the rents certify, or infinity when only a sample was read. */
    double bound;

    private final Market market;
    private final Problem problem;
    private final double[] appeal;
    private final double[] use;
    private final double[] steepness;
    private int size;

    Shortlist(Market market) {
        this.market = market;
        problem = market.problem;
        start = new int[problem.requests + 1];
        temperature = new double[problem.requests];
        settledUse = new double[market.resources];
        rentStep = new double[market.resources];
        use = new double[market.resources];
        steepness = new double[market.resources];
        appeal = new double[problem.bands];
    }

    /** Lists afresh for about this share of the requests. False if the budget ends first. */
    boolean draw(double[] rent, double blur, double sampleShare, Budget budget) {
        rows = 0;
        size = 0;
        settledValue = 0;
        Arrays.fill(settledUse, 0);
        Arrays.fill(use, 0);
        Arrays.fill(steepness, 0);
        Profits profits = market.profits(rent);
        int most = (int) Math.max(LEAST_CHOICES, CHOICES_WORTH_KEEPING / (sampleShare * problem.requests));
        int sampled = 0;
        double sumOfBest = 0;
        for (int i = 0; i < problem.requests; i++) {
            if (fraction(i * GOLDEN) < sampleShare) {
                sampled++;
                sumOfBest += list(i, profits, blur * market.scale(i), most);
                if (!budget.spend(problem.bands + 8)) {
                    return false;
                }
            }
        }
        sampleWeight = (double) problem.requests / sampled;
        bound = sampled == problem.requests ? market.bound(rent, sumOfBest) : Double.POSITIVE_INFINITY;
        for (int c = 0; c < rentStep.length; c++) {
            rentStep[c] = steepness[c] > 0 ? use[c] / steepness[c] : Math.max(rent[c], blur * market.freeBound);
        }
        return true;
    }

    int size() {
        return size;
    }

    private double list(int request, Profits profits, double heat, int most) {
        double best = profits.read(request);
        double least = best - WINDOW * heat;
        int count = profits.listFrom(least);
        if (count == 0) {
            return best;
        }
        reserve(count + 1);
        int first = size;
        double coolness = 1 / heat;
        double totalAppeal = 0;
        for (int k = 0; k < count; k++) {
            double nearness = 1 - (best - profits.in(profits.listed(k))) * coolness / (WINDOW + 4);
            appeal[k] = nearness * nearness * nearness;
            totalAppeal += appeal[k];
        }
        // Systematic sampling: a choice is kept whenever the running sum of chances passes a whole number.
        double running = fraction(request * ROOT_TWO);
        double chancePerAppeal = count <= most ? Double.POSITIVE_INFINITY : most / totalAppeal;
        for (int k = 0; k < count; k++) {
            double chance = Math.min(1, appeal[k] * chancePerAppeal);
            running += chance;
            if (running >= 1) {
                running -= 1;
                add(request, profits.listed(k), 1 / chance, appeal[k] * appeal[k], coolness);
            }
        }
        if (least <= 0) {
            put(2 * problem.bands, 0, 0, 0, 1);
        }
        if (size == first + 1) {
            size = first;
            settledValue += value[first];
            settledUse[resource[first]] += widthShare[first];
            settledUse[resource[first] + 1] += loadShare[first];
        } else {
            temperature[rows++] = heat;
            start[rows] = size;
        }
        return best;
    }

    private void add(int request, int band, double count, double likelihood, double coolness) {
        int c = 2 * band;
        double width = problem.width[request] * market.sharePerUnit[c];
        double load = problem.load[request][band] * market.sharePerUnit[c + 1];
        put(c, problem.value(request, band), width, load, count);
        use[c] += likelihood * width;
        use[c + 1] += likelihood * load;
        steepness[c] += likelihood * width * width * coolness;
        steepness[c + 1] += likelihood * load * load * coolness;
    }

    private void put(int firstResource, double worth, double width, double load, double count) {
        resource[size] = firstResource;
        value[size] = worth;
        widthShare[size] = width;
        loadShare[size] = load;
        standsFor[size++] = count;
    }

    private void reserve(int more) {
        if (size + more > value.length) {
            int length = 2 * (size + more);
            resource = Arrays.copyOf(resource, length);
            value = Arrays.copyOf(value, length);
            widthShare = Arrays.copyOf(widthShare, length);
            loadShare = Arrays.copyOf(loadShare, length);
            standsFor = Arrays.copyOf(standsFor, length);
        }
    }

    private static double fraction(double number) {
        return number - (long) number;
    }
}
